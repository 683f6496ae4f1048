/** A value that travels beside a statement, never in it. */
export type Parameter = string | number | bigint | null | readonly (string | null)[];

type Piece = string | { readonly value: Parameter };

/** A statement or a part of one, with its parameters in their places. */
export class Sql {
  readonly pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces;
  }

  get parameterCount(): number {
    return this.pieces.filter((piece) => typeof piece !== "string").length;
  }

  toQuery(): { text: string; values: Parameter[] } {
    const values: Parameter[] = [];
    const words = this.pieces.map((piece) => (typeof piece === "string" ? piece : `$${values.push(piece.value)}`));
    return { text: words.join(""), values };
  }
}

/** Whatever is put into the template becomes a parameter, unless it is SQL itself. */
export function sql(texts: TemplateStringsArray, ...inserts: readonly (Sql | Parameter)[]): Sql {
  const piecesOf = (insert: Sql | Parameter): readonly Piece[] =>
    insert instanceof Sql ? insert.pieces : [{ value: insert }];
  return new Sql(texts.flatMap((text, i) => (i < inserts.length ? [text, ...piecesOf(inserts[i])] : [text])));
}

/** Words of our own, or of the server's. Never a user's. */
export function raw(text: string | number): Sql {
  return new Sql([String(text)]);
}

/** A quoted name, such as `"schema"."table"`. */
export function identifier(...names: readonly string[]): Sql {
  return raw(names.map((name) => `"${name.replaceAll('"', '""')}"`).join("."));
}

export function join(parts: readonly Sql[], separator = ", "): Sql {
  return new Sql(parts.flatMap(({ pieces }, i) => (i === 0 ? pieces : [separator, ...pieces])));
}

export const NOTHING: Sql = raw("");
export const TRUE: Sql = raw("TRUE");
export const FALSE: Sql = raw("FALSE");

export function allOf(conditions: readonly (Sql | undefined)[]): Sql {
  const parts = conditions.filter((part): part is Sql => part !== undefined && part !== TRUE);
  return parts.length > 1 ? sql`(${join(parts, " AND ")})` : (parts[0] ?? TRUE);
}

export function anyOf(conditions: readonly Sql[]): Sql {
  if (conditions.includes(TRUE)) return TRUE;
  return conditions.length > 1 ? sql`(${join(conditions, " OR ")})` : (conditions[0] ?? FALSE);
}
