import {
  createRecipe,
  fromRecipeSchema,
  type Maker,
  type Part,
  type PartReader,
  type RecipeSchema,
  toRecipeSchema,
} from "@geo/feature/internal";
import { openStretch, partsOfRecords, type Stretch, shareStretch } from "../../core/binary/record-parts.js";
import { viewOf } from "../../core/storage/byte-source.js";
import { requireCharset } from "../../core/text/charset-names.js";
import { type CellType, cellTypeOf, isMemo } from "./dbf/cell-readers.js";
import type { Column, Table } from "./dbf/table.js";
import { type LayerFiles, scanRecords } from "./scan.js";
import type { ShpFile } from "./shp/record-index.js";
import { HEADER_SIZE, RECORD_HEADER_SIZE } from "./shp/shape-type.js";

type SharedShapes = Omit<ShpFile, "shp" | "shx"> & { readonly shp: Stretch; readonly shx: Stretch };
type SharedTable = Omit<Table, "file" | "columns"> & {
  readonly file: Stretch;
  readonly columns: readonly Omit<Column, "read">[];
};

interface PartData {
  readonly schema: RecipeSchema;
  readonly shapes: SharedShapes | undefined;
  readonly table: SharedTable | undefined;
  readonly first: number;
  readonly end: number;
}

/** A layer in parts for threads, unless it has memo fields, whose text may lie anywhere in a file of its own. */
export function partsOf({ schema, shapes, table }: LayerFiles, warn: (message: string) => void): Part[] | undefined {
  if (table?.columns.some(({ field }) => isMemo(field))) return undefined;
  const plainSchema = toRecipeSchema(schema);
  return partsOfRecords({
    count: shapes?.count ?? table?.count ?? 0,
    files: [shapes?.shp ?? [], table?.file ?? []].flat(),
    warn,
    recipe: (first, end) =>
      createRecipe(shapefilePart as Maker<PartData, PartReader>, {
        schema: plainSchema,
        shapes: shapes && shareShapes(shapes, first, end),
        table: table && shareTable(table, first, end),
        first,
        end,
      }),
  });
}

/** Reads a part of a shapefile. */
export const shapefilePart: Maker<never, PartReader> = {
  name: "@geo/io:shapefile-part",
  url: import.meta.url,
  make: openPart,
};

/** The records of an edited file lie in any order. */
function shareShapes(shapes: ShpFile, first: number, end: number): SharedShapes {
  const [from, to] = [first, end].map((record) => HEADER_SIZE + RECORD_HEADER_SIZE * record);
  const entries = viewOf(shapes.shx.read(from, to - from));
  let [lowest, highest, reach] = [Infinity, 0, 0];
  for (let at = 0; at < entries.byteLength; at += RECORD_HEADER_SIZE) {
    const position = 2 * entries.getUint32(at);
    if (position === 0) continue;
    lowest = Math.min(lowest, position);
    highest = Math.max(highest, position);
    reach = Math.max(reach, position + 2 * entries.getUint32(at + 4));
  }
  // The length that a record states may differ from the one that the .shx lists.
  const head = shapes.shp.read(highest, RECORD_HEADER_SIZE);
  if (head.length === RECORD_HEADER_SIZE) reach = Math.max(reach, highest + 2 * viewOf(head).getUint32(4));
  const shp = shareStretch(shapes.shp, lowest, reach + RECORD_HEADER_SIZE);
  return { ...shapes, shp, shx: shareStretch(shapes.shx, from, to) };
}

function shareTable(table: Table, first: number, end: number): SharedTable {
  const { file, start, rowSize } = table;
  const columns = table.columns.map(({ read: _, ...column }) => column);
  return { ...table, columns, file: shareStretch(file, start + first * rowSize, start + end * rowSize) };
}

async function openPart({ shapes, table, first, end, ...data }: PartData): Promise<PartReader> {
  const warnings = new Set<string>();
  const files: LayerFiles = {
    schema: fromRecipeSchema(data.schema),
    shapes: shapes && { ...shapes, shp: openStretch(shapes.shp), shx: openStretch(shapes.shx) },
    table: table && (await openSharedTable(table, warnings)),
  };
  return {
    schema: files.schema,
    scanBatches: (hints) => scanRecords(files, first, end, hints),
    report: () => [...warnings],
  };
}

async function openSharedTable(table: SharedTable, warnings: Set<string>): Promise<Table> {
  const file = openStretch(table.file);
  const charset = await requireCharset(table.encoding, file.name);
  const columns = table.columns.map((column): Column => {
    const warn = (problem: string): void => void warnings.add(`${file.name}, field ${column.name}: ${problem}`);
    return { ...column, ...(cellTypeOf(column.field, column.binding, charset, warn) as CellType) };
  });
  return { ...table, file, columns };
}
