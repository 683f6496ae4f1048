import { Readable } from "node:stream";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { createType } from "@geo/data-utilities";
import { createPoint, ListFeatureCollection, SimpleFeature } from "@geo/feature";
import { serveFiles } from "@geo/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { readFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { spoolStream } from "../../src/internal.js";

const SIDE = 250;
const BOX = "BBOX(geom, 10.095, 50.095, 10.125, 50.125)";
const IN_BOX = [10, 11, 12].flatMap((row) => [10, 11, 12].map((col) => SIDE * row + col));
const CSV = `n,lon,lat\n${Array.from({ length: 5000 }, (_, n) => `${n},10,50\n`).join("")}`;
const ALL = Array.from({ length: 5000 }, (_, n) => n);

function lattice(count, spec = "", extra = (_n) => []) {
  const type = createType("dots", `geom:Point:srid=4326,n:Integer,noise:Double${spec}`);
  const at = (n) => createPoint([10 + (n % SIDE) / 100, 50 + Math.floor(n / SIDE) / 100]);
  const dots = Array.from(
    { length: count },
    (_, n) => new SimpleFeature(type, [at(n), n, Math.sin(n), ...extra(n)], n + 1),
  );
  return new ListFeatureCollection(type, dots);
}

async function numbers(input, options?, query?) {
  const source = await readFeatures(input, options);
  try {
    const filter = query?.replace?.("geom", source.schema.geometryDescriptor.localName) ?? query;
    const found = [];
    for await (const feature of source.getFeatures(filter)) found.push(feature.getAttribute("n"));
    return found.sort((a, b) => a - b);
  } finally {
    await source.close();
  }
}

/** Sends the headers and half of the body of what the server would have sent. */
function cutOff(response, then = () => response.destroy()) {
  response.end = (bytes) => response.write(bytes.subarray(0, bytes.length / 2), then);
}

const files = {};
beforeAll(async () => {
  const dots = lattice(SIDE * SIDE);
  files["a.fgb"] = (await writeFeaturesToBytes(dots, "a.fgb")).bytes;
  files["a.parquet"] = (await writeFeaturesToBytes(dots, "a.parquet", { sort: "hilbert", rowGroupSize: 1024 })).bytes;
}, 120_000);

describe.each(["a.fgb", "a.parquet"])("%s in ranges", (name) => {
  it("fetches under 5% for a small box", async () => {
    const server = await serveFiles(files);
    expect(await numbers(`${server.origin}/${name}`, {}, BOX)).toEqual(IN_BOX);
    expect(server.sent / files[name].length).toBeLessThan(0.05);
  });

  it.each([
    ["ignores Range", (request) => void delete request.headers.range],
    ["stops heeding Range", (request, _, n) => void (n > 1 && delete request.headers.range)],
    ["cuts every other reply", (_, response, n) => void (n % 2 === 0 && cutOff(response))],
    ["is busy now and then", (_, response, n) => n % 3 === 1 && response.writeHead(429, { "retry-after": "0" }).end()],
    [
      "compresses its ranges",
      ({ headers }, response) =>
        headers.range &&
        response.writeHead(206, { "content-encoding": "gzip", "content-range": "bytes 0-20/900" }).end(gzipSync("x")),
    ],
  ])("is the same from a server that %s", async (_, mischief) => {
    const { origin } = await serveFiles(files, mischief);
    expect(await numbers(`${origin}/${name}`, {}, BOX)).toEqual(IN_BOX);
  });

  it("refuses to mix two versions of one size", async () => {
    const served = { ...files };
    const source = await readFeatures(`${(await serveFiles(served)).origin}/${name}`);
    served[name] = files[name].with(100, 7);
    await expect(source.collect()).rejects.toMatchObject({ code: "LOCKED" });
    await source.close();
  });

  it("gives a page as the file itself does", async () => {
    const [{ origin }, page] = [await serveFiles(files), { startIndex: 40_000, maxFeatures: 3000 }];
    expect(await numbers(`${origin}/${name}`, {}, page)).toEqual(await numbers({ [name]: files[name] }, {}, page));
  });
});

