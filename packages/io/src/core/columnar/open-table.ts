import { type Column, valueAt } from "@geo/feature/batch";
import { createColumnBuilder } from "@geo/feature/internal";
import { SAMPLE_ROWS } from "../table/sample-row.js";
import { planTable, type TableOptions, type TablePlan } from "./plan-table.js";
import type { StoredColumn } from "./stored-column.js";
import { type Group, type OpenCursor, TableScanner } from "./table-scanner.js";

/** What a format knows of a file once it has read its schema. */
export interface TableFile<G extends Group> {
  readonly name: string;
  readonly baseName: string;
  readonly columns: readonly StoredColumn[];
  readonly metadata: ReadonlyMap<string, string>;
  readonly groups: readonly G[];
  /** Gets ready to read some columns of a group. */
  load(group: G, columns: readonly number[]): OpenCursor | Promise<OpenCursor>;
  warn(message: string): void;
}

export interface OpenTable extends TablePlan {
  readonly scanner: TableScanner;
  readonly count: number;
}

/** Finds a table's feature type, and makes its scanner. */
export async function openTable<G extends Group>(file: TableFile<G>, options: TableOptions): Promise<OpenTable> {
  const { name, baseName, columns, metadata, groups } = file;
  async function sample(indices: readonly number[]): Promise<Column[]> {
    const builders = indices.map((index) => createColumnBuilder(columns[index].meaning.binding));
    const group = groups.find(({ rows }) => rows > 0);
    if (group && indices.length > 0) {
      const scanner = await scannerOfColumns(file, options);
      for (const run of scanner.read(group, await file.load(group, indices), indices, 0, SAMPLE_ROWS)) {
        for (const [k, index] of indices.entries()) {
          for (let row = 0; row < run.length; row++) builders[k].add(valueAt(run.columns[index], row));
        }
      }
    }
    return builders.map((builder) => builder.finish());
  }
  const warn = (problem: string): void => file.warn(`${name}: ${problem}`);
  const plan = await planTable({ file: name, baseName, columns, metadata, sample, warn }, options);
  const count = groups.reduce((sum, { rows }) => sum + rows, 0);
  return { ...plan, count, scanner: await TableScanner.create(plan.reading, file.warn) };
}

/** For a look at stored columns, before there is a feature type. It warns of nothing. */
export function scannerOfColumns(
  { name, columns }: Pick<TableFile<Group>, "name" | "columns">,
  { encoding, maxUnzippedSize }: TableOptions,
): Promise<TableScanner> {
  const names = columns.map((column) => column.name);
  return TableScanner.create({ file: name, names, sources: [], encoding, maxUnzippedSize }, () => {});
}
