import type { SortBy } from "@geo/feature";
import { identifier, NOTHING, raw, type Sql, sql } from "../sql.js";
import { isNumbered, type Table } from "../table/table.js";
import { fieldOf, type Term, termOfField } from "./term.js";

/** The items of an ORDER BY that gives exactly our order, or undefined. */
export function toOrder(keys: readonly SortBy[], table: Table): Sql[] | undefined {
  const items = keys.map((key) => itemsFor(key, table));
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}

function itemsFor({ property, order = "ascending", nulls }: SortBy, table: Table): Sql[] | undefined {
  const direction = order === "ascending" ? NOTHING : raw(" DESC");
  if (property === undefined) {
    if (!isNumbered(table.key)) return undefined;
    // In an id, a minus sign is part of the text before the number.
    const key = identifier(table.key[0].name);
    return [sql`${key} < 0${direction}`, sql`abs(${key}::numeric)${direction}`];
  }
  const field = fieldOf({ type: "property", name: property }, table);
  const term = field && termOfField(field);
  if (!term || (term.kind === "text" && !table.database.isUnicode)) return undefined;
  // Saying where nulls go would keep an ordinary index from serving a column that has none.
  const isFirst = nulls === undefined ? order === "ascending" : nulls === "first";
  const place = field.isRequired && !term.isKnown ? NOTHING : raw(isFirst ? " NULLS FIRST" : " NULLS LAST");
  return [sql`${keyOf(term)}${direction}${place}`];
}

function keyOf({ kind, sql: value, isKnown, field }: Term): Sql {
  if (isKnown) return sql`nullif(${value}, 'NaN')`;
  if (field?.type === "uuid") return identifier(field.name);
  // In UTF-16, U+E000 to U+FFFF come after the characters beyond them. The last of all, put before them, sees to that.
  return kind === "text"
    ? sql`regexp_replace(${value} COLLATE "C", ${"[\ue000-\uffff]"}, ${"\u{10ffff}\\&"}, 'g')`
    : value;
}