describe("FlatGeobuf in ranges", () => {
  it.each([true, false])("reads all, with times, and fails if cut short (index: %s)", async (spatialIndex) => {
    const dots = lattice(5000, ",seen:Date", (n) => [new Date(1e12 + n)]);
    const { bytes } = await writeFeaturesToBytes(dots, "a.fgb", { spatialIndex, keepOrder: true });
    const { origin } = await serveFiles({ "a.fgb": bytes, "cut.fgb": bytes.subarray(0, -9) });
    expect(await numbers(`${origin}/a.fgb`)).toEqual(ALL);
    expect(await numbers(`${origin}/a.fgb`, {}, "BBOX(geom, 0, 0, 90, 90) AND seen IS NOT NULL")).toEqual(ALL);
    await expect(numbers(`${origin}/cut.fgb`)).rejects.toThrow("cut short");
  });

  it("refuses a value that the first rows did not foretell, and reads it when downloaded", async () => {
    const dots = lattice(2000, ",seen:Date", (n) => [new Date(n === 1999 ? "1999-01-01" : "2020-01-01")]);
    const bytes = Buffer.from((await writeFeaturesToBytes(dots, "a.fgb", { keepOrder: true })).bytes);
    bytes.write("some", bytes.indexOf("1999-01-01"));
    const url = `${(await serveFiles({ "a.fgb": bytes })).origin}/a.fgb`;
    await expect(numbers(url)).rejects.toThrow('"ranges" option');
    expect(await numbers(url, { ranges: false })).toHaveLength(2000);
  });
});

