import { shorten } from "../connection/failure.js";
import type { Session } from "../connection/session.js";
import { identifier, join, raw, sql } from "../sql.js";
import { type Relation, type StoredColumn, sqlNameOf } from "./catalog.js";
import { type Reading, selectionOf } from "./column-types.js";

/** How many rows are looked at where a definition does not tell enough. Reading checks the rest. */
const SAMPLE = raw(20_000);

/** A column, and the ways to read it that no value has ruled out yet. */
export interface Candidate {
  readonly column: StoredColumn;
  readings: readonly Reading[];
  /** The value that ruled out the last. */
  misfit?: string;
}

/** Rules out the readings that do not hold the values in the first rows. */
export async function surveyValues(session: Session, relation: Relation, all: readonly Candidate[]): Promise<void> {
  const open = all.filter(({ readings }) => readings.length > 1);
  if (open.length === 0) return;
  const cells = join(open.map(({ column, readings }) => selectionOf(column.name, readings[0])));
  for await (const rows of session.cursor(sql`SELECT ${cells} FROM ${sqlNameOf(relation)} LIMIT ${SAMPLE}`)) {
    for (let row = 0; row < rows.count; row++) {
      rows.nextRow();
      for (const candidate of open) {
        if (!rows.nextCell()) continue;
        const text = rows.text();
        const holds = ({ decode }: Reading): boolean => decode(text) !== undefined;
        if (candidate.readings.every(holds)) continue;
        candidate.readings = candidate.readings.filter(holds);
        candidate.misfit = shorten(text, 60);
      }
    }
  }
}

/** The SRIDs in a column whose type allows any: those of the first shapes, or else that of its constraint. */
export async function surveySRIDs(session: Session, relation: Relation, { name }: StoredColumn): Promise<number[]> {
  const shape = sql`${identifier(name)}::${session.server.postgis("geometry")}`;
  const rows = await session.rows(sql`
    SELECT DISTINCT ${session.server.postgis("st_srid")}(shape) FROM (
      SELECT ${shape} AS shape FROM ${sqlNameOf(relation)} WHERE ${identifier(name)} IS NOT NULL LIMIT ${SAMPLE}) sample
    WHERE NOT ${session.server.postgis("st_isempty")}(shape) ORDER BY 1`);
  if (rows.length > 0) return rows.map(([srid]) => Number(srid));
  const checks = await session.rows(sql`
    SELECT pg_get_constraintdef(c.oid) FROM pg_constraint c JOIN pg_attribute ON attrelid = conrelid AND conkey = ARRAY[attnum]
    WHERE conrelid = ${relation.oid} AND attname = ${name}`);
  return checks.flatMap(([text]) => /st_srid\([^()]*\) = (\d+)\)+$/.exec(text ?? "")?.[1] ?? []).map(Number);
}
