import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { geoJSON, rectangle, workplace } from "./geo.js";

const FILES = {
  "districts.geojson": geoJSON(
    [{ name: "west" }, "Polygon", rectangle(10, 50, 11, 51)],
    [{ name: "east" }, "Polygon", rectangle(11, 50, 12, 51)],
  ),
  "a.csv": "lon,lat,kind,n\n10.5,50.5,bus,1\n11.5,50.5,bus,2\n",
  "b.csv": "lon,lat,kind,n\n10.6,50.5,tram,0.5\n30,50,bus,8\n",
  "blank.csv": "lon,lat,kind,n\n10.7,50.5,,\n",
  "none.csv": "lon,lat,kind,n\n",
};

test("parts in folders and patterns merge as a tree, without their mask, to the very output of a single run", () => {
  const { ok, path } = workplace(FILES);
  const flags = "--size 40km --mask districts.geojson --crs EPSG:4326 --stat sum:n --stat median:n --by kind --long";
  mkdirSync(path("parts/day=1"), { recursive: true });
  ok(`grid parts/day=1/a.parquet ${flags} --data a.csv --partial`);
  ok(`grid part-b.parquet ${flags} --data b.csv --partial`);
  ok(`grid part-c.parquet ${flags} --data blank.csv none.csv --partial`);
  ok(`grid single.csv ${flags} --drop-empty --data *.csv`);
  writeFileSync(path("districts.geojson"), "");
  ok("merge both.parquet part-*.parquet --partial");
  const { stderr } = ok("merge merged.csv both.parquet parts --drop-empty");
  expect(readFileSync(path("merged.csv"), "utf8")).toBe(readFileSync(path("single.csv"), "utf8"));
  expect(stderr).toContain(
    "Wrote 4 rows to merged.csv\nMerged 2 parts. Totalled 4 points; left out 1 point outside the cells. sum_n: of 11.5, 3.5 is in the cells and 8 outside\n",
  );
});

test("zones from a file come back whole, and no input counts twice", () => {
  const place = workplace(FILES);
  const { ok, refuses, path } = place;
  const total = (out, data, input?) =>
    ok(`total districts.geojson ${out} --stat sum:n --partial --data ${data}`, input);
  mkdirSync(path("retry"));
  copyFileSync(path("a.csv"), path("retry/a.csv"));
  total("a.parquet", "a.csv");
  total("again.parquet", "retry/a.csv");
  total("b.parquet", "-", FILES["b.csv"]);
  expect(place.features("merge - a.parquet b.parquet").map(({ properties }) => properties)).toEqual([
    { name: "west", sum_n: 1.5 },
    { name: "east", sum_n: 2 },
  ]);
  refuses("merge out.csv b.parquet b.parquet", 1, "b.parquet is given twice");
  refuses("merge out.csv *.parquet", 1, "a.parquet and again.parquet have an input in common, so a.csv, which is");
  refuses("merge out.csv a.parquet b.csv", 1, "b.csv is not a table of partial totals");
  refuses("merge a.parquet a.parquet b.parquet --partial --overwrite", 1, "this is an input");
  writeFileSync(path("b.parquet"), readFileSync(path("b.parquet")).subarray(0, -9));
  refuses("merge out.csv a.parquet b.parquet", 1, "b.parquet");
});

test.each([
  ["grid p.parquet --size 1km --data a.csv", 1, "name a projected one with --crs, or give --bbox or --mask"],
  ["grid p.parquet --system bng --size 1km --data a.csv", 1, "with --area-of-interest or --operation"],
  ["grid p.gpkg --size 1deg --bbox 0,0,9,9 --data a.csv", 2, "--partial writes a .parquet file, not p.gpkg"],
  ["grid p.parquet --size 1deg --bbox 0,0,9,9 --points a.csv", 2, "--partial needs --data in place of --points"],
  ["total districts.geojson p.parquet --data a.csv --to-crs EPSG:3857", 2, "--to-crs is for the result"],
])("%s --partial is refused", (line, status, words) => {
  workplace(FILES).refuses(`${line} --partial`, status, words);
});
