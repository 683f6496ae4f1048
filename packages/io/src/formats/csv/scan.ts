import type { ScanHints, SimpleFeatureType } from "@geo/feature";
import type { ColumnBuilder } from "@geo/feature/batch";
import { BatchBuilder, type FeatureBatch } from "@geo/feature/batch";
import type { GeometryColumnBuilder, NumberColumnBuilder } from "@geo/feature/internal";
import { type CellDecoder, cellDecoder, holdsPlainNumbers } from "./cell-decoder.js";
import type { DataRows, Table } from "./data-rows.js";
import { MAX_DIGITS, PlainRun } from "./plain-run.js";
import { plainLimits, pointDecoder } from "./point-decoder.js";
import { columnsOf, type Note, type Reading, type Source } from "./reading.js";
import { WktColumn } from "./wkt-column.js";

export interface Scan extends Pick<ScanHints, "properties" | "lends"> {
  readonly schema: SimpleFeatureType;
  readonly firstNumber: number;
  /** Moves `rows` to the next row of data. */
  next(): boolean;
  /** Reads a run of plain rows, whose cells are to have at most so many decimal places. */
  nextRun(run: PlainRun, places: Int8Array): boolean;
  /** Called before each batch is given. */
  check?(): void;
  note(note: Note): void;
}

/** How to go through rows that need no checking. */
export function plainRows(rows: DataRows): Pick<Scan, "next" | "nextRun"> {
  return {
    next: () => rows.next(),
    nextRun(run: PlainRun, places: Int8Array): boolean {
      run.places.set(places);
      return run.read();
    },
  };
}

/** Decodes the attributes that are wanted, straight from the bytes into their columns. */
export function* scanRows(rows: DataRows, table: Table, reading: Reading, scan: Scan): Generator<FeatureBatch, void> {
  const builder = new BatchBuilder(scan.schema, scan.properties, scan.lends);
  const run = new PlainRun(rows, table);
  const places = run.places.slice();
  const attributes = builder.columns.flatMap((column, i) => {
    if (!column) return [];
    const source = reading.sources[i];
    const decode = decoderOf(source, column, reading, scan.note);
    return [{ source, decode, copy: copierOf(source, column, reading, run, places) }];
  });
  const others = attributes.filter(({ copy }) => !copy);
  const otherCells = columnsOf(others.map(({ source }) => source));
  let number = scan.firstNumber;

  function addRun(): void {
    for (const { copy } of attributes) copy?.();
    if (others.length === 0) builder.endRows(number, run.length);
    for (let row = 0; row < run.length && others.length > 0; row++) {
      run.visit(row, otherCells);
      for (const { decode } of others) decode(rows);
      builder.endRow(number + row);
    }
    number += run.length;
  }

  const batches = builder.read(() => {
    if (!scan.next()) return false;
    for (const { decode } of attributes) decode(rows);
    builder.endRow(number++);
    if (run.isDue() && scan.nextRun(run, places)) addRun();
    return true;
  });
  for (const batch of batches) {
    scan.check?.();
    yield batch;
  }
}

function decoderOf(source: Source, column: ColumnBuilder, reading: Reading, note: Scan["note"]): CellDecoder {
  const { file, names, types, options } = reading;
  if ("cells" in source) return cellDecoder(source.cells, types[source.cells], options, column);
  if ("point" in source) return pointDecoder(source.point, { ...reading, note }, column as GeometryColumnBuilder);
  const wkt = new WktColumn(source.wkt, names[source.wkt], file, options, (text) => note({ kind: text, text }));
  return (rows) => column.add(wkt.decode(rows));
}

/** For an attribute that is made of plain numbers: demands those of each run, and gives the function that adds them. */
function copierOf(
  source: Source,
  column: ColumnBuilder,
  reading: Reading,
  run: PlainRun,
  places: Int8Array,
): (() => void) | undefined {
  if ("cells" in source && holdsPlainNumbers(reading.types[source.cells], reading.options)) {
    places[source.cells] = MAX_DIGITS;
    return () => (column as NumberColumnBuilder).addNumbers(run.numbers(source.cells));
  }
  const limits = "point" in source && plainLimits(source.point, reading);
  if (!limits) return undefined;
  const { x, y } = source.point;
  places[x] = places[y] = MAX_DIGITS;
  [run.limits[x], run.limits[y]] = limits;
  return () => (column as GeometryColumnBuilder).addPoints(run.numbers(x), run.numbers(y));
}
