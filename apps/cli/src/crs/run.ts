import { existsSync } from "node:fs";
import { type CoordinateReferenceSystem, GeoError, searchCRS } from "@geo/referencing";
import { isCRSDefinition } from "@geo/referencing/internal";
import { isDatabaseURL } from "../files/database-url.js";
import { print, table } from "../terminal/report.js";
import type { CRSFlags } from "./command.js";
import { describeCRS } from "./describe.js";
import { isDefinitionFile, readCRS } from "./read-crs.js";

const FILE_NAME = /^\S+\.[a-z]{3,10}$/i;

export async function runCRS(query: string, flags: CRSFlags): Promise<void> {
  const crs = flags.search ? undefined : await findNamed(query, flags.layer);
  if (crs === undefined) return search(query, flags);
  if (flags.proj) return print(`${crs.toProjString()}\n`);
  if (flags.wkt === undefined) return print(describeCRS(crs));
  const flavor = flags.wkt === true ? "wkt2" : flags.wkt;
  return print(`${crs.toWKT({ flavor, pretty: flavor !== "esri" })}\n`);
}

async function findNamed(query: string, layer: string | undefined): Promise<CoordinateReferenceSystem | undefined> {
  if (!isDatabaseURL(query)) {
    if (isDefinitionFile(query) || isCRSDefinition(query)) return readCRS(query);
    if (!FILE_NAME.test(query) && !(/[./\\]/.test(query) && existsSync(query))) return undefined;
  }
  const { Input } = await import("../files/input.js");
  const crs = await Input.use(query, { layer }, (input) => input.features().schema.crs);
  if (crs) return crs;
  throw new GeoError("NO_CRS", `${query} states no CRS`);
}

function search(query: string, { limit, wkt, proj }: CRSFlags): Promise<void> {
  const found = searchCRS(query, { limit });
  if (found.length === 0) throw new GeoError("UNKNOWN_CRS", `No CRS matches "${query}"`);
  if (wkt || proj) {
    throw new GeoError("UNKNOWN_CRS", `"${query}" is not a code; the best match is ${found[0].id} (${found[0].name})`);
  }
  return print(table(found.map((crs) => [crs.id, crs.deprecated ? `${crs.name} (deprecated)` : crs.name, crs.kind])));
}
