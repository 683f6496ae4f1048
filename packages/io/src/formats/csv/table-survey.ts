import { createPacer, type TaskOptions } from "@geo/feature";
import { FormatError } from "../../core/format-error.js";
import { sliceSource } from "../../core/storage/byte-source.js";
import { TextSource } from "../../core/text/text-source.js";
import { ColumnSurvey } from "./column-survey.js";
import { conventionsOf } from "./column-type.js";
import { type Cut, canBeCut, firstCut, lineStartFrom, markAfter } from "./cuts.js";
import { DataRows, type Table } from "./data-rows.js";
import type { CSVReadOptions } from "./options.js";
import { PlainRun } from "./plain-run.js";
import { RowSurvey } from "./row-survey.js";
import { SIZES } from "./sizes.js";
import { WktColumn } from "./wkt-column.js";

type Warn = (problem: string) => void;

/** What is known of the columns before their cells are seen. */
export interface ColumnPlan {
  readonly names: readonly string[];
  readonly wkt: readonly number[];
  readonly text: ReadonlySet<number>;
  /** Whether no row can be a total or a note. */
  readonly hasOnlyData: boolean;
}

/** What one pass over a table finds. */
export interface TableSurvey {
  /** The table that was surveyed, which may skip more lines than the one asked for. */
  readonly table: Table;
  readonly count: number;
  readonly columns: readonly ColumnSurvey[];
  readonly geometries: readonly WktColumn[];
  readonly cuts: readonly Cut[];
}

/** Shows every cell to its column. Totals and notes are left out. */
export async function surveyTable(
  table: Table,
  plan: ColumnPlan,
  options: CSVReadOptions & TaskOptions,
  warn: Warn,
): Promise<TableSurvey> {
  const { rows, survey, columns, geometries } = start(table, plan, options, warn);
  const { size } = table.text.source;
  const pacer = createPacer(options, size);
  const cuts = [firstCut(table)];
  let nextCut = canBeCut(table) ? markAfter(0, size) : Infinity;
  const run = new PlainRun(rows, table);
  while (rows.nextOfAnyWidth()) {
    if (survey.take(rows) && run.isDue()) survey.takeRun(rows, run, undefined, nextCut);
    const { position } = rows;
    if (position >= nextCut && position < size) {
      cuts.push({ position, line: rows.nextLine, number: survey.count + 1 });
      nextCut = markAfter(position, size);
    }
    if (pacer.isDue()) await pacer.pause(rows.window.bytesRead);
  }

  const { mark } = conventionsOf(columns, table.delimiter);
  const usual = options.decimal ?? mark ?? (table.delimiter === ";" ? "," : ".");
  const marks = columns.map(({ numbers }) => (numbers.size === 1 ? [...numbers.keys()][0] : usual));
  const lines = (await survey.asides?.finish(marks, pacer, warn)) ?? [];
  if (lines.length > 0 || survey.hasPutOff) {
    const skipLines = new Set([...table.skipLines, ...lines]);
    return surveyTable({ ...table, skipLines }, { ...plan, hasOnlyData: true }, options, warn);
  }
  for (const remark of survey.remarks(rows)) warn(remark);
  return { table, count: survey.count, columns, geometries, cuts };
}

/** A survey of the first rows of a large table, if they are so plain that the rest are likely to be the same. */
export function surveyFirstRows(table: Table, plan: ColumnPlan, options: CSVReadOptions): TableSurvey | undefined {
  const { source, charset, start: from } = table.text;
  if (table.skipLines.size > 0 || /^utf-(16|32)/.test(charset.name)) return undefined;
  const end = lineStartFrom(table, SIZES.head);
  if (end === undefined) return undefined;
  const head = { ...table, text: new TextSource(sliceSource(source, 0, end), charset, from) };
  const { rows, survey, columns, geometries } = start(head, plan, options, () => {});
  try {
    const run = new PlainRun(rows, head);
    while (rows.nextOfAnyWidth()) if (survey.take(rows) && run.isDue()) survey.takeRun(rows, run);
  } catch (error) {
    // It may only have been cut inside quotes. If not, the whole survey meets the fault too.
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  const isPlain = survey.isPlain(rows) && !survey.hasMultiline;
  return isPlain ? { table, count: survey.count, columns, geometries, cuts: [] } : undefined;
}

function start(
  table: Table,
  { names, wkt, text, hasOnlyData }: ColumnPlan,
  options: CSVReadOptions,
  warn: Warn,
): { rows: DataRows; survey: RowSurvey } & Pick<TableSurvey, "columns" | "geometries"> {
  const columns = names.map((_, i) => new ColumnSurvey(options, text.has(i) || wkt.includes(i)));
  const geometries = wkt.map((i) => new WktColumn(i, names[i], table.text.source.name, options, warn));
  return {
    rows: new DataRows(table),
    survey: new RowSurvey(table, columns, geometries, hasOnlyData),
    columns,
    geometries,
  };
}
