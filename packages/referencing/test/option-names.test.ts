import { expect, it } from "vitest";
import { decode, findMathTransform, HelmertTransform, parseCRS, searchCRS } from "../src/index.js";

it.each([
  ["axisorder", () => decode("EPSG:4326", { axisorder: "authority" })],
  ["order", () => parseCRS("+proj=longlat +datum=WGS84", { order: "xy" })],
  ["flavour", () => decode("EPSG:4326").toWKT({ flavour: "esri" })],
  ["max", () => searchCRS("albers", { max: 1 })],
  ["area", () => findMathTransform("EPSG:4326", "EPSG:3857", { area: [0, 0, 1, 1] })],
  ["step", () => findMathTransform("EPSG:4326", "EPSG:3857").transformPoints([0, 0, 0], undefined, { step: 3 })],
  ["rotation", () => new HelmertTransform({ ez: 1 }, { rotation: "coordinate-frame" })],
])("the misspelt option %s is refused by name", (name, call) => {
  expect(call).toThrow(expect.objectContaining({ code: "INVALID_OPTION", message: expect.stringContaining(name) }));
});

it("GeoTools' boolean in place of the options is refused", () => {
  expect(() => findMathTransform("EPSG:4326", "EPSG:3857", true)).toThrow("The options must be an object, not true");
});

it("an option that is undefined is absent, and decode can be mapped over codes", () => {
  expect(decode("EPSG:4326", { other: undefined }).id).toBe("EPSG:4326");
  expect(["4326", "3857"].map(decode).map(({ id }) => id)).toEqual(["EPSG:4326", "EPSG:3857"]);
});