describe("a download", () => {
  it("goes on from a cut, and from a stall", async () => {
    const server = await serveFiles({ "a.csv": CSV }, (_, response, n) => {
      if (n <= 2) cutOff(response, () => n === 1 && setTimeout(() => response.destroy(), 200));
    });
    expect(await numbers(`${server.origin}/a.csv`, { timeout: 1500 })).toEqual(ALL);
    expect(server.requests[2].headers.range).toMatch(/^bytes=[1-9]\d+-$/);
  });

  it("starts again if the file has changed since the cut", async () => {
    const served = { "a.csv": CSV.replace("\n0,", "\n9,") };
    const { origin } = await serveFiles(served, (_, response, n) => {
      if (n === 1) cutOff(response, () => setTimeout(() => response.destroy(), 100));
      else served["a.csv"] = CSV;
    });
    expect(await numbers(`${origin}/a.csv`)).toEqual(ALL);
  });

  const gzipped = (response, bytes) => response.writeHead(200, { "content-encoding": "gzip" }).end(bytes);
  it.each([
    ["answered 503", (_, response) => response.writeHead(503).end()],
    ["to be left for 3600 s", (_, response) => response.writeHead(429, { "retry-after": "3600" }).end()],
    ["cut off", (_, response) => response.write(CSV, () => response.destroy()) || true],
    ["cut off", (_, response) => gzipped(response, gzipSync(CSV).subarray(0, 3000))],
    ["redirects more than", (_, response) => response.writeHead(302, { location: "/a.csv" }).end()],
    ["not an http", (_, response) => response.writeHead(302, { location: "file:///a.csv" }).end()],
    ["web page", (_, response) => response.end("<!DOCTYPE html><p>Sign in")],
    ["no such file", () => false],
  ])("fails with %j, and shows no secret", async (words, mischief) => {
    const url = `${(await serveFiles({}, mischief)).origin.replace("//", "//me:secret@")}/a.csv?sig=secret`;
    const error = await numbers(url, { retries: 1, headers: { "X-Key": "secret" } }).catch((thrown) => thrown);
    expect(error.message).toContain(words);
    expect(inspect(error).replace(/^ +at .*/gm, "")).not.toContain("secret");
  });

  it("brings a CSV's .prj, and warns if the server fails on its .csvt", async () => {
    const { files: table } = await writeFeaturesToBytes(lattice(3), "a.csv", { reprojectTo: "EPSG:32632" });
    const { origin } = await serveFiles(
      table,
      ({ url }, response) => url === "/a.csvt" && response.writeHead(500).end(),
    );
    const { schema, warnings } = await readFeatures(`${origin}/a.csv`, { retries: 0 });
    expect([schema.crs.name, warnings]).toEqual([expect.stringContaining("32N"), [expect.stringContaining("csvt")]]);
  });

  it("gives up on silence, and sees a cancel", async () => {
    const url = `${(await serveFiles({}, () => true)).origin}/a.csv`;
    await expect(numbers(url, { timeout: 50 })).rejects.toThrow("silent for 0.05 s");
    await expect(numbers(url, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it("is unpacked from both the server's gzip and its own, and named by the server", async () => {
    const { origin } = await serveFiles({}, (_, response) => {
      response.setHeader("content-disposition", 'attachment; filename="towns.csv.gz"');
      return gzipped(response, gzipSync(gzipSync(CSV)));
    });
    const source = await readFeatures(`${origin}/export?id=1`);
    expect([source.schema.typeName, await source.getCount(), source.warnings]).toEqual(["towns", 5000, []]);
  });

  it("keeps headers and a password through a redirect, but not to another origin", async () => {
    const other = await serveFiles({ "c.csv": CSV });
    const first = await serveFiles({}, ({ url }, response) =>
      response.writeHead(307, { location: url === "/a" ? "/b" : `${other.origin}/c.csv` }).end(),
    );
    expect(await numbers(`${first.origin.replace("//", "//me:p%40ss@")}/a`, { headers: { "X-Key": "k" } })).toEqual(
      ALL,
    );
    expect(first.requests[1].headers).toMatchObject({ "x-key": "k", authorization: `Basic ${btoa("me:p@ss")}` });
    for (const { headers } of other.requests) expect(headers["x-key"] ?? headers.authorization).toBeUndefined();
  });
});

describe("a shapefile", () => {
  const shapefile = async () => ({ ...(await writeFeaturesToBytes(lattice(3), "my dots.shp")).files });

  it("brings its sidecars, with the same query", async () => {
    const { origin } = await serveFiles(
      await shapefile(),
      ({ url }, response) => !url.endsWith("?k=1") && response.writeHead(403).end(),
    );
    const source = await readFeatures(`${origin}/my%20dots.shp?k=1`);
    expect([source.schema.typeName, source.schema.crs.name, source.warnings]).toEqual(["my dots", "GCS_WGS_1984", []]);
    expect([...(await source.collect())].map((dot) => dot.getAttribute("n"))).toEqual([0, 1, 2]);
  });

  it.each([403, 500])("fails if its .dbf is answered with %i", async (status) => {
    const { origin } = await serveFiles(
      await shapefile(),
      ({ url }, response) => /dbf$/i.test(url) && response.writeHead(status).end(),
    );
    await expect(readFeatures(`${origin}/my dots.shp`, { retries: 0 })).rejects.toThrow(
      `dbf: the server answered ${status}`,
    );
  });

  it("fails if it is replaced while its sidecars come", async () => {
    const served = await shapefile();
    const { origin } = await serveFiles(served, (_, __, n) => {
      if (n === 2) served["my dots.shp"] = served["my dots.shp"].with(-3, 1);
    });
    await expect(readFeatures(`${origin}/my dots.shp`)).rejects.toMatchObject({ code: "LOCKED" });
  });
});

describe("streams and Responses", () => {
  it("are read, whatever their kind and size", async () => {
    const { origin } = await serveFiles({ "a.csv": CSV });
    expect(await numbers(await fetch(`${origin}/a.csv`))).toEqual(ALL);
    expect(await numbers(new Response(CSV).body)).toEqual(ALL);
    expect(await numbers(Readable.from([CSV.slice(0, 99), CSV.slice(99)]))).toEqual(ALL);
    const spooled = await spoolStream(Readable.from([files["a.fgb"].subarray(0, 9), files["a.fgb"].subarray(9)]));
    for (let i = 0; i < 2; i++) expect(await numbers(spooled, {}, BOX)).toEqual(IN_BOX);
    spooled.close();
  });

  it("fail rather than end early", async () => {
    async function* broken() {
      yield CSV;
      throw new Error("lost");
    }
    await expect(numbers(broken())).rejects.toThrow("could not be read to its end: lost");
    await expect(numbers(new Response(CSV, { status: 404 }))).rejects.toMatchObject({ code: "FILE_NOT_FOUND" });
    await expect(numbers(new Response(CSV, { headers: { "content-length": "99999" } }))).rejects.toThrow("only");
    await expect(numbers(new ReadableStream(), { signal: AbortSignal.timeout(20) })).rejects.toThrow("timeout");
  });
});
