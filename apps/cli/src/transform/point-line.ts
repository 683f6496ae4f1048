import { isNumber } from "../flags/values.js";
import { bare, splitCells } from "./cells.js";
import type { Columns } from "./header.js";

/** A line of text as cells, and the coordinates among them. */
export interface PointLine {
  readonly cells: readonly string[];
  /** The cells that may hold coordinates; `numbers` has their values, up to the first that is no number. */
  readonly indices: readonly number[];
  readonly numbers: readonly number[];
  readonly separator: string;
  readonly hasDecimalCommas: boolean;
}

const FIRST_CELLS = [0, 1, 2];

export function parsePointLine(text: string, columns?: Columns): PointLine {
  const separator = columns?.separator ?? separatorOf(text.trim());
  const indices = columns?.indices ?? FIRST_CELLS;
  const cells = splitCells(columns ? text : text.replace(/^[ \t]+/, ""), separator);
  const takesCommas = separator === ";" || separator === "\t";
  const numbers: number[] = [];
  for (const index of indices) {
    const cell = bare(cells[index] ?? "");
    const digits = takesCommas ? cell.replace(",", ".") : cell;
    if (!isNumber(digits)) break;
    numbers.push(Number(digits));
  }
  const hasDecimalCommas = takesCommas && indices.slice(0, 2).some((index) => cells[index]?.includes(","));
  return { cells, indices, numbers, separator, hasDecimalCommas };
}

/** Whatever follows the first number, which may have a decimal comma if a semicolon or tab does. */
function separatorOf(text: string): string {
  return /^"?[-+.,\deE]+"? *([;\t])/.exec(text)?.[1] ?? (/^"?[-+.\deE]+"?\s*,/.test(text) ? "," : " ");
}

/** The line with its first `count` coordinates replaced by a point, which may have one more or one less. */
export function printPointLine(
  line: PointLine,
  count: number,
  point: readonly number[],
  places: readonly number[],
): string {
  const texts = point.map((value, i) => {
    const text = value.toFixed(places[i]).replace(/^-(?=[0.]*$)/, "");
    return line.hasDecimalCommas ? text.replace(".", ",") : text;
  });
  const indices = line.indices.slice(0, count);
  const cells: (string | string[])[] = [...line.cells];
  for (const [i, index] of indices.entries())
    cells[index] = texts.slice(i, i === indices.length - 1 ? undefined : i + 1);
  return cells.flat().join(line.separator);
}
