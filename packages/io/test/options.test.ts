import { join } from "node:path";
import { createFeature, createType, source } from "@geo/data-utilities";
import { scratchFolder } from "@geo/testing";
import { expect, it } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes, writeFeaturesToStream } from "../src/index.js";

const towns = source(createFeature(createType("towns", "place:Point:srid=4326"), "POINT (1 2)"));

it.each([
  ["charset", () => openDataStore({ "a.csv": new TextEncoder().encode("x,y\n1,2") }, { charset: "cp850" })],
  ["keepCrs", () => writeFeatures(towns, join(scratchFolder(), "a.geojson"), { keepCrs: true })],
  ["digits", () => writeFeaturesToBytes(towns, "a.csv", { digits: 2 })],
  ["type", () => writeFeaturesToStream(towns, new WritableStream(), { type: "csv" })],
])("the misspelt option %s is refused by name", async (name, call) => {
  await expect(call()).rejects.toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(name) });
});
