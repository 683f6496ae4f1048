import { DataError, isGeometryBinding, type SimpleFeatureType } from "@geo/feature";
import { type CoordinateReferenceSystem, equalsIgnoreMetadata } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import type { Session } from "../connection/session.js";
import { sql } from "../sql.js";
import { listColumns, type Relation, type StoredColumn, sqlNameOf } from "../table/catalog.js";
import { type GeometryType, geometryTypeOf } from "../table/geometry-type.js";
import { findCRS, findSRID } from "../table/spatial-reference.js";
import { surveySRIDs } from "../table/survey.js";
import { type Cell, shapeCell, valueCell, type Warn } from "./copy.js";
import type { Load } from "./load.js";
import { columnNamesOf } from "./new-columns.js";
import { ShapeTarget } from "./shape-target.js";

/** Adds features of a type to a table, perhaps in place of its rows. Its other columns get their defaults. */
export async function appendRows(
  { session, types: [schema], feed, warn }: Load,
  relation: Relation,
  isReplacing = false,
): Promise<void> {
  const cells: Cell[] = [];
  for (const [index, column] of matchColumns(schema, await listColumns(session, relation), session.place).entries()) {
    const { binding, crs, localName } = schema.attributeDescriptors[index];
    const geometry = geometryTypeOf(column);
    if (column.isGenerated) warn(`the table works ${column.name} out itself, so the values given are not used`);
    else if (!geometry) cells.push(valueCell(column.name, column.type, schema, index, warn));
    else if (!isGeometryBinding(binding))
      throw misfit(session.place, `${localName} is a ${binding}, but its column is ${column.declared}`);
    else {
      const target = await shapeTargetOf(session, relation, { ...column, geometry }, crs, warn);
      cells.push(shapeCell(column.name, target, index));
    }
  }
  if (cells.length === 0) throw misfit(session.place, `${schema.typeName} has no attribute to add`);
  // Unlike TRUNCATE, this lets others read the old rows meanwhile, and the new ones may come from them.
  if (isReplacing) await session.run(sql`DELETE FROM ${sqlNameOf(relation)}`);
  await feed.copy(session, sqlNameOf(relation), cells);
}

/** For shapes in a CRS, which must be the column's. Shapes without one are taken to be in it. */
export async function shapeTargetOf(
  session: Session,
  relation: Relation,
  column: StoredColumn & { readonly geometry: GeometryType },
  crs: CoordinateReferenceSystem | undefined,
  warn: Warn,
): Promise<ShapeTarget> {
  const { binding, layout, srid: declared } = column.geometry;
  const srids = declared === undefined ? await surveySRIDs(session, relation, column) : [declared];
  if (srids.length !== 1) return new ShapeTarget(binding, layout, crs ? await findSRID(session, crs) : 0);
  const stored = await findCRS(session, srids[0]);
  if (crs && !stored) warn(`${column.name} has no CRS, so that of the features, ${crs.name}, is not recorded`);
  if (crs && stored && !equalsIgnoreMetadata(crs, stored)) {
    const problem = `the features are in ${crs.name}, but ${column.name} is in ${stored.id ?? stored.name}`;
    const message = `${session.place}: ${problem}; the "reprojectTo" option takes them there`;
    throw new DataError("CRS_MISMATCH", message, { option: "reprojectTo" });
  }
  return new ShapeTarget(binding, layout, srids[0]);
}

/** For each attribute, the column of its name; or of the name that we, or GDAL in lower case, would have given it. */
function matchColumns(schema: SimpleFeatureType, columns: readonly StoredColumn[], place: string): StoredColumn[] {
  const names = schema.attributeDescriptors.map(({ localName }) => localName);
  const given = columnNamesOf(names);
  const free = new Set(columns);
  const matches: (StoredColumn | undefined)[] = [];
  const rules: ((column: StoredColumn, index: number) => boolean)[] = [
    ({ name }, index) => name === given[index],
    ({ name }, index) => name.toLowerCase() === given[index].toLowerCase(),
    // Formats name the geometry as they like.
    (column, index) => index === schema.geometryIndex && geometryTypeOf(column) !== undefined,
  ];
  for (const rule of rules) {
    for (const index of names.keys()) {
      const found = matches[index] ? [] : [...free].filter((column) => rule(column, index));
      if (found.length !== 1) continue;
      matches[index] = found[0];
      free.delete(found[0]);
    }
  }
  const stray = names.find((_, index) => !matches[index]);
  if (stray === undefined) return matches as StoredColumn[];
  const all = listNames(
    columns.map(({ name }) => name),
    stray,
  );
  throw misfit(place, `it has no column for the attribute ${JSON.stringify(stray)}; it has ${all}`);
}

function misfit(place: string, problem: string): DataError {
  return new DataError("INVALID_FEATURE", `${place}: ${problem}`);
}
