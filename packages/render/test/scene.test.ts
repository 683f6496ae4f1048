import { createType } from "@geo/data-utilities";
import { AsyncFeatureSource, fromGeoJSONFeatures, LazyFeatureCollection, SimpleFeature } from "@geo/feature";
import { createPoint, createRectangle, LineString } from "@geo/geometry";
import UPNG from "upng-js";
import { expect, test, vi } from "vitest";
import { createScene, toPNG } from "../src/index.js";
import { box, draw, layerOf } from "./layers.js";

const lonLat = (...shapes) => ({
  features: layerOf(
    "g:Geometry:srid=4326",
    shapes.map((shape) => [shape]),
  ),
});
const radiiIn = (markup) => Array.from(markup.matchAll(/m-([\d.]+) 0a/g), ([, radius]) => Number(radius));

test("points lie above an area that comes after them, in a layer too large to hold", async () => {
  const type = createType("many", "g:Geometry");
  const ring = Array.from({ length: 700_000 }, (_, i) => [i / 1e5, i % 2]).flat();
  const features = new LazyFeatureCollection(type, function* () {
    yield new SimpleFeature(type, [createPoint([3, 3])], 1);
    yield new SimpleFeature(type, [new LineString(ring)], 2);
    yield new SimpleFeature(type, [createRectangle([0, 0, 7, 7])], 3);
  });
  const { map } = await draw([{ features }]);
  const kinds = Array.from(map.matchAll(/ d="([^"]*)"/g), ([, data]) =>
    data.endsWith("z") ? "area" : data.includes("a") ? "point" : "line",
  );
  expect(kinds).toEqual(["area", "line", "point"]);
});

test.each([
  ["Equal Earth", [box(-170, -60, 340, 140)]],
  ["Albers", [box(-120, 30, 50, 18)]],
  ["Lambert azimuthal", [box(10, 50, 1)]],
  ["Lambert azimuthal", [box(-180, -90, 360, 25)]],
  ["with insets", [box(-100, 35, 5), box(-155, 60, 5)]],
])("lon/lat data gets a projection that fits: %s", async (name, shapes) => {
  const { texts, warnings } = await draw([lonLat(...shapes)]);
  expect([texts[0], warnings]).toEqual([expect.stringContaining(name), []]);
});

test("a projection that is named is used, and what it cannot show is told", async () => {
  expect((await draw([lonLat(box(10, 50, 1))], { projection: "EPSG:4326" })).texts[0]).toBe("WGS 84");
  const { warnings } = await draw([lonLat(box(-100, 35, 5), box(10, 50, 1))], { projection: "usa" });
  expect(warnings).toEqual([expect.stringMatching(/^1 feature of layer .*outside the United States/)]);
});

test("a graticule gives a map of the world the outline of Equal Earth", async () => {
  const { map } = await draw([lonLat("POINT (-170 0)", "POINT (170 10)", "POINT (60 0)", "POINT (-60 0)")], {
    graticule: true,
  });
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/
    .exec(map)
    .slice(1)
    .map((side) => side - 120);
  // Šavrič, Patterson and Jenny (2018) give 2.05458 to 1.
  expect(width / height).toBeCloseTo(2.05458, 2);
});

test("circles have areas in proportion, the small over the large, and the legend's are to the same scale", async () => {
  const features = layerOf("g:Geometry,n:Integer", [
    ["POINT (0 0)", 25],
    [box(5, 5, 4), 100],
    ["POINT (3 3)", -1],
  ]);
  const { svg, map, texts, warnings } = await draw([{ features, sizeBy: "n", radius: 20 }]);
  expect(radiiIn(map)).toEqual([200, 100]);
  expect([texts, radiiIn(svg).at(-1)]).toEqual([["n", "5", "20", "100"], 20]);
  expect(warnings).toEqual([expect.stringContaining("negative or absent in 1 feature")]);
});

test("circles are as large as those inside the extent have room for", async () => {
  const rows = Array.from({ length: 400 }, (_, i) => [`POINT (${i} 0)`, 1]);
  const layers = [{ features: layerOf("g:Point,n:Integer", rows), sizeBy: "n" }];
  const [all, few] = [await draw(layers), await draw(layers, { extent: [0, -1, 2, 1] })].map(
    ({ map }) => radiiIn(map)[0],
  );
  expect(few).toBeGreaterThan(5 * all);
});

test("of labels that would collide, the largest symbol's is kept", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => ["POINT (5 5)", `Place ${i}`, i + 1]);
  const features = layerOf("g:Point,name:String,n:Integer", [
    ...rows,
    ["POINT (0 0)", "Far", 1],
    ["POINT (9 9)", null, 1],
  ]);
  const { labels, warnings } = await draw([{ features, label: "name", sizeBy: "n" }]);
  expect([labels[0], labels.at(-1)]).toEqual(["Place 29", "Far"]);
  expect(warnings).toEqual([`there is no room for ${31 - labels.length} of the labels`]);
});

