import { PostGISError } from "../postgis-error.js";

/** PostgreSQL cuts a longer name without a word. */
export const MAX_NAME_BYTES = 63;

export interface TableName {
  /** Without one, the search path decides. */
  readonly schema?: string | undefined;
  readonly name: string;
}

const QUOTED = '"(?:[^"]|"")+"';
const QUALIFIED = new RegExp(`^(?:(${QUOTED}|(?!${QUOTED}$)[^.]+)\\.)?(.+)$`, "s");
const ALL_QUOTED = new RegExp(`^${QUOTED}$`);

/** `name` or `schema.name`, each as it is spelled. A part that holds a dot goes in double quotes. */
export function parseTableName(text: string): TableName {
  const [, schema, name = ""] = (text.length <= 5 * MAX_NAME_BYTES && QUALIFIED.exec(text)) || [];
  const unquote = (part: string): string => (ALL_QUOTED.test(part) ? part.slice(1, -1).replaceAll('""', '"') : part);
  const table = { schema: schema && unquote(schema), name: unquote(name) };
  if (name !== "" && !text.includes("\0") && [table.schema ?? "", table.name].every((part) => cut(part) === part))
    return table;
  const problem = `${JSON.stringify(text.slice(0, 200))} cannot name a table: a name has 1 to ${MAX_NAME_BYTES} bytes, and no NUL`;
  throw new PostGISError("INVALID_OPTION", problem, { option: "layer" });
}

export function formatTableName({ schema, name }: TableName): string {
  const quote = (part: string): string => (/^"|\./.test(part) ? `"${part.replaceAll('"', '""')}"` : part);
  return schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`;
}

/** As many whole characters of a name as leave room for a suffix, and the suffix. */
export function cut(name: string, suffix = ""): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES - suffix.length));
  return name.slice(0, read) + suffix;
}

/** A name that fits and is not taken: `name`, or else `name_2`, `name_3` and so on. It is then taken. */
export function takeName(wanted: string, taken: Set<string>, ending = ""): string {
  const plain = wanted.replaceAll("\0", "") || "field";
  let name = cut(plain, ending);
  for (let n = 2; taken.has(name); n++) name = cut(plain, `${ending}_${n}`);
  taken.add(name);
  return name;
}
