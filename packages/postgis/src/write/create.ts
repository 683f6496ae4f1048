import { randomUUID } from "node:crypto";
import { DataError } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { Session } from "../connection/session.js";
import { identifier, join, raw, type Sql, sql } from "../sql.js";
import { findRelation, type Relation, sqlNameOf } from "../table/catalog.js";
import { type TableName, takeName } from "../table/name.js";
import type { Feed } from "./copy.js";
import type { Load } from "./load.js";
import { type KeyColumn, type NewColumn, planColumns } from "./new-columns.js";
import { dropTable, refillTable } from "./replace.js";

/** What a new table is to be. */
export interface TablePlan {
  readonly name: TableName;
  readonly spatialIndex: boolean;
  /** The table whose place it takes. */
  readonly old?: Relation | undefined;
}

/** An index under a passing name, and the two parts of the name that it is to get. */
interface Index {
  readonly name: string;
  readonly stem: string;
  readonly ending: string;
}

/**
 * Makes a table and fills it. It is built under a name of its own, so that one that it replaces can be read until the
 * last moment, by the very features that are written too.
 */
export async function createTable({ session, types, feed, warn }: Load, plan: TablePlan): Promise<void> {
  const { old } = plan;
  const final = { schema: old?.schema ?? (await requireSchema(session, plan.name.schema)), name: plan.name.name };
  const draft = { schema: final.schema, name: passingName() };
  const table = sqlNameOf(draft);
  const columns = await planColumns(session, types, warn);
  await fill(session, table, columns, feed);
  if (old && (await refillTable(session, old, (await findRelation(session, draft)) as Relation, warn))) return;

  const [key] = columns;
  const indexes: Index[] = [{ name: passingName(), stem: final.name, ending: "_pkey" }];
  await session.run(
    sql`ALTER TABLE ${table} ADD CONSTRAINT ${identifier(indexes[0].name)} PRIMARY KEY (${identifier(key.name)})`,
  );
  for (const { name: column, shape } of columns) {
    if (shape && shape.target.layout === undefined && shape.target.srid !== 0) {
      const srid = sql`${session.server.postgis("st_srid")}(${identifier(column)}) = ${raw(shape.target.srid)}`;
      const name = identifier(takeName(`enforce_srid_${column}`, new Set()));
      await session.run(sql`ALTER TABLE ${table} ADD CONSTRAINT ${name} CHECK (${srid})`);
    }
    if (!shape || !plan.spatialIndex) continue;
    const name = passingName();
    indexes.push({ name, stem: `${final.name}_${column}`, ending: "_idx" });
    await session.run(sql`CREATE INDEX ${identifier(name)} ON ${table} USING gist (${identifier(column)})`);
  }
  if (old) await dropTable(session, old);
  await publish(session, table, final, key, indexes);
}

export function tableExists(place: string, isAppendable = true): DataError {
  const remedy = isAppendable ? '; the "overwrite" option replaces it, and the "append" option adds to it' : "";
  return new DataError(
    "LAYER_EXISTS",
    `${place}: the table exists${remedy}`,
    isAppendable ? { option: "overwrite" } : {},
  );
}

function passingName(): string {
  return `geo_${randomUUID()}`;
}

async function requireSchema(session: Session, given: string | undefined): Promise<string> {
  const [found] = await session.rows(
    sql`SELECT nspname FROM pg_namespace WHERE nspname = coalesce(${given ?? null}, current_schema())`,
  );
  if (found) return found[0] as string;
  const problem =
    given === undefined ? "no schema is on the search path" : `there is no schema ${JSON.stringify(given)}`;
  throw new DataError("UNKNOWN_LAYER", `${session.place}: ${problem}; CREATE SCHEMA makes one`);
}

/** The first shapes decide a geometry's type. If later ones differ, the COPY stops while the column is widened. */
async function fill(session: Session, table: Sql, columns: readonly NewColumn[], feed: Feed): Promise<void> {
  const shapes = columns.filter(({ shape }) => shape);
  const modifiers = (): string => shapes.map(({ shape }) => shape?.target.modifier).join();
  function accepts(batch: FeatureBatch): boolean {
    const before = modifiers();
    for (const { shape } of shapes) shape?.target.admit(batch.geometries(shape.index));
    return modifiers() === before;
  }
  const first = await feed.peek();
  if (first) accepts(first);
  const definitions = columns.map(
    ({ name, type, isRequired }) => sql`${identifier(name)} ${type()}${raw(isRequired ? " NOT NULL" : "")}`,
  );
  await session.run(sql`CREATE TABLE ${table} (${join(definitions)})`);
  await feed.copy(session, table, columns, { isNew: true, accepts });
  while (await feed.peek()) {
    await session.run(
      sql`ALTER TABLE ${table} ${join(shapes.map(({ name, type }) => sql`ALTER ${identifier(name)} TYPE ${type()}`))}`,
    );
    await feed.copy(session, table, columns, { accepts });
  }
}

/** Gives the table, its indexes and the sequence of its key the names that PostgreSQL would have. */
async function publish(
  session: Session,
  draft: Sql,
  { schema, name }: Pick<Relation, "schema" | "name">,
  key: KeyColumn,
  indexes: readonly Index[],
): Promise<void> {
  await session.run(sql`ALTER TABLE ${draft} RENAME TO ${identifier(name)}`).catch((error: Error) => {
    // Another writer came first, or the name is that of an index or a sequence.
    throw ["42P07", "23505"].includes(Object(error.cause).code) ? tableExists(session.place, false) : error;
  });
  const rows = await session.rows(sql`
    SELECT relname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
    WHERE nspname = ${schema} AND starts_with(relname, left(${name}, 8))`);
  const taken = new Set(rows.map(([other]) => other as string));
  for (const { name: index, stem, ending } of indexes)
    await session.run(
      sql`ALTER INDEX ${identifier(schema, index)} RENAME TO ${identifier(takeName(stem, taken, ending))}`,
    );
  const identity = sql`GENERATED BY DEFAULT AS IDENTITY (START ${raw(Math.max(key.last(), 0) + 1)})`;
  await session.run(sql`ALTER TABLE ${identifier(schema, name)} ALTER ${identifier(key.name)} ADD ${identity}`);
}
