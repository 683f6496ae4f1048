import type { AnyFeatures } from "@geo/feature";
import { parseAddress } from "./connection/address.js";
import { Database } from "./connection/database.js";
import { tableOf } from "./data-store.js";
import { checkOptions, type WriteOptions, type WriteResult } from "./options.js";
import { PostGISError } from "./postgis-error.js";
import { findRelation } from "./table/catalog.js";
import { parseTableName } from "./table/name.js";
import { placeOf } from "./table/table.js";
import { appendRows } from "./write/append.js";
import { createTable, tableExists } from "./write/create.js";
import { load, sourceToWrite } from "./write/load.js";
import { requireTable } from "./write/replace.js";

/**
 * Writes features to a table, in one transaction: until the promise resolves, readers see what was there before.
 *
 * @example
 * const { count } = await writeFeatures(roads, "postgresql://localhost/gis?table=roads", { overwrite: true });
 */
export async function writeFeatures(
  features: AnyFeatures,
  url: string | URL,
  options: WriteOptions = {},
): Promise<WriteResult> {
  checkOptions(options, [
    "layer",
    "overwrite",
    "append",
    "idAttribute",
    "reprojectTo",
    "reprojection",
    "spatialIndex",
    "timeout",
  ]);
  const source = sourceToWrite(features);
  const address = parseAddress(url);
  const table = tableOf(address, options.layer);
  if (table === undefined)
    throw new PostGISError("INVALID_URL", 'Name the table to write, with ?table= in the URL or the "layer" option', {
      option: "layer",
    });
  const name = parseTableName(table);
  const { overwrite, append, spatialIndex = true } = options;
  const database = await Database.open(address, options);
  const place = placeOf(database, name);
  try {
    return await load(source, database, place, options, async (work) => {
      const old = await findRelation(work.session, name);
      if (old) requireTable(old, place);
      if (old && !overwrite && !append) throw tableExists(place);
      await (old && append ? appendRows(work, old) : createTable(work, { name, spatialIndex, old }));
    });
  } finally {
    await database.close();
  }
}
