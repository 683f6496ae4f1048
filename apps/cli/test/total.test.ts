import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { geoJSON, rectangle, workplace } from "./geo.js";

// Every expected value here is worked by hand.
const FILES = {
  "districts.geojson": geoJSON(
    [{ name: "west" }, "Polygon", rectangle(10, 50, 11, 51)],
    [{ name: "east" }, "Polygon", rectangle(11, 50, 12, 51)],
  ),
  "tracts.geojson": geoJSON([{ pop: 800, name: "a" }, "Polygon", rectangle(10.5, 50, 12.5, 51)]),
  "a.csv": "lon,lat,time,n\n10.5,50.5,2020-03-01,1\n11.5,50.5,2021-03-01,2\n",
  "b.csv": "lon,lat,time,n\n10.6,50.5,2021-04-01,0.5\n30,50,2021-04-01,8\n",
};
const propertiesOf = (features) => features.map(({ properties }) => properties);

test("polygons are shared out, and the closing message has both sides of the balance", () => {
  const { stdout, stderr } = workplace(FILES).ok("total districts.geojson - --data tracts.geojson --stat sum:pop");
  expect(
    propertiesOf(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ),
  ).toEqual([
    { name: "west", sum_pop: expect.closeTo(200, 9) },
    { name: "east", sum_pop: expect.closeTo(400, 9) },
  ]);
  expect(stderr).toContain("sum_pop: of 800, 600 is in the zones and 200 outside");
});

test.each(["--data a.csv --data b.csv", "--data *.csv a.csv", "--data parts"])("%s reads each file once", (data) => {
  const place = workplace(FILES);
  mkdirSync(place.path("parts/2021"), { recursive: true });
  const parts = { "a.csv": FILES["a.csv"], "2021/b.csv": FILES["b.csv"], "_log.json": "{}", "notes.md": "" };
  for (const [name, text] of Object.entries(parts)) writeFileSync(place.path(`parts/${name}`), text);
  expect(propertiesOf(place.features(`total districts.geojson - ${data} --stat sum:n --by year(time)`))).toEqual([
    { name: "west", sum_n_2020: 1, sum_n_2021: 0.5 },
    { name: "east", sum_n_2020: 0, sum_n_2021: 2 },
  ]);
});

test("without a region, cells cover the data from the CRS's origin", () => {
  const cells = workplace(FILES).features("grid - --size 1deg --data tracts.geojson --stat cover");
  expect(cells.map(({ properties: { col, row, cover } }) => [col, row, Number(cover.toFixed(9))])).toEqual([
    [10, 50, 0.5],
    [11, 50, 1],
    [12, 50, 0.5],
  ]);
});

test("--inside-mask counts only what is in the mask", () => {
  const line = "grid - --size 4deg --mask districts.geojson --data tracts.geojson --stat sum:pop --inside-mask";
  expect(
    workplace(FILES)
      .features(line)
      .map(({ properties }) => Math.round(properties.sum_pop)),
  ).toEqual([600]);
});

test("the results are the same on any number of threads", () => {
  const rows = Array.from(
    { length: 250_000 },
    (_, i) => `${10 + ((i * 0.618034) % 2)},${50 + ((i * 0.414214) % 1)},${i / 7},${"x".repeat(100)}`,
  );
  const place = workplace({ ...FILES, "many.csv": `lon,lat,n,note\n${rows.join("\n")}\n` });
  const statistics = "--data many.csv --stat count --stat sum:n --stat stddev:n --stat median:n";
  for (const zones of [
    "total districts.geojson -",
    "grid - --size 20km --crs EPSG:3035",
    "grid - --size 30km --mask districts.geojson",
  ]) {
    const [one, two] = [1, 2].map((threads) => place.ok(`${zones} ${statistics} --threads ${threads}`));
    expect(one.stderr).toContain("Totalled 250,000 points");
    expect([two.stdout, two.stderr]).toEqual([one.stdout, one.stderr]);
  }
}, 120_000);

test.each([
  ["total districts.geojson out.csv", 2, "give the --data"],
  ["total districts.geojson out.csv --data a.csv --stat avg:n", 2, '"avg:n" is not one of'],
  ["total districts.geojson out.csv --data *.fgb", 1, "no file matches"],
  ["total districts.geojson a.csv --data a.csv --overwrite", 1, "this is an input"],
  ["total a.csv out.csv --data b.csv", 1, "zones must be polygons"],
  ["grid out.csv --size 1deg --data a.csv --inside-mask", 2, "--inside-mask needs --bbox or --mask"],
  ["grid out.csv --size 0.00001 --data tracts.geojson", 1, "--max-cells lifts the limit"],
])("geo %s is refused", (line, status, words) => {
  workplace(FILES).refuses(line, status, words);
});

test("--drop-geometry leaves a plain table", () => {
  const place = workplace(FILES);
  place.ok("total districts.geojson out.csv --data a.csv --stat sum:n --drop-geometry");
  expect(place.read("out.csv")).toBe("name,sum_n\nwest,1\neast,2\n");
});
