import { Writable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { LazyFeatureCollection } from "@geo/feature";
import { expect, it } from "vitest";
import { writeFeaturesToStream } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";

const ROWS = [
  ["POINT (1 2)", "a"],
  ["POINT (3 4)", "b"],
];
const things = featuresOf("geom:Point:srid=4326,name:String", ROWS);

it.each(["geojsonseq", "geojson", "zip"])("writes %s to a web stream, and leaves it open", async (format) => {
  const chunks = [];
  const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  expect(await writeFeaturesToStream(things, stream, { format })).toEqual({ count: 2, warnings: [] });
  expect((await readAll(new Blob(chunks), { format })).rows).toEqual(ROWS);
  await stream.close();
});

it("reads no further while the stream is full, and can be cancelled then", async () => {
  const [feature] = things;
  let read = 0;
  const endless = new LazyFeatureCollection(things.schema, function* () {
    for (; ; read++) yield feature;
  });
  const controller = new AbortController();
  let writing: Promise<unknown>;
  await new Promise((write) => {
    writing = writeFeaturesToStream(endless, new Writable({ write }), { signal: controller.signal });
  });
  const readWhenFull = read;
  await setTimeout(30);
  expect(read).toBe(readWhenFull);
  controller.abort();
  await expect(writing).rejects.toBe(controller.signal.reason);
});

it("rejects with the stream's own error", async () => {
  const error = new Error("broken pipe");
  await expect(writeFeaturesToStream(things, new Writable({ write: (_, __, done) => done(error) }))).rejects.toBe(
    error,
  );
});

it("refuses a format that cannot stream, and warns of a dropped .prj", async () => {
  await expect(writeFeaturesToStream(things, new WritableStream(), { format: "shapefile" })).rejects.toMatchObject({
    option: "format",
  });
  const projected = featuresOf("geom:Point:srid=3577", [["POINT (1 2)"]]);
  expect((await writeFeaturesToStream(projected, new WritableStream(), { format: "csv" })).warnings).toEqual([
    expect.stringContaining(".prj"),
  ]);
});
