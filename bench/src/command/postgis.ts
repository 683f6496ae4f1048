import { equal } from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { measure, race } from "../harness/measure.js";
import { type Command, GEO, gdalVersion } from "../harness/programs.js";
import type { Measurement, Row } from "../harness/row.js";
import { checkAgreement } from "./convert.js";
import { MAX_MEGABYTES, sumOver, writer } from "./job.js";

const COUNT = 200_000;
const SCRIPT: string = fileURLToPath(new URL("../../../scripts/postgis.sh", import.meta.url));
/** The same columns as ours: PRECISION=NO makes a double of what would be a numeric. */
const GDAL_IMPORT = "--config PG_USE_COPY YES -nlt MULTIPOLYGON -lco PRECISION=NO -lco GEOMETRY_NAME=the_geom".split(
  " ",
);

type Ask = (statement: string) => Promise<string>;

/** Both programs work on one throw-away server, whose time counts in theirs. */
async function withServer<T>(work: (url: string, ask: Ask) => Promise<T>): Promise<T> {
  const server = spawn(SCRIPT, { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(server, "close");
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), closed]);
    if (typeof line !== "string") throw new Error("PostGIS did not start");
    const [url, programs] = line.split("\t");
    return await work(url, async (statement) =>
      (await measure([join(programs, "psql"), "-XqAt", url, "-c", statement])).stdout.trim(),
    );
  } finally {
    server.stdin.end();
    await closed;
  }
}

export const POSTGIS_ROW: Row = {
  name: "postgis",
  async run({ inputs, runs }) {
    if (spawnSync(SCRIPT, ["--check"], { stdio: "inherit" }).status !== 0) return [];
    const input = await inputs.polygons(COUNT, "shp");
    const ifPeer = <T>(contender: T): T[] => (gdalVersion() ? [contender] : []);
    return withServer(async (url, ask) => {
      const importer = (table: string, command: Command) => async (): Promise<Measurement> => {
        await ask(`DROP TABLE IF EXISTS ${table}`);
        await ask("CHECKPOINT");
        return measure(command);
      };
      const imports = await race(runs, [
        importer("ours", [...GEO, "convert", input, `${url}?table=ours`]),
        ...ifPeer(importer("theirs", ["ogr2ogr", ...GDAL_IMPORT, "-nln", "theirs", `PG:${url}`, input])),
      ]);
      for (const other of ifPeer("theirs")) {
        const cells = (table: string): string =>
          `(${["name", "use", "value", "the_geom"].map((name) => `${table}.${name}`)})`;
        const same = `count(*) FILTER (WHERE ${cells("ours")} = ${cells(other)})`;
        equal(await ask(`SELECT count(*), ${same} FROM ours FULL JOIN ${other} USING (parcel)`), `${COUNT}|${COUNT}`);
      }

      await ask("VACUUM ANALYZE");
      const exports = await race(runs, [
        writer(inputs, ["geo", "parcels.shp"], (output) => [...GEO, "convert", `${url}?table=ours`, output]),
        ...ifPeer(writer(inputs, ["ogr2ogr", "parcels.shp"], (output) => ["ogr2ogr", output, `PG:${url}`, "ours"])),
      ]);
      equal(await sumOver(exports[0].output, () => 1), COUNT);
      for (const other of [input, ...exports.slice(1).map(({ output }) => output)])
        await checkAgreement(exports[0].output, other, 0);

      const results = { "shapefile to PostGIS, with its index": imports, "PostGIS to shapefile": exports };
      return Object.entries(results).map(([work, [ours, theirs]]) => ({
        work: `\`geo convert\`: 200k polygons, ${work}`,
        ours,
        peer: "ogr2ogr",
        theirs,
        target: { faster: 1 },
        maxMegabytes: MAX_MEGABYTES,
      }));
    });
  },
};
