import { expect, it } from "vitest";
import {
  collection,
  createFeature,
  createSubType,
  createType,
  encodeFeature,
  fidSet,
  reader,
  results,
  source,
} from "../src/index.js";

const type = createType("towns", "place:Point,name:String");
const [a, b] = ["a=POINT (1 2)|Alta", "b=POINT (3 4)|Bodø"].map((line) => createFeature(type, line));

it("features may be listed one by one, as in GeoTools", () => {
  for (const features of [collection(a, b), results(a, b), reader(a, b), source(a, b).getFeatures()]) {
    expect([...fidSet(features)]).toEqual(["a", "b"]);
  }
});

it("arguments that are options here are refused in GeoTools' places", () => {
  const refusal = expect.objectContaining({ code: "INVALID_OPTION" });
  expect(() => createSubType(type, ["place"], "EPSG:4326")).toThrow(refusal);
  expect(() => encodeFeature(a, false)).toThrow(refusal);
});