test("an area's label is white on a dark class, and dark on a pale one", async () => {
  const features = layerOf("g:Polygon,name:String,n:Integer", [
    [box(0, 0, 1), "Pale", 1],
    [box(1, 0, 1), "Dark", 2],
  ]);
  const { svg } = await draw([{ features, colorBy: "n", label: "name", palette: ["#ffffcc", "#000066"] }]);
  expect(svg).toMatch(/fill="#f+"[^>]* stroke="#000066"[^>]*>Dark</);
  expect(svg).toMatch(/fill="#[0-3]\w+"[^>]* stroke="#ffffcc"[^>]*>Pale</);
});

test("hot spots are red, cold spots blue, and the legend is in words", async () => {
  const features = layerOf("g:Polygon,gi_class:Integer", [
    [box(0, 0, 1), 3],
    [box(1, 0, 1), -3],
  ]);
  const { map, texts } = await draw([{ features, colorBy: "gi_class" }], { legend: "bar" });
  expect(map.match(/fill="#\w+"/g)).toEqual(['fill="#b2182b"', 'fill="#2166ac"']);
  expect(texts).toEqual(
    expect.arrayContaining(["Hot spot, 99% confidence", "Not significant", "Cold spot, 90% confidence"]),
  );
});

test("a bar has the breaks, the unit, and zero and no data apart", async () => {
  const features = layerOf(
    "g:Polygon,n:Integer",
    [0, 5, null, 3e6].map((n, i) => [box(i, 0, 1), n]),
  );
  const { texts } = await draw([{ features, colorBy: "n", breaks: [5e4, 2e6], unit: "t" }], { legend: "bar" });
  expect(texts).toEqual(["n (t)", "0", "50k", "2M", "No data"]);
});

test("the map is fitted to its coloured layer, and areas above it are only borders", async () => {
  const cells = { features: layerOf("g:Polygon,n:Integer", [[box(0, 0, 2, 1), 1]]), colorBy: "n" };
  const world = { features: layerOf("g:Polygon", [[box(-50, -50, 100)]]) };
  const away = { features: layerOf("g:Point", [["POINT (70 70)"]], "away") };
  const { map, warnings } = await draw([cells, world, away], { legend: "none" });
  expect(map).toMatch(/l8840 0.*\n<path fill="none"/);
  expect(warnings).toEqual(["away lies wholly outside the map"]);
});

test.each([1, 2.5, 5, 12])("no paper shows between cells of %d pixels", async (side) => {
  const count = Math.floor(60 / side);
  const rows = Array.from({ length: count ** 2 }, (_, i) => [
    box(side * (i % count), side * Math.floor(i / count), side),
    i % 5,
  ]);
  const features = layerOf(
    "g:Polygon,n:Integer",
    rows.map(([shape, n]) => [shape, n + 1]),
  );
  const layer = { features, colorBy: "n", palette: ["#000", "#001"], stroke: "none" };
  const scene = await createScene([layer], { extent: [0.3, 0, 884.3, 160], legend: "none" });
  const { data, width } = UPNG.decode((await toPNG(scene)).bytes.slice().buffer);
  // The cells' lower left corner is at 38, 198.
  const reds = Array.from(
    { length: 50 ** 2 },
    (_, i) => data[4 * ((143 + Math.floor(i / 50)) * width + 43 + (i % 50))],
  );
  expect(Math.max(...reds)).toBeLessThan(16);
});

test("a PNG has the pixels asked for, and warns only of the glyphs that its font lacks", async () => {
  const scene = await createScene([lonLat(box(10, 50, 1))], {
    width: 300,
    height: 200,
    title: "Łódź Αθήνα Москва ≥ 東京",
  });
  const { bytes, warnings } = await toPNG(scene, { scale: 2 });
  const header = Buffer.from(bytes);
  expect([header.toString("latin1", 1, 4), header.readUInt32BE(16), header.readUInt32BE(20)]).toEqual([
    "PNG",
    600,
    400,
  ]);
  expect(warnings).toEqual([expect.stringContaining("no glyph for 東 京,")]);
  await expect(toPNG(await createScene([lonLat(box(0, 0, 1))], { width: 20000 }))).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
});

test("a map is cancelled while it collects an asynchronous layer", async () => {
  const signal = AbortSignal.abort(new Error("enough"));
  const { schema } = fromGeoJSONFeatures([{ type: "Point", coordinates: [1, 2] }]).getFeatures();
  const scanBatches = vi.fn(async function* () {});
  const features = new AsyncFeatureSource({ schema, scanBatches });
  await expect(createScene([{ features }], { signal, onProgress() {} })).rejects.toThrow("enough");
  expect(scanBatches).not.toHaveBeenCalled();
});
