import { expect, test } from "vitest";
import { searchCRS } from "../../src/index.js";

test.each([
  ["bc albers", "EPSG:3005"],
  ["3005", "EPSG:3005"],
  ["utm 33n", "EPSG:32633"],
  ["UTM zone 33 south", "EPSG:32733"],
  ["winkel", "ESRI:54042"],
  ["british national grid", "EPSG:27700"],
  ["web mercator", "EPSG:3857"],
  ["wgs84", "EPSG:4326"],
  ["Lambert-93", "EPSG:2154"],
  ["nad83 utm 10", "EPSG:26910"],
  ["mollw", "ESRI:54009"],
  ["lv95 switzerland", "EPSG:2056"],
])("%j finds %s first", (query, id) => {
  expect(searchCRS(query)[0].id).toBe(id);
});

test("results stop at the limit, and there are none for nonsense", () => {
  expect(searchCRS("utm", { limit: 3 })).toHaveLength(3);
  expect(["", " ( ", "xyzzy", "EPSG:99999"].flatMap((query) => searchCRS(query))).toEqual([]);
});
