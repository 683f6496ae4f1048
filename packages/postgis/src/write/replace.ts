import { DataError } from "@geo/feature";
import type { Session } from "../connection/session.js";
import { PostGISError } from "../postgis-error.js";
import { identifier, join, raw, sql } from "../sql.js";
import { listColumns, type Relation, sqlNameOf } from "../table/catalog.js";
import type { Warn } from "./copy.js";

/** What may hang on a table, and would go with it. */
const ATTACHMENTS = {
  grants: sql`relacl IS NOT NULL OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attacl IS NOT NULL)`,
  policies: sql`relrowsecurity`,
  triggers: sql`EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal)`,
  "foreign keys": sql`EXISTS (SELECT FROM pg_constraint WHERE contype = 'f' AND c.oid IN (conrelid, confrelid))`,
  indexes: sql`EXISTS (
    SELECT FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_am a ON a.oid = i.relam
    WHERE indrelid = c.oid AND NOT indisprimary AND amname <> 'gist')`,
  views: sql`EXISTS (SELECT FROM pg_depend WHERE refobjid = c.oid AND classid = 'pg_rewrite'::regclass)`,
  partitions: sql`relkind = 'p' OR EXISTS (SELECT FROM pg_inherits WHERE c.oid IN (inhrelid, inhparent))`,
};

export function requireTable({ isTable }: Relation, place: string): void {
  if (!isTable) throw new DataError("READ_ONLY", `${place}: it is a view or a foreign table, which can only be read`);
}

/**
 * If anything hangs on the old table and it has the draft's columns, moves the draft's rows into it in place of its
 * own, and resolves to true. Otherwise it is to be dropped.
 */
export async function refillTable(session: Session, old: Relation, draft: Relation, warn: Warn): Promise<boolean> {
  const [found] = await session.rows(
    sql`SELECT ${join(Object.values(ATTACHMENTS))} FROM pg_class c WHERE oid = ${old.oid}`,
  );
  const attached = Object.keys(ATTACHMENTS).filter((_, i) => found?.[i] === "t");
  if (attached.length === 0) return false;

  const [[key, ...given], stored] = [await listColumns(session, draft), await listColumns(session, old)];
  const isOwnKey = stored.some(({ name, type }) => name === key.name && /^int\d$/.test(type));
  const others = stored.filter(({ name }) => !(isOwnKey && name === key.name));
  const differing = [
    ...given.filter(({ name, declared }) => !others.some((one) => one.name === name && one.declared === declared)),
    ...others.filter(({ name }) => !given.some((one) => one.name === name)),
  ];
  if (differing.length > 0) {
    const difference = `its columns differ (${differing
      .slice(0, 5)
      .map(({ name }) => name)
      .join(", ")})`;
    const vital = attached.filter((kind) => ["views", "partitions", "policies"].includes(kind));
    if (vital.length > 0)
      throw await cannotDrop(session, old, `${difference}, and a new table would lose its ${vital.join(" and ")}`);
    warn(`${difference}, so it is a new table, without the old one's ${attached.join(" and ")}`);
    return false;
  }

  const table = sqlNameOf(old);
  const names = join(stored.flatMap(({ name, isGenerated }) => (isGenerated ? [] : identifier(name))));
  await limitWait(session);
  await session.run(sql`TRUNCATE ${table}`);
  await session.run(
    sql`INSERT INTO ${table} (${names}) OVERRIDING SYSTEM VALUE SELECT ${names} FROM ${sqlNameOf(draft)}`,
  );
  await session.run(sql`DROP TABLE ${sqlNameOf(draft)}`);
  for (const { name } of stored.filter(({ type }) => /^int\d$/.test(type))) {
    // A sequence only moves forward, since a rollback would not move it back.
    await session.run(sql`
      SELECT setval(numbers, greatest(nextval(numbers), (SELECT max(${identifier(name)}) FROM ${table})))
      FROM pg_get_serial_sequence(${table.toQuery().text}, ${name}) numbers WHERE numbers IS NOT NULL`);
  }
  return true;
}

/** Never with what depends on it. */
export async function dropTable(session: Session, relation: Relation): Promise<void> {
  await limitWait(session);
  await session.run(sql`DROP TABLE ${sqlNameOf(relation)}`);
}

/** While we wait for a table's readers, every new reader waits for us. */
async function limitWait(session: Session): Promise<void> {
  await session.run(sql`SET LOCAL lock_timeout = ${raw(session.server.timeout)}`);
}

async function cannotDrop(session: Session, { oid }: Relation, problem: string): Promise<PostGISError> {
  const views = await session.rows(sql`
    SELECT DISTINCT ev_class::regclass::text FROM pg_depend JOIN pg_rewrite r ON r.oid = objid
    WHERE refobjid = ${oid} AND classid = 'pg_rewrite'::regclass ORDER BY 1 LIMIT 10`);
  const named = views.length > 0 ? ` (${views.join(", ")})` : "";
  return new PostGISError(
    "HAS_DEPENDENTS",
    `${session.place}: ${problem}${named}; drop the table yourself, or write another`,
  );
}
