import { type AttributeOptions, type Pacer, type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { FormatError } from "../../core/format-error.js";
import { TableLayer } from "./layer.js";
import { indexNameOf } from "./rtree.js";
import { readSpatialReference } from "./spatial-reference.js";
import { type Database, quote } from "./sqlite/database.js";
import { describeTable, type Table, type TableColumn } from "./table.js";
import { surveyTable, type TableSurvey } from "./table-survey.js";

/** A row of gpkg_contents, and how to read it. */
export interface LayerRequest {
  readonly name: string;
  readonly description: string | undefined;
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly pacer: Pacer;
  warn(problem: string): void;
}

export async function openLayer(database: Database, request: LayerRequest): Promise<TableLayer> {
  const table = describeTable(database, request.name);
  const survey = await surveyTable(database, table, request.pacer);
  const { geometry } = table;
  const crs = geometry && (request.crs ?? readSpatialReference(database, geometry.srsId, request.warn));
  return new TableLayer({
    database,
    table,
    schema: buildSchema(table, survey, { ...request, crs }),
    count: survey.count,
    isIndexed: hasSoundIndex(database, table, survey, request.warn),
    nextNumber: nextKeyOf(database, table),
    warn: request.warn,
  });
}

function buildSchema(table: Table, survey: TableSurvey, { description, crs, warn }: LayerRequest): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder().setName(table.name).setDescription(description);
  if (table.key !== undefined) builder.setUserData({ primaryKey: table.key });
  const free = new FreeNames([]);
  const nameOf = (name: string, i: number): string => free.take(name.trim() ? name : `field_${i + 1}`);
  if (table.geometry) builder.add(nameOf(table.geometry.name, -1), survey.geometryBinding, { crs });
  for (const [i, column] of table.columns.entries()) {
    const { binding, surprise } = survey.columns[i];
    if (surprise) warn(`field ${column.name}: ${surprise}`);
    builder.add(nameOf(column.name, i), binding, attributeOptionsOf(column));
  }
  return builder.buildFeatureType();
}

function attributeOptionsOf({ type, binding, isNullable, description }: TableColumn): AttributeOptions {
  const length = binding === "String" ? Number(/\((\d{1,9})\)/.exec(type)?.[1]) || undefined : undefined;
  return { length, nillable: isNullable, description, userData: { nativeType: type } };
}

/** A program that edits a table without the index's triggers leaves the index short. */
function hasSoundIndex(database: Database, table: Table, survey: TableSurvey, warn: LayerRequest["warn"]): boolean {
  const name = indexNameOf(table);
  if (!table.geometry || table.key === undefined || table.isView || database.kindOf(name) !== "table") return false;
  try {
    database.query(`SELECT id, minx, maxx, miny, maxy FROM ${quote(name)} LIMIT 1`);
    if (Number(database.value(`SELECT count(*) FROM ${quote(`${name}_rowid`)}`)) >= survey.placed) return true;
  } catch (error) {
    if (!(error instanceof FormatError && error.code === "DAMAGED")) throw error;
  }
  warn("its spatial index is damaged or out of date, and was not used");
  return false;
}

/** With AUTOINCREMENT, as the standard has it, the key of a removed row is never used again. */
function nextKeyOf(database: Database, { name, key, isView }: Table): number | undefined {
  if (key === undefined || isView) return undefined;
  const hasSequence = database.kindOf("sqlite_sequence") === "table";
  const used = hasSequence ? database.value("SELECT seq FROM sqlite_sequence WHERE name = ? COLLATE NOCASE", name) : 0;
  return Math.max(Number(used) || 0, Number(database.value(`SELECT max(${quote(key)}) FROM ${quote(name)}`))) + 1;
}
