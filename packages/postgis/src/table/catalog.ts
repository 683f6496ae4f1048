import type { Session } from "../connection/session.js";
import { identifier, type Sql, sql } from "../sql.js";
import { formatTableName, type TableName } from "./name.js";

/** A table, or whatever else can be read like one. */
export interface Relation {
  readonly oid: string;
  readonly schema: string;
  readonly name: string;
  /** Whether it holds rows of its own, unlike a view or a foreign table. */
  readonly isTable: boolean;
}

/** A column as the catalog has it. A domain counts as the type beneath it. */
export interface StoredColumn {
  readonly name: string;
  /** The name of one of PostgreSQL's or PostGIS's own types, such as `int4` or `geometry`; `array`; or `other`. */
  readonly type: string;
  /** As in a definition: `character varying(20)`. */
  readonly declared: string;
  /** The same without limits, for a cast, which would cut a value to fit them. */
  readonly unlimited: string;
  readonly isRequired: boolean;
  /** The server works its values out, and takes none. */
  readonly isGenerated: boolean;
  /** Its collation takes different texts for the same. */
  readonly isLoose: boolean;
  /** Its place in the primary key, if it has one. */
  readonly keyOrder: number | null;
}

const READABLE = sql`c.relkind IN ('r', 'p', 'v', 'm', 'f')`;
const RELATIONS = sql`pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace`;

export function sqlNameOf({ schema, name }: Pick<Relation, "schema" | "name">): Sql {
  return identifier(schema, name);
}

export async function findRelation(session: Session, { schema, name }: TableName): Promise<Relation | undefined> {
  const [relation] = await session.records<Relation>(sql`
    SELECT c.oid, nspname AS schema, relname AS name, relkind IN ('r', 'p') AS "isTable" FROM ${RELATIONS}
    WHERE ${READABLE} AND relname = ${name} AND ${schema === undefined ? sql`pg_table_is_visible(c.oid)` : sql`nspname = ${schema}`}`);
  return relation;
}

/**
 * The names of what the user may read, short of the system's and extensions' own, and of partitions. Those on the
 * search path go without their schema.
 */
export async function listTables(session: Session, only?: "spatial"): Promise<string[]> {
  const types = sql`(${session.server.postgis("geometry").toQuery().text}::regtype, ${session.server.postgis("geography").toQuery().text}::regtype)`;
  const rows = await session.rows(sql`
    SELECT CASE WHEN NOT pg_table_is_visible(c.oid) THEN nspname END, relname FROM ${RELATIONS}
    WHERE ${READABLE} AND NOT relispartition AND nspname !~ '^(pg_|information_schema$)'
      AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
      AND EXISTS (
        SELECT FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = c.oid AND attnum > 0
        ${only ? sql`AND (t.oid IN ${types} OR typbasetype IN ${types})` : sql``})
    ORDER BY 1 NULLS FIRST, 2`);
  return rows.map(([schema, name]) => formatTableName({ schema: schema ?? undefined, name: name as string }));
}

export function listColumns(session: Session, { oid }: Relation): Promise<StoredColumn[]> {
  return session.records<StoredColumn>(sql`
    WITH RECURSIVE beneath (number, type, modifier) AS (
      SELECT attnum, atttypid, atttypmod FROM pg_attribute WHERE attrelid = ${oid} AND attnum > 0 AND NOT attisdropped
      UNION ALL
      SELECT number, typbasetype, greatest(typtypmod, modifier) FROM beneath JOIN pg_type t ON t.oid = type WHERE typtype = 'd')
    SELECT attname AS name,
      CASE
        WHEN t.typcategory = 'A' THEN
          CASE WHEN e.typtype = 'e' OR e.typcategory IN ('B', 'D', 'I', 'N', 'S', 'T') OR e.typname = 'uuid' THEN 'array' ELSE 'other' END
        WHEN t.typnamespace = 'pg_catalog'::regnamespace OR t.typtype = 'b' AND t.typname IN ('geometry', 'geography') THEN t.typname
        ELSE 'other'
      END AS type,
      format_type(t.oid, modifier) AS declared, format_type(t.oid, -1) AS unlimited,
      attnotnull AS "isRequired", attgenerated <> '' AS "isGenerated",
      EXISTS (SELECT FROM pg_collation WHERE oid = attcollation AND NOT collisdeterministic) AS "isLoose",
      (SELECT array_position(conkey, attnum) FROM pg_constraint WHERE conrelid = attrelid AND contype = 'p') AS "keyOrder"
    FROM beneath JOIN pg_attribute ON attrelid = ${oid} AND attnum = number
      JOIN pg_type t ON t.oid = type AND t.typtype <> 'd' LEFT JOIN pg_type e ON e.oid = t.typelem
    ORDER BY attnum`);
}
