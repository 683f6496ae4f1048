import { createPacer, FeatureError } from "@geo/feature";
import { createTextReader } from "../../core/binary/text-reader.js";
import type { Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import type { ByteSource } from "../../core/storage/byte-source.js";
import { checkReferences } from "./foreign-keys.js";
import type { TableLayer } from "./layer.js";
import { openLayer } from "./open-layer.js";
import { defineSpatialFunctions } from "./sql-functions.js";
import { Database } from "./sqlite/database.js";
import { type PageFile, sourceFile, usesLog } from "./sqlite/page-file.js";
import { withLog } from "./sqlite/write-ahead-log.js";
import { type Table, textOf } from "./table.js";
import type { RewriteOptions } from "./write.js";

/** "aspatial" is what GDAL called attribute tables before the standard had them. */
const VECTOR_TYPES = ["features", "attributes", "aspatial"];

/** The tables in which QGIS, GDAL, ArcGIS and NGA's libraries keep styles, projects and other things of their own. */
const PROGRAMS_OWN = /^(layer_styles|qgis_(projects|layer_metadata)|ogr_empty_table|(gpkg|gpkgext|nga|gdb)_\w+)$/i;

export async function openGeoPackage(input: FormatInput, options: ReadContext): Promise<Dataset> {
  const database = await Database.open(await latestState(input, options), await createTextReader(input, options));
  try {
    defineSpatialFunctions(database);
    const { layers, damaged } = await openLayers(database, input, options);
    return {
      layers,
      damaged,
      wouldLose: damaged.size > 0 ? "what may yet be saved of its damaged layers" : undefined,
      unlisted: layers.flatMap(({ table }) => (isProgramsOwn(table) ? [table.name] : [])),
      writeOptions: { stored: layers } satisfies RewriteOptions,
      async checkEdit(source: ByteSource): Promise<void> {
        const edited = await Database.open(sourceFile(source));
        try {
          checkReferences(edited, database);
        } finally {
          edited.close();
        }
      },
      close: (): void => database.close(),
    };
  } catch (error) {
    database.close();
    throw error;
  }
}

function isProgramsOwn({ name, geometry }: Table): boolean {
  return PROGRAMS_OWN.test(name) && (geometry === undefined || name === "ogr_empty_table");
}

/** The file with whatever was committed to the log beside it. */
async function latestState(input: FormatInput, options: ReadContext): Promise<PageFile> {
  const file = sourceFile(input.file);
  const journal = input.sibling(".gpkg-journal");
  // A journal that is no longer needed is emptied, or has its header zeroed.
  if (journal?.read(0, 1)[0]) {
    const problem = `it is half written, as ${journal.name} shows; if no program is at work on it, ogrinfo repairs it`;
    throw new FormatError("LOCKED", problem, { file: file.name });
  }
  const log = input.sibling(".gpkg-wal");
  if (log?.size) return withLog(file, log, options);
  if (usesLog(file) && input.extension !== ".gpkg") {
    input.warn(`${file.name}: its latest changes may be in a -wal file, which is read only beside a .gpkg`);
  }
  return file;
}

/** A damaged table is no reason to refuse the others. */
async function openLayers(
  database: Database,
  input: FormatInput,
  options: ReadContext,
): Promise<{ layers: TableLayer[]; damaged: Map<string, FormatError> }> {
  if (database.kindOf("gpkg_contents") !== "table") {
    const problem = "it is an SQLite database without the table gpkg_contents, so not a GeoPackage";
    throw new FormatError("UNSUPPORTED", problem, { file: database.name });
  }
  const contents = database.query("SELECT table_name, lower(data_type), description FROM gpkg_contents");
  const pacer = createPacer({ signal: options.signal });
  const layers = new Map<string, TableLayer>();
  const damaged = new Map<string, FormatError>();
  for (const [table, type, description] of contents) {
    const name = String(table);
    const warn = (problem: string): void => input.warn(`${database.name}, layer ${name}: ${problem}`);
    if (!VECTOR_TYPES.includes(String(type))) warn(`it holds ${type}, not features, and was not read`);
    else if (database.kindOf(name) === null) warn("it is listed, but there is no such table");
    else {
      try {
        layers.set(
          name,
          await openLayer(database, { name, description: textOf(description), crs: options.crs, pacer, warn }),
        );
      } catch (error) {
        // A view may call another program's functions, which is no reason to refuse the tables.
        if (error instanceof FormatError && error.code !== "LOCKED" && database.kindOf(name) === "view")
          warn(`this view was left out (${error.message})`);
        else if (error instanceof FeatureError)
          damaged.set(name, new FormatError("DAMAGED", error.message, { file: database.name, place: `layer ${name}` }));
        else if (error instanceof FormatError && error.code === "DAMAGED") damaged.set(name, error);
        else throw error;
      }
    }
  }
  if (layers.size === 0 && damaged.size > 0) throw [...damaged.values()][0];
  return { layers: [...layers.values()], damaged };
}
