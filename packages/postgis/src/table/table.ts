import { DataError, type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { type CoordinateReferenceSystem, type CRSLike, parseCRS } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import type { Database } from "../connection/database.js";
import type { Session } from "../connection/session.js";
import { findRelation, listColumns, listTables, type Relation, type StoredColumn } from "./catalog.js";
import { type Reading, readingsOf, textReadingOf } from "./column-types.js";
import { type GeometryType, geometryTypeOf } from "./geometry-type.js";
import { formatTableName, type TableName } from "./name.js";
import { findCRS } from "./spatial-reference.js";
import { type Candidate, surveySRIDs, surveyValues } from "./survey.js";

export interface ValueField extends StoredColumn {
  readonly reading: Reading;
  readonly geometry?: undefined;
}

export interface GeometryField extends StoredColumn {
  readonly geometry: GeometryType;
  readonly crs: CoordinateReferenceSystem | undefined;
  /** The SRID that each shape must have, where the column's type does not see to that. */
  readonly expectedSRID: number | undefined;
}

/** A column, as the attribute that it is read as. */
export type Field = ValueField | GeometryField;

/** A table or a view, as a layer. */
export interface Table {
  readonly database: Database;
  readonly relation: Relation;
  /** What messages call it. */
  readonly place: string;
  readonly schema: SimpleFeatureType;
  /** One for each attribute. */
  readonly fields: readonly Field[];
  /** The columns of the primary key. */
  readonly key: readonly StoredColumn[];
  warn(problem: string): void;
}

/** What a user has said about the columns. */
export interface ColumnOptions {
  readonly crs?: CRSLike | undefined;
  readonly textColumns?: readonly string[] | undefined;
  /** Every `numeric` is a Double, even if that rounds it. */
  readonly rounds?: boolean;
}

/** What we, GDAL and QGIS call a key that only numbers the rows. As in a GeoPackage, it is not an attribute. */
const ROW_NUMBER = /^(ogc_)?fid(_\d+)?$/;

export function placeOf(database: Database, name: TableName): string {
  return `${database.label}, table ${formatTableName(name)}`;
}

/** Whether a key is one column of whole numbers, so that ids look like `roads.12`. */
export function isNumbered(key: readonly StoredColumn[]): boolean {
  return key.length === 1 && /^int\d$/.test(key[0].type);
}

export async function requireRelation(session: Session, name: TableName): Promise<Relation> {
  const relation = await findRelation(session, name);
  if (relation) return relation;
  const [given, names] = [formatTableName(name), await listTables(session)];
  const others =
    names.length === 0 ? "none" : listNames(names, names.some((one) => one.includes(".")) ? given : name.name);
  throw new DataError(
    "UNKNOWN_LAYER",
    `${session.server.label} has no table or view ${JSON.stringify(given)}; it has ${others}`,
  );
}

export async function describeTable(
  session: Session,
  database: Database,
  relation: Relation,
  options: ColumnOptions,
  warnings: Set<string>,
): Promise<Table> {
  const { place } = session;
  const warn = (problem: string): void => void warnings.add(`${place}: ${problem}`);
  const all = await listColumns(session, relation);
  const key = all.filter(({ keyOrder }) => keyOrder !== null).sort((a, b) => Number(a.keyOrder) - Number(b.keyOrder));
  const hidden = isNumbered(key) && ROW_NUMBER.test(key[0].name) ? key[0] : undefined;
  const candidates: Candidate[] = all
    .filter((column) => column !== hidden)
    .map((column) => ({
      column,
      readings: options.textColumns?.includes(column.name)
        ? [textReadingOf(column)]
        : readingsOf(column, options.rounds),
    }));
  await surveyValues(session, relation, candidates);

  async function locate(column: StoredColumn, geometry: GeometryType): Promise<GeometryField> {
    if (options.crs !== undefined) return { ...column, geometry, crs: parseCRS(options.crs), expectedSRID: undefined };
    const srids = geometry.srid === undefined ? await surveySRIDs(session, relation, column) : [geometry.srid];
    if (srids.length > 1) throw mixedSRIDs(place, column.name, srids);
    const [srid = column.type === "geography" ? 4326 : 0] = srids;
    const crs = await findCRS(session, srid);
    if (srid !== 0 && !crs)
      warn(`spatial_ref_sys has no usable SRID ${srid}; ${column.name} has no CRS until the "crs" option gives one`);
    return { ...column, geometry, crs, expectedSRID: geometry.srid === undefined ? srid : undefined };
  }

  const fields: Field[] = [];
  for (const { column, readings, misfit } of candidates) {
    const geometry = geometryTypeOf(column);
    fields.push(geometry ? await locate(column, geometry) : { ...column, reading: readings[0] });
    if (misfit === undefined || readings[0].binding !== "String") continue;
    const remedy = column.type === "numeric" ? "; numeric=double in the URL rounds it instead" : "";
    warn(`${column.name} is read as text, since a ${readingsOf(column)[0].binding} cannot hold ${misfit}${remedy}`);
  }
  return { database, relation, place, schema: schemaOf(relation.name, fields, hidden?.name), fields, key, warn };
}

export function mixedSRIDs(place: string, column: string, srids: readonly number[]): DataError {
  const problem = `${column} mixes the SRIDs ${srids.slice(0, 5).join(" and ")}`;
  const remedy = 'read a view that transforms them to one, or say with the "crs" option which CRS they are all in';
  return new DataError("CRS_MISMATCH", `${place}: ${problem}; ${remedy}`, { option: "crs" });
}

function schemaOf(typeName: string, fields: readonly Field[], primaryKey: string | undefined): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder().setName(typeName);
  if (primaryKey !== undefined) builder.setUserData({ primaryKey });
  for (const field of fields) {
    const { name, declared, isRequired } = field;
    const userData = { postgresType: declared };
    if (field.geometry) builder.add(name, field.geometry.binding, { crs: field.crs, userData });
    // A JSON null is no SQL NULL, but is read as one.
    else
      builder.add(name, field.reading.binding, { nillable: !isRequired || field.reading.binding === "JSON", userData });
  }
  return builder.buildFeatureType();
}
