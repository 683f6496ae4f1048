import { expect, test } from "vitest";
import { layerOf, writeText } from "../text-layers.js";

const square = (x, y, side) =>
  `POLYGON ((${x} ${y}, ${x + side} ${y}, ${x + side} ${y + side}, ${x} ${y + side}, ${x} ${y}))`;
const CELLS = layerOf("g:Polygon:srid=32633,n:Integer", [
  [square(500000, 5e6, 1000), 0],
  [square(501000, 5e6, 1000), 7],
]);

async function draw(features, options = {}) {
  const { text, warnings } = await writeText("map.svg", features, options);
  const map = text.slice(text.indexOf('class="map"'));
  const paths = [...map.matchAll(/<path fill="(.*?)".* d="(.*?)"/g)].map(([, fill, data]) => ({ fill, data }));
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(map).slice(1).map(Number);
  const starts = paths.flatMap(({ data }) => [...data.matchAll(/M(\S+) (-?\d+)/g)].map(([, x, y]) => [+x, +y]));
  return { text, warnings, paths, width, height, starts };
}

test("the map fills its frame, with north up and nothing stretched", async () => {
  const { starts, width, height } = await draw(layerOf("g:Point", [["POINT (10 10)"], ["POINT (30 20)"]]));
  const [[x0, y0], [x1, y1]] = starts;
  expect([x0 + x1, y0 + y1, x1 - x0]).toEqual([width, height, 2 * (y0 - y1)]);
  expect(x1 - x0).toBeGreaterThan(0.95 * width);
});

test("each feature has the colour that the legend gives its value", async () => {
  const { text, paths, starts } = await draw(CELLS, { colorBy: "n", legendTitle: "Towns" });
  const swatches = [...text.matchAll(/fill="(#\w+)"\/><text.*?>(.*?)</g)].map(([, fill, label]) => [fill, label]);
  expect(swatches).toEqual([
    [paths[0].fill, "0"],
    [paths[1].fill, "7"],
  ]);
  expect(starts[0][0]).toBeLessThan(starts[1][0]);
  expect(text).toContain(">Towns<");
});

test("the legend takes a corner that has no features, or else room beside the map", async () => {
  const points = (...places) =>
    layerOf(
      "g:Point,n:Integer",
      places.map((place) => [`POINT (${place})`, 1]),
    );
  const plain = await draw(points("0 0", "9 9"));
  expect((await draw(points("0 0", "9 9"), { colorBy: "n" })).width).toBe(plain.width);
  const crowded = points("0 0", "0 9", "9 0", ...new Array(9000).fill("9 9"));
  expect((await draw(crowded, { colorBy: "n" })).width).toBeLessThan(plain.width);
});

test("an extent leaves out what lies beyond it", async () => {
  expect((await draw(CELLS, { extent: [500000, 5e6, 500500, 5000500] })).starts).toHaveLength(1);
});

test("the scale bar is as long as it says, and a map of the world has none", async () => {
  const { text, paths } = await draw(CELLS);
  const [, length, metres] = /v5h([\d.]+)v-5.*>(\d+) m</.exec(text);
  const side = Math.abs(Number(/l(-?\d+) ?0/.exec(paths[0].data)[1])) / 10;
  // A kilometre on the central meridian of a UTM zone is 0.9996 km on the map.
  expect(length / side / (metres / 1000)).toBeCloseTo(0.9996, 2);
  expect((await draw(layerOf("g:Polygon:srid=4326", [[square(-70, -70, 140)]]))).text).not.toContain('class="scale"');
});

test("outlines are reprojected to the map, and left out where they miss it", async () => {
  // Zone 33 has its central meridian, x = 500000, at 15° E.
  const outline = layerOf("g:LineString:srid=4326", [["LINESTRING (15 45, 15 46)"], ["LINESTRING (16 45, 16 46)"]]);
  const { starts, paths } = await draw(CELLS, { outlines: [outline] });
  expect(paths.at(-1).data.match(/M/g)).toHaveLength(1);
  expect(starts.at(-1)[0]).toBe(starts[0][0]);
});

test("places on both sides of the antimeridian are drawn together", async () => {
  const { starts } = await draw(layerOf("g:Point:srid=4326", [["POINT (178 -17)"], ["POINT (-179 -17)"]]));
  expect(starts[0][0]).toBeLessThan(starts[1][0]);
});

test("users' text stays text", async () => {
  const text = '<script>"&\u0000';
  const options = { title: text, subtitle: text, caption: text, legendTitle: text, colorBy: "t" };
  const drawn = await draw(layerOf("g:Point,t:String", [["POINT (1 2)", text]]), options);
  expect(drawn.text.split("&#60;script&#62;&#34;&#38;\ufffd")).toHaveLength(7);
  expect(drawn.text).not.toContain("<script");
});

test.each([[[]], [[[null]]], [[["POINT (1 2)"]]], [[["LINESTRING (0 0, 0 1)"]]]])(
  "a layer without an area, %j, still gives a page of the size asked for",
  async (rows) => {
    const { text } = await draw(layerOf("g:Geometry:srid=4326", rows), { width: 400, height: 100 });
    expect(text).toContain('width="400" height="100"');
    expect(text).not.toMatch(/NaN|Infinity/);
  },
);

test("an attribute that does not exist is an error that lists those that do", async () => {
  await expect(draw(CELLS, { colorBy: "m" })).rejects.toThrow(/"m", which is no attribute; the attributes are n/);
});
