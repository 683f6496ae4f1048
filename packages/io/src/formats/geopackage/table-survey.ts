import type { GeometryBinding, Pacer } from "@geo/feature";
import { CellSurvey } from "../../core/binary/cell-survey.js";
import { hasPlace, typeOfBlob } from "./geometry-blob.js";
import { type Database, quote } from "./sqlite/database.js";
import type { Table, TableColumn } from "./table.js";

/** What a table really holds. SQLite lets any column hold any value, and GDAL lets any layer hold any geometry. */
export interface TableSurvey {
  readonly count: number;
  /** How many geometries have a place. */
  readonly placed: number;
  readonly geometryBinding: GeometryBinding;
  readonly columns: readonly CellSurvey[];
}

/** Rows are looked at so many at a time, by a function that does not await, which is compiled sooner. */
const SLICE = 64;

export async function surveyTable(database: Database, table: Table, pacer: Pacer): Promise<TableSurvey> {
  const columns = table.columns.map(({ binding }: TableColumn): CellSurvey => new CellSurvey(binding));
  const doubtful = [...columns.keys()].filter((i: number): boolean => table.columns[i].binding !== "String");
  const names = doubtful.map((i: number): string => quote(table.columns[i].name));
  const selection = [table.geometry ? quote(table.geometry.name) : "NULL", ...names].join();
  const rows = database.prepare(`SELECT ${selection} FROM ${quote(table.name)}`);
  let geometryBinding = table.geometry?.binding ?? "Geometry";
  let count = 0;
  let placed = 0;
  rows.place = (): string => `layer ${table.name}, record ${count + 1}`;
  /** Says whether there may be more. */
  function surveySlice(): boolean {
    for (const end = count + SLICE; count < end; count++) {
      if (!rows.step()) return false;
      const blob = rows.get(0);
      if (hasPlace(blob)) placed++;
      if (blob !== null && (typeOfBlob(blob) ?? geometryBinding) !== geometryBinding) geometryBinding = "Geometry";
      for (let i = 0; i < doubtful.length; i++) {
        const cell = rows.get(i + 1);
        if (cell !== null) columns[doubtful[i]].add(cell);
      }
    }
    return true;
  }
  try {
    while (surveySlice()) if (pacer.isDue()) await pacer.pause(count);
  } finally {
    rows.close();
  }
  return { count, placed, geometryBinding, columns };
}
