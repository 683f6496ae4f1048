import { isNumber } from "../flags/values.js";

/** A line of text as cells, and the numbers that it starts with. */
export interface PointLine {
  readonly cells: readonly string[];
  readonly numbers: readonly number[];
  readonly separator: string;
  readonly hasDecimalCommas: boolean;
}

export function parsePointLine(line: string): PointLine {
  const text = line.trim();
  // The separator is whatever follows the first number, which may have a decimal comma if a semicolon or tab does.
  const separator = /^"?[-+.,\deE]+"? *([;\t])/.exec(text)?.[1] ?? (/^"?[-+.\deE]+"?\s*,/.test(text) ? "," : " ");
  const cells = text.split(separator === " " ? /\s+/ : separator);
  const takesCommas = separator === ";" || separator === "\t";
  const numbers: number[] = [];
  for (const cell of cells) {
    const bare = cell.trim().replace(/^"(.*)"$/, "$1");
    const digits = takesCommas ? bare.replace(",", ".") : bare;
    if (!isNumber(digits)) break;
    numbers.push(Number(digits));
  }
  return {
    cells,
    numbers,
    separator,
    hasDecimalCommas: takesCommas && cells.slice(0, 2).some((cell) => cell.includes(",")),
  };
}

/** The line with its first `count` cells replaced. */
export function printPointLine(
  line: PointLine,
  count: number,
  point: readonly number[],
  places: readonly number[],
): string {
  const cells = point.map((value, i) => {
    const text = value.toFixed(places[i]).replace(/^-(?=[0.]*$)/, "");
    return line.hasDecimalCommas ? text.replace(".", ",") : text;
  });
  return [...cells, ...line.cells.slice(count)].join(line.separator);
}
