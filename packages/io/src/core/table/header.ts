import type { FreeNames } from "@geo/feature/internal";
import { FormatError } from "../format-error.js";
import { namesCoordinates } from "./geometry-columns.js";
import { describesColumns, findValueAmongNames, isLikeData } from "./row-kinds.js";
import { commonest, extentOf, type SampleRow } from "./sample-row.js";

export interface Header {
  /** The last line that is not data: that of the names, or of their units. 0 if the data begins at once. */
  readonly line: number;
  /** As written: some may be empty, or the same. Without a header all are empty. */
  readonly names: readonly string[];
  /** Whether it seems that every cell is quoted, so that `""` is no more than an empty cell. */
  readonly quotesAll: boolean;
  /** Whether text other than the names is skipped. */
  readonly hasTitle?: boolean;
  /** The first rows below it. */
  readonly sample: readonly SampleRow[];
}

const NUMBER = /^[+-]?\d+([.,]\d+)?$/;

/** Finds the row that names the columns, below any title, among a table's first rows from `headerLine` on. */
export function findHeader(
  rows: readonly SampleRow[],
  { file, headerLine }: { readonly file: string; readonly headerLine?: number },
  warn: (problem: string) => void,
): Header {
  if (headerLine === 0) return withoutNames(rows, 0);
  if (headerLine !== undefined && rows[0]?.line !== headerLine) {
    const problem = `the "headerLine" option is ${headerLine}, but no row of names begins on that line`;
    throw new FormatError("INVALID_OPTION", problem, { file, option: "headerLine" });
  }
  if (rows.length === 0) return withoutNames(rows, 0);

  const index = headerLine === undefined ? guessHeader(rows) : 0;
  const header = rows[index];
  const below = rows.slice(index + 1);
  const hasOnlyNumbers = !header.isAllQuoted && header.cells.every((cell) => cell === "" || NUMBER.test(cell));
  if (headerLine === undefined && (hasOnlyNumbers || isLikeData(header, below))) {
    const first = rows.findIndex((row) => row === header || (row.cells.length > 1 && !isComment(row)));
    const sign = hasOnlyNumbers ? "has only numbers" : "is like the rows below it";
    warn(`line ${header.line} ${sign} and is read as data; if it names the columns, set the "headerLine" option`);
    if (first > 0) warn(`what is above line ${rows[first].line} is taken for a title, and skipped`);
    return withoutNames(rows, first);
  }
  if (index > 0) {
    warn(
      `the names are taken from line ${header.line} and what is above it is skipped; the "headerLine" option changes that`,
    );
  }
  const value = headerLine === undefined ? findValueAmongNames(header, below) : undefined;
  if (value !== undefined) {
    warn(
      `line ${header.line} is taken for the names, though ${JSON.stringify(value.slice(0, 40))} is like the values below it; if it is data, set the "headerLine" option to 0`,
    );
  }
  let last = header;
  while (below.length > 1 && describesColumns(below[0], below.slice(1))) {
    [last] = below.splice(0, 1);
    warn(`line ${last.line} describes the columns, as a row of units does, and is left out`);
  }
  // R's write.table quotes the names, and has none for its first column, of row labels.
  const isLabelled = ({ cells, isFirstQuoted = false }: SampleRow): boolean =>
    isFirstQuoted && cells.length === header.cells.length + 1 && cells.at(-1) !== "";
  const labels = header.isAllQuoted && below.length > 0 && below.every(isLabelled) ? [""] : [];
  if (labels.length > 0) warn("the header is one name short, so the first column is taken for row labels");
  return {
    hasTitle: index > 0 || last !== header || (headerLine ?? 1) > 1,
    line: last.line,
    names: [...labels, ...header.cells],
    quotesAll: header.isAllQuoted ?? false,
    sample: below,
  };
}

function withoutNames(rows: readonly SampleRow[], first: number): Header {
  const sample = rows.slice(first);
  return {
    line: first > 0 ? sample[0].line - 1 : 0,
    names: new Array(Math.max(0, ...sample.map(({ cells }) => cells.length))).fill(""),
    quotesAll: sample.every((row) => row.isAllQuoted),
    hasTitle: first > 0,
    sample,
  };
}

function guessHeader(rows: readonly SampleRow[]): number {
  const width = commonest(rows.filter((row) => !isComment(row)).map(extentOf));
  const top = rows.slice(0, 50);
  const index = top.findIndex(({ cells }) => {
    const filled = filledCount(cells);
    // A table saved with its row labels has no name for the first column.
    return cells.length >= width && (2 * filled > width || (cells[0] === "" && filled === width - 1));
  });
  const isData = (row: SampleRow): boolean => row.cells.some((cell) => NUMBER.test(cell));
  const named = top.findIndex((row) => namesCoordinates(row.cells) && row.cells.length >= width);
  const isPreamble = (row: SampleRow): boolean =>
    isComment(row) || filledCount(row.cells) < filledCount(top[named].cells);
  if (named >= 0 && top.slice(0, named).every(isPreamble)) return named;
  // When the first full row has numbers, the row above it is more likely a header that is too short than a title.
  if (index > 0 && isData(top[index]) && !isComment(top[index - 1]) && extentOf(top[index - 1]) > 1) return index - 1;
  return Math.max(index, 0);
}

function isComment({ cells }: SampleRow): boolean {
  return cells[0].startsWith("#");
}

function filledCount(cells: readonly string[]): number {
  return cells.filter((cell) => cell !== "").length;
}

/** The names of the columns, with those that are missing or repeated made up. */
export function uniqueNames(
  { names }: Pick<Header, "names">,
  free: FreeNames,
  warn: (problem: string) => void,
): string[] {
  const seen = new Set<string>();
  return names.map((name, i) => {
    if (name === "") return free.take(`field_${i + 1}`);
    const unique = seen.has(name) ? free.take(name) : name;
    if (unique !== name) warn(`column ${i + 1} has the name ${name} again, and is called ${unique}`);
    seen.add(name);
    return unique;
  });
}
