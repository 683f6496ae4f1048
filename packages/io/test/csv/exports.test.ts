import { expect, it } from "vitest";
import { readText } from "../text-layers.js";

it.each([
  ["Earth Engine's GeoJSON column", "a.csv", 'v,.geo\n1,"{""type"":""Point"",""coordinates"":[2.5,48]}"\n'],
  ["the US gazetteer's names", "a.txt", "GEOID\tINTPTLAT\tINTPTLONG  \n01\t+48\t+002.5\n"],
  ["names that end in a unit", "a.csv", "gps_lat_deg,gps_lon_deg\n48,2.5\n"],
  ["Japanese names", "a.csv", "緯度,経度\n48,2.5\n"],
  ["spaces between cells", "a.txt", 'name lon lat\n"La Ferté" 2.5 48\n'],
  ["R's row labels", "a.csv", '"name","lon","lat"\n"1","a",2.5,48\n'],
])("finds the points of a table with %s", async (_, name, text) => {
  const { features, schema } = await readText(name, text);
  expect([features.map((f) => String(f.getDefaultGeometry())), schema.crs.id]).toEqual([
    ["POINT (2.5 48)"],
    "EPSG:4326",
  ]);
});

it("says when times lose their zone", async () => {
  const { rows, warnings } = await readText("a.csv", "a,b\n2024-01-01 10:00:00+00,2024-01-01 10:00:00+05:30\n");
  expect(rows).toEqual([[new Date("2024-01-01T10:00Z"), new Date("2024-01-01T04:30Z")]]);
  expect(warnings).toEqual([expect.stringContaining("column b has times with a zone")]);
});

it.each(["", "\ufeff"])("keeps UTF-8 whole round a byte of windows-1252", async (mark) => {
  const names = Array.from({ length: 9000 }, () => "Łódź 東京");
  const bytes = Buffer.concat([Buffer.from(`${mark}name\n${names.join("\n")}\n`), Buffer.from("Caf\xe9\n", "latin1")]);
  const { rows, warnings } = await readText("a.csv", bytes);
  expect(rows.flat()).toEqual([...names, "Café"]);
  expect(warnings).toEqual([expect.stringContaining("UTF-8 but for 1 of its bytes")]);
});

it.each([
  ["\x1f\x8b\x08\0", "gzip"],
  ["\xd0\xcf\x11\xe0", "Excel"],
  ["<!DOCTYPE html>\n<p>Not found", "web page"],
  ["version https://git-lfs.github.com/spec/v1\n", "Git LFS"],
])("does not take %j for a table", async (head, words) => {
  await expect(readText("a.csv", Buffer.from(head, "latin1"))).rejects.toThrow(words);
});

it("leaves out the headers of files that were joined", async () => {
  const { rows, warnings } = await readText("a.csv", "\ufeffa,b\n1,2\n\ufeffa,b\n3,4\n");
  expect([rows.flat(), warnings]).toEqual([[1, 2, 3, 4], [expect.stringContaining("line 3 repeats the header")]]);
});

it.each([
  ["lat_deg,lat_min,lon_deg,lon_min\n33,30,151,12\n", "lat_min are not added"],
  ["Latitude,NS,Longitude,EW\n33.5,S,151,E\n", "the S in NS suggests"],
  ["Longitude (W),Latitude (N)\n123.1,49.3\n", "its name suggests"],
])("doubts the points of %j", async (text, words) => {
  expect((await readText("a.csv", text)).warnings).toEqual([expect.stringContaining(words)]);
});

it("names the option for a TSV whose quotes are text", async () => {
  const text = 'n\tnote\n1\t"big\n2\tsmall"\n';
  expect((await readText("a.tsv", text)).warnings).toEqual([expect.stringContaining('"plainQuotes" option')]);
  expect((await readText("a.tsv", text, { plainQuotes: true })).rows.flat()).toEqual([1, '"big', 2, 'small"']);
});
