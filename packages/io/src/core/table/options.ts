import { suggestName } from "@geo/referencing/internal";
import { FormatError } from "../format-error.js";

/** How the rows of a CSV file or a sheet are read. Everything is found from the file unless it is given here. */
export interface TableOptions {
  /** The line, from 1, that names the columns; 0 if none does. */
  readonly headerLine?: number;
  /** Lines, from 1, that are not data, such as a row of units. */
  readonly skipLines?: readonly number[];
  /** The columns of a point's coordinates. */
  readonly xColumn?: string;
  readonly yColumn?: string;
  readonly zColumn?: string;
  /** The column of geometries, as WKT. */
  readonly wktColumn?: string;
  /** The decimal mark. The other one then groups thousands. */
  readonly decimal?: "." | ",";
  /** How to read 01/02/2024: day first, or month first. */
  readonly dateOrder?: "dmy" | "mdy";
  /** False keeps dates and times as the text that they are in the file. */
  readonly inferDates?: boolean;
  /** Columns that stay text, whatever they look like. */
  readonly textColumns?: readonly string[];
  /** The texts that mean "no value" in every column, instead of NA, NULL and the like in those that are not text. */
  readonly nullValues?: readonly string[];
}

export function checkTableOptions({ decimal, dateOrder, headerLine }: TableOptions, file: string): void {
  checkChoice("decimal", decimal, [".", ","], file);
  checkChoice("dateOrder", dateOrder, ["dmy", "mdy"], file);
  if (headerLine === undefined || (Number.isInteger(headerLine) && headerLine >= 0)) return;
  const problem = `the "headerLine" option must be a line's number, or 0, not ${headerLine}`;
  throw new FormatError("INVALID_OPTION", problem, { file, option: "headerLine" });
}

export function checkChoice(option: string, value: string | undefined, choices: readonly string[], file: string): void {
  if (value === undefined || choices.includes(value)) return;
  const problem = `the "${option}" option must be "${choices.join('" or "')}", not ${JSON.stringify(value)}`;
  throw new FormatError("INVALID_OPTION", problem + suggestName(value, choices), { file, option });
}
