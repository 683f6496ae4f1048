import { dateBindingOf } from "@geo/feature/internal";
import { holdsGeometry, namesCoordinates } from "./geometry-columns.js";
import { isNullMarker } from "./null-marker.js";
import { type SampleRow, valuesOf } from "./sample-row.js";
import { isoSpelling } from "./spelled-date.js";
import { isNumber, isYear, parseAngle } from "./spelled-number.js";

const UNIT = new RegExp(
  String.raw`^(?:[([].*[)\]]|[%‰°º].?|(?:dec(?:imal|\.)? ?)?deg(?:rees?)?(?:[ _]\w+)?|dd|utc|units?|number|count|persons?` +
    String.raw`|percent|years?|met(?:er|re)s?|feet|(?:[kcm]?m|ft|mi|ha|[kmµu]?g|t|m?s|h|min|l|[hk]?pa|eur|usd)[23²³]?(?:[/ ]\S+)?)$`,
  "i",
);
/** A ruler as databases print it, a tag of the Humanitarian Exchange Language, or a width and type of the USGS. */
const ANNOTATION = /^(?::?[-=]{3,}:?|#[a-z_]+(?: ?\+\w+)*|\d+[sdn])$/;
/** How the US Census Bureau joins the parts of a label, in the row below its codes. */
const CENSUS_LABEL = /\w!!\w/;

/** Of e-mail, or of the web. */
const ADDRESS = /^(?:https?:\/\/\S+|[^\s@]+@[^\s@.]+\.[^\s@]+)$/;
/** Usual names of columns of short codes, which look like the codes themselves. */
const NAMES_CODES = /^(?:ID|ISO|ST|CC|CCY|CUR|IOC)$/;

/** Whether the row where the names should be is like those below it, in every column whose cells are not just words. */
export function isLikeData(row: SampleRow, below: readonly SampleRow[]): boolean {
  const { cells } = row;
  if (namesCoordinates(cells) || (row.isAllQuoted && below.some((other) => !other.isAllQuoted))) return false;
  if (below.length === 0) return cells.some((cell) => holdsGeometry(cell) || (isNumber(cell) && /[.,]/.test(cell)));
  const telling = [...cells.keys()].filter((i) => !isNullMarker(cells[i]) && kindOfColumn(below, i) !== undefined);
  if (telling.length === 0 || telling.some((i) => kindOf(cells[i]) !== kindOfColumn(below, i))) return false;
  const namesYears = telling.every((i) => isYear(cells[i])) && !telling.every((i) => valuesOf(below, i).some(isYear));
  const countsUp = (line: readonly string[]): boolean => telling.every((i, k) => +line[i] === +line[telling[0]] + k);
  // Such as ages or months across the top.
  const namesSteps = telling.length > 3 && countsUp(cells) && !countsUp(below[0].cells);
  return !namesYears && !namesSteps;
}

/** A cell among names that are all words which seems rather to be a value of its column, if there is one. */
export function findValueAmongNames({ cells }: SampleRow, below: readonly SampleRow[]): string | undefined {
  // A column of numbers or dates under a word shows that the word is a name.
  if (cells.some((cell, i) => cell !== "" && kindOfColumn(below, i) !== undefined)) return undefined;
  const others = below.filter((row) => row.cells.some((cell, i) => cell !== cells[i]));
  const areCapitals = cells.every((cell) => cell === cell.toUpperCase());
  return cells.find((cell, i) => {
    const values = valuesOf(others, i);
    if (cell === "" || values.length === 0) return false;
    if (values.includes(cell) || ADDRESS.test(cell)) return true;
    const isAlike = (value: string): boolean => value.length === cell.length && /^[A-Z]{2,3}$/.test(value);
    return !areCapitals && !NAMES_CODES.test(cell) && [cell, ...values].every(isAlike);
  });
}

/** Whether the row below the names says more about the columns, such as their units. */
export function describesColumns({ cells }: SampleRow, below: readonly SampleRow[]): boolean {
  const filled = cells.filter((cell) => !isNullMarker(cell));
  if (cells.every((cell) => cell === "" || cell === "-")) return cells[0] === "";
  if (filled.length > 1 && filled.every((cell) => ANNOTATION.test(cell))) {
    return !below[0]?.cells.some((cell) => ANNOTATION.test(cell));
  }
  const numeric = cells.filter((cell, i) => !isNullMarker(cell) && kindOfColumn(below, i) === "number");
  if (numeric.length === 0 || filled.some(isNumber)) return false;
  if (numeric.every((cell) => CENSUS_LABEL.test(cell))) return true;
  const units = filled.filter((cell) => UNIT.test(cell)).length;
  return numeric.some((cell) => UNIT.test(cell)) && (numeric.length > 1 || units === filled.length);
}

/** What most of a column's cells are, unless they are words. */
function kindOfColumn(rows: readonly SampleRow[], column: number): string | undefined {
  const kinds = valuesOf(rows.slice(0, 20), column).flatMap((cell) => (isNullMarker(cell) ? [] : [kindOf(cell)]));
  return kinds.find((kind) => 2 * kinds.filter((other) => other === kind).length > kinds.length);
}

/** A code's kind is its pattern, such as "A99". Words have none. */
function kindOf(text: string): string | undefined {
  if (isNumber(text)) return "number";
  if (holdsGeometry(text)) return "geometry";
  if (text.length > 60) return undefined;
  if (dateBindingOf(isoSpelling(text, "dmy")) ?? dateBindingOf(isoSpelling(text, "mdy"))) return "date";
  if (!Number.isNaN(parseAngle(text, "NS")) || !Number.isNaN(parseAngle(text, "EW"))) return "number";
  return /^[A-Z\d_-]*\d\d[A-Z\d_-]*$/.test(text) ? text.replace(/[A-Z]/g, "A").replace(/\d/g, "9") : undefined;
}
