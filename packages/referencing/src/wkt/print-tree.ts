import { isNode, type WKTNode, type WKTValue } from "./node.js";

export interface PrintOptions {
  /** Start each nested element on an indented line of its own. */
  readonly pretty?: boolean;
  /** How to spell a number. By default, the shortest text that reads back as the same number. */
  readonly formatNumber?: (value: number) => string;
}

/** Writes a tree as well-known text. */
export function printWKTTree(root: WKTNode, options: PrintOptions = {}): string {
  const { pretty = false, formatNumber = formatShortest } = options;

  function print(value: WKTValue, depth: number): string {
    if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
    if (typeof value === "number") return formatNumber(value);
    if (!isNode(value)) return value.word;
    const lineBreak = pretty && depth > 0 ? `\n${"  ".repeat(depth)}` : "";
    return `${lineBreak}${value.keyword}[${value.values.map((inner) => print(inner, depth + 1)).join(",")}]`;
  }
  return print(root, 0);
}

/** The grammar of WKT has only the capital E. */
export function formatShortest(value: number): string {
  return String(value).toUpperCase();
}
