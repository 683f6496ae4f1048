import { type AttributeDescriptor, type Binding, isGeometryBinding, type SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { Session } from "../connection/session.js";
import { raw, type Sql, sql } from "../sql.js";
import { readingsOf } from "../table/column-types.js";
import { takeName } from "../table/name.js";
import { findSRID } from "../table/spatial-reference.js";
import { type Cell, shapeCell, valueCell, type Warn } from "./copy.js";
import { ShapeTarget } from "./shape-target.js";

/** A column of a table that is being made. */
export interface NewColumn extends Cell {
  /** Its type as it is now. That of a geometry may change with the shapes that come. */
  type(): Sql;
  readonly isRequired: boolean;
  readonly shape?: { readonly target: ShapeTarget; readonly index: number };
}

/** The key, which numbers the rows. */
export interface KeyColumn extends NewColumn {
  last(): number;
}

// biome-ignore format: a table
const TYPES: Readonly<Partial<Record<Binding, string>>> = {
  Integer: "int4", Long: "int8", Float: "float4", Double: "float8", Boolean: "bool", UUID: "uuid", Binary: "bytea",
  Date: "timestamptz", LocalDate: "date", LocalTime: "time", LocalDateTime: "timestamp", JSON: "jsonb", Object: "jsonb",
};

/** The types that a column from another table keeps, by their names in a definition. Every database has them. */
// biome-ignore format: a table
const KEPT: ReadonlyMap<string, string> = new Map(Object.entries({
  smallint: "int2", integer: "int4", bigint: "int8", real: "float4", "double precision": "float8", numeric: "numeric",
  boolean: "bool", text: "text", character: "bpchar", "character varying": "varchar", uuid: "uuid", json: "json",
  jsonb: "jsonb", date: "date", "time without time zone": "time", "time with time zone": "timetz", interval: "interval",
  "timestamp without time zone": "timestamp", "timestamp with time zone": "timestamptz", inet: "inet", cidr: "cidr",
  macaddr: "macaddr", int4range: "int4range", int8range: "int8range", numrange: "numrange", daterange: "daterange",
  tsrange: "tsrange", tstzrange: "tstzrange", xml: "xml", tsvector: "tsvector",
}));

/** Every table has these of its own. */
const SYSTEM_COLUMNS = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

/** The name that each attribute gets in a new table: its own, if that can be. */
export function columnNamesOf(wanted: readonly string[]): string[] {
  const taken = new Set(SYSTEM_COLUMNS);
  const fitting = wanted.filter((name) => takeName(name, new Set(SYSTEM_COLUMNS)) === name);
  for (const name of fitting) taken.add(name);
  return wanted.map((name) => (fitting.includes(name) ? name : takeName(name, taken)));
}

/** `original` is the type before reprojection, which may have widened a geometry's binding in case a shape is cut. */
export async function planColumns(
  session: Session,
  [schema, original]: readonly [SimpleFeatureType, SimpleFeatureType],
  warn: Warn,
): Promise<[KeyColumn, ...NewColumn[]]> {
  const names = columnNamesOf(schema.attributeDescriptors.map(({ localName }) => localName));
  const columns: NewColumn[] = [];
  for (const [index, descriptor] of schema.attributeDescriptors.entries()) {
    const { localName, binding, crs, nillable, userData } = descriptor;
    const [name, isRequired] = [names[index], !nillable];
    if (name !== localName) warn(`${JSON.stringify(localName)} cannot name a column, and became ${name}`);
    if (!isGeometryBinding(binding)) {
      const [type, declared] = typeOf(descriptor);
      columns.push({ ...valueCell(name, type, schema, index, warn), type: () => raw(declared), isRequired });
      continue;
    }
    const before = original.attributeDescriptors[index]?.binding ?? binding;
    const srid = crs ? await findSRID(session, crs) : 0;
    const target = new ShapeTarget(binding === "Geometry" && isGeometryBinding(before) ? before : binding, "XY", srid);
    const isGeography = /(^|\.)geography\b/.test(String(userData.postgresType)) && crs?.kind === "geographic";
    const type = (): Sql =>
      sql`${session.server.postgis(isGeography ? "geography" : "geometry")}${raw(target.modifier)}`;
    columns.push({ ...shapeCell(name, target, index), type, isRequired, shape: { target, index } });
  }
  return [keyColumn(schema, new Set([...SYSTEM_COLUMNS, ...names]), warn), ...columns];
}

function typeOf({ binding, userData: { postgresType } }: AttributeDescriptor): [type: string, declared: string] {
  const declared = typeof postgresType === "string" ? postgresType : "";
  const member = KEPT.get(declared.replace(/\(\d+(,-?\d+)?\)/, "").replace(/\[\]$/, ""));
  const type = member && declared.endsWith("[]") && !member.startsWith("json") ? "array" : member;
  const isKept =
    type && (binding === "String" || readingsOf({ type, declared }).some((one) => one.binding === binding));
  if (isKept) return [declared.endsWith("[]") && type !== "array" ? "other" : type, declared];
  return [TYPES[binding] ?? "text", TYPES[binding] ?? "text"];
}

/** Features that come with a key keep it for as long as the keys ascend, so that the table has their order. */
function keyColumn(
  { typeName, userData: { primaryKey } }: SimpleFeatureType,
  taken: Set<string>,
  warn: Warn,
): KeyColumn {
  const isKeyed = typeof primaryKey === "string";
  const name = takeName(isKeyed && !/rowid/.test(primaryKey) ? primaryKey : "fid", taken);
  let last: number | undefined;
  function numberOf(id: string): number {
    const own = id.startsWith(`${typeName}.`) ? Number(id.slice(typeName.length + 1)) : Number.NaN;
    if (Number.isSafeInteger(own) && own > (last ?? -Infinity)) return own;
    warn(
      `keys that do not ascend were given new numbers in ${name}; the "idAttribute" option names a field for the old ids`,
    );
    return (last ?? 0) + 1;
  }
  return {
    name,
    type: () => raw("int8"),
    isRequired: true,
    last: () => last ?? 0,
    textsOf: (batch: FeatureBatch) => (row) => {
      last = isKeyed ? numberOf(batch.id(row)) : (last ?? 0) + 1;
      return String(last);
    },
  };
}
