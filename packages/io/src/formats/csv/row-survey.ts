import { Asides } from "./asides.js";
import type { ColumnSurvey } from "./column-survey.js";
import type { DataRows, Table } from "./data-rows.js";
import { ANY, type PlainRun } from "./plain-run.js";
import { QUOTES_HINT } from "./row-reader.js";
import type { WktColumn } from "./wkt-column.js";

/** Is shown each row of a table, and shows its cells to their columns. */
export class RowSurvey {
  readonly asides: Asides | undefined;
  /** The rows of data. */
  count = 0;
  /** Whether a row that may be a total or a note was not judged, as it will be once it is known to be data. */
  hasPutOff = false;
  hasMultiline = false;
  readonly #columns: readonly (ColumnSurvey | undefined)[];
  readonly #geometries: readonly WktColumn[];
  readonly #named: number;
  readonly #maySwallow: boolean;
  #shortLine = 0;
  #swallowingLine = 0;

  /** A column without a survey is not looked at. */
  constructor(
    table: Table,
    columns: readonly (ColumnSurvey | undefined)[],
    geometries: readonly WktColumn[],
    hasOnlyData: boolean,
  ) {
    this.asides = hasOnlyData ? undefined : new Asides(table);
    this.#columns = columns;
    this.#geometries = geometries;
    this.#named = table.header.names.findLastIndex((header) => header !== "") + 1;
    this.#maySwallow = table.delimiter === "\t" && table.declared.length === 0 && this.#named > 1;
  }

  /** Takes a row of any width, and says whether it is taken for data. */
  take(rows: DataRows): boolean {
    const { asides } = this;
    if (asides?.take(rows)) {
      this.hasPutOff = true;
      return false;
    }
    rows.checkWidth();
    this.count++;
    if (rows.length < this.#named) this.#shortLine ||= rows.line;
    if (rows.isMultiline) this.#takeMultiline(rows);
    const columns = this.#columns;
    const length = Math.min(rows.length, columns.length);
    for (let i = 0; i < length; i++) if (!rows.isEmpty(i)) columns[i]?.observe(rows, i);
    if (this.#geometries.length === 0) return true;
    if (asides?.isLabelled) this.hasPutOff = true;
    else for (const geometry of this.#geometries) geometry.observe(rows);
    return true;
  }

  /** Takes a run of plain rows, if one follows. `places` is what another reader of the run demands of its cells. */
  takeRun(rows: DataRows, run: PlainRun, places?: Int8Array, until?: number): boolean {
    if (this.#geometries.length > 0 || this.asides?.isIdle === false) return false;
    const columns = this.#columns;
    for (let i = 0; i < columns.length; i++) {
      const own = columns[i]?.harmlessPlaces ?? ANY;
      run.places[i] = own === ANY ? (places?.[i] ?? ANY) : own;
    }
    if (!run.read(until)) return false;
    this.count += run.length;
    const others: number[] = [];
    for (let i = 0; i < columns.length; i++) {
      if (columns[i]?.harmlessPlaces === ANY) others.push(i);
      else columns[i]?.count(run.countNumbers(i));
    }
    if (others.length > 0) this.#observeRun(rows, run, others);
    return true;
  }

  /** What there is to say of the rows, once they have all been shown. */
  remarks({ repeatedHeader }: DataRows): string[] {
    const [swallowing, short] = [this.#swallowingLine, this.#shortLine];
    const remedy = 'the "skipLines" option leaves out lines that are not data';
    return [
      swallowing && `quotes on line ${swallowing} put what looks like rows in one cell; ${QUOTES_HINT}`,
      repeatedHeader && `line ${repeatedHeader} repeats the header, and rows like it are left out`,
      short && `line ${short} has fewer cells than the header, and rows like it end in nulls; ${remedy}`,
    ].filter((remark) => remark !== 0);
  }

  /** Whether the rows so far are nothing but data, of which there is nothing to say. */
  isPlain(rows: DataRows): boolean {
    return !this.hasPutOff && !this.asides?.hasSeenAny && this.remarks(rows).length === 0;
  }

  #observeRun(rows: DataRows, run: PlainRun, indices: readonly number[]): void {
    for (let row = 0; row < run.length; row++) {
      run.visit(row, indices);
      for (const i of indices) if (!rows.isEmpty(i)) this.#columns[i]?.observe(rows, i);
    }
  }

  #takeMultiline(rows: DataRows): void {
    this.hasMultiline = true;
    // Text seldom has tabs, so a row's worth of them in a cell of several lines shows two stray quotes.
    const holdsRow = (text: string): boolean => text.split("\t").length >= this.#named;
    if (this.#maySwallow && rows.texts().some(holdsRow)) this.#swallowingLine ||= rows.line;
  }
}
