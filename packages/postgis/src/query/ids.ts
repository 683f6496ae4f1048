import { DataError } from "@geo/feature";
import { identifier, join, raw, type Sql, sql } from "../sql.js";
import { isNumbered, type Table } from "../table/table.js";
import { canSend, UUID } from "./comparison.js";

/** What to select for a row's id. Undefined if the table has no key. */
export function selectId({ key }: Table): Sql | undefined {
  const columns = key.map(({ name }) => identifier(name));
  return key.length > 1
    ? sql`'fid-' || ROW(${join(columns)})::text`
    : key.length === 1
      ? sql`${columns[0]}::text`
      : undefined;
}

/** From that selection to an id, or to the number that stands for one. */
export function idDecoder({ key, schema }: Table): (text: string) => string | number {
  if (!isNumbered(key)) return (text) => text;
  return (text) => (text.length <= 15 ? Number(text) : `${schema.typeName}.${text}`);
}

/** True exactly where having one of these ids is `wanted`. */
export function hasId(ids: readonly string[], wanted: boolean, table: Table): Sql | undefined {
  const { key, schema, database } = table;
  const among = raw(wanted ? "= ANY" : "<> ALL");
  if (isNumbered(key)) {
    const prefix = `${schema.typeName}.`;
    const numbers = ids
      .flatMap((id) => (id.startsWith(prefix) ? [id.slice(prefix.length)] : []))
      .filter((text) => /^-?\d{1,19}$/.test(text) && String(BigInt.asIntN(64, BigInt(text))) === text);
    return sql`${identifier(key[0].name)} ${among} (${numbers}::int8[])`;
  }
  if (key.length === 1 && key[0].type === "uuid")
    return sql`${identifier(key[0].name)} ${among} (${ids.filter((id) => UUID.test(id))}::uuid[])`;
  const id = selectId(table);
  if (id === undefined) throw noIds(table);
  const isPlain = key.every(({ isLoose }) => !isLoose) && ids.every((one) => canSend(one, database.isUnicode));
  return isPlain ? sql`${id} ${among} (${ids}::text[])` : undefined;
}

export function noIds({ place }: Table): DataError {
  const problem = "it has no primary key, so its ids only count the rows of one query, and cannot be searched for";
  return new DataError("INVALID_QUERY", `${place}: ${problem}`);
}
