import type { SimpleFeatureCollection, TaskOptions } from "@geo/feature";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { copyAll } from "../../core/storage/copy.js";
import { createCoreTables } from "./core-tables.js";
import { dropTable } from "./drop-table.js";
import { followReferences } from "./foreign-keys.js";
import type { TableLayer } from "./layer.js";
import type { GeoPackageWriteOptions } from "./options.js";
import { addRequiredReferences } from "./spatial-reference.js";
import { defineSpatialFunctions } from "./sql-functions.js";
import { Database } from "./sqlite/database.js";
import { sinkFile } from "./sqlite/page-file.js";
import { TableEditor } from "./table-editor.js";
import { TableWriter } from "./table-writer.js";

export interface RewriteOptions extends GeoPackageWriteOptions {
  /** The layers of the file that a store is editing. */
  readonly stored?: readonly TableLayer[];
}

export async function createGeoPackageWriter(
  output: FormatOutput,
  { schema }: SimpleFeatureCollection,
  options: RewriteOptions & TaskOptions,
): Promise<BatchWriter> {
  const database = await openOutput(output, options);
  try {
    if (!output.existing) {
      createCoreTables(database);
      addRequiredReferences(database);
    }
    const layer = options.stored?.find(({ table }: TableLayer): boolean => table.name === output.layerName);
    if (layer) followReferences(database);
    const writer: BatchWriter = layer
      ? new TableEditor(database, output, schema, layer)
      : new TableWriter(database, output, schema, options);
    return {
      borrows: true,
      writeBatch: (batch) => writer.writeBatch(batch),
      async finish(): Promise<void> {
        await writer.finish();
        // This forgets the broken references, which are judged when all layers have been changed.
        database.query("PRAGMA defer_foreign_keys = OFF");
        database.query("COMMIT");
      },
      close(): void {
        writer.close?.();
        database.close();
      },
    };
  } catch (error) {
    database.close();
    throw error;
  }
}

export async function removeLayer(output: FormatOutput): Promise<void> {
  const database = await openOutput(output, {});
  try {
    // Or the removed features would live on in the file's free pages.
    database.query("PRAGMA secure_delete = ON");
    dropTable(database, output.layerName);
    database.query("COMMIT");
  } finally {
    database.close();
  }
}

/** The output as a database. It starts as a copy of the existing file, and so keeps all that is not changed. */
async function openOutput(output: FormatOutput, options: TaskOptions): Promise<Database> {
  if (output.existing) await copyAll(output.existing, output.file, options);
  const database = await Database.open(sinkFile(output.name, output.file));
  defineSpatialFunctions(database);
  return database;
}
