import { collection, createFeature, createType } from "@geo/data-utilities";
import { testDatabase } from "@geo/testing";
import { expect, onTestFinished } from "vitest";
import { readFeatures } from "../src/index.js";

let prepared: ReturnType<typeof testDatabase> | undefined;

/** A database whose defaults are as awkward as they can be. */
export function database() {
  prepared ??= testDatabase().then((db) => {
    db.psql(`ALTER DATABASE postgres SET TimeZone = 'Asia/Kathmandu'; ALTER DATABASE postgres SET DateStyle = 'SQL, DMY';
      ALTER DATABASE postgres SET extra_float_digits = -3; ALTER DATABASE postgres SET bytea_output = escape;`);
    return db;
  });
  return prepared;
}

/** A source that is closed when the test ends. */
export async function open(url, options?) {
  const source = await readFeatures(url, options);
  onTestFinished(() => source.close());
  return source;
}

export const failure = (code, words = "") => expect.objectContaining({ code, message: expect.stringContaining(words) });

export const idsOf = async (source) => Array.from(await source.collect(), ({ id }) => id);
export const valuesOf = async (source, name) => Array.from(await source.collect(), (one) => one.getAttribute(name));

export function features(spec, ...lines) {
  const type = createType("given", spec);
  return collection(lines.map((line, i) => createFeature(type, `f${i}=${line}`)));
}

export const TOWNS = "geom:Point:srid=4326,name:String,pop:Integer";
export const towns = () => features(TOWNS, "POINT (1 2)|Aster|300", "POINT (3 4)|Birch|100", "POINT (5 6)|Cedar|200");
