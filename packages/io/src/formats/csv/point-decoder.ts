import type { GeometryColumnBuilder } from "@geo/feature/internal";
import { Point } from "@geo/geometry";
import { DecimalReader } from "../../core/decimal/decimal-reader.js";
import { whyNoPoint } from "../../core/table/angle-doubts.js";
import { type PointColumns, splitPair } from "../../core/table/geometry-columns.js";
import { isNullMarker } from "../../core/table/null-marker.js";
import { parseDegrees, plainNumber } from "../../core/table/spelled-number.js";
import type { CellDecoder } from "./cell-decoder.js";
import { markOf } from "./column-type.js";
import type { DataRows } from "./data-rows.js";
import type { Note, Reading } from "./reading.js";

interface PointContext extends Reading {
  note(note: Note): void;
}

/** Makes the rows' points. A row whose coordinates are blank, unreadable or impossible has none. */
export function pointDecoder(
  { x, y, z, first, perDegree }: PointColumns,
  context: PointContext,
  column: GeometryColumnBuilder,
): CellDecoder {
  const { names, options, inDegrees } = context;
  function readerOf(index: number, hemispheres: "EW" | "NS"): (rows: DataRows) => number {
    const place = (first === "x") === (hemispheres === "EW") ? 0 : 1;
    if (first) return (rows: DataRows): number => Number(splitPair(rows.text(index).trim())?.[place]);
    const read = ordinateReader(index, inDegrees && !perDegree ? hemispheres : undefined, context);
    return perDegree ? (rows: DataRows): number => read(rows) / perDegree : read;
  }
  const readX = readerOf(x, "EW");
  const readY = readerOf(y, "NS");
  const readZ = z === undefined ? undefined : ordinateReader(z, undefined, context);
  const [maxX, maxY] = limitsOf(inDegrees);
  const reported = new Set<string>();

  const swapped = inDegrees && x !== y ? [readerOf(y, "EW"), readerOf(x, "NS")] : undefined;

  function report(rows: DataRows, east: number, north: number): void {
    const fitsSwapped = swapped !== undefined && Math.abs(swapped[0](rows)) <= 180 && Math.abs(swapped[1](rows)) <= 90;
    const problem = whyNoPoint(east, north, fitsSwapped);
    if (reported.has(problem)) return;
    const texts = [x, y].map((index) => rows.text(index).trim());
    if (texts.every((text) => isNullMarker(text, options))) return;
    reported.add(problem);
    const cells = [...new Set([x, y])].map((index, i) => `${names[index]} ${JSON.stringify(texts[i].slice(0, 40))}`);
    context.note({
      kind: problem,
      line: rows.line,
      text: `${cells.join(" and ")} ${problem}, so rows like it have no geometry`,
    });
  }

  return (rows: DataRows): void => {
    const east = readX(rows);
    const north = readY(rows);
    if (!(Math.abs(east) <= maxX && Math.abs(north) <= maxY)) {
      report(rows, east, north);
      column.addNull();
      return;
    }
    const height = readZ ? readZ(rows) : Number.NaN;
    if (Number.isFinite(height)) column.add(new Point([east, north, height], "XYZ"));
    else column.addPoint(east, north);
  };
}

/** The greatest size of x and of y, if two plain numbers within them are all that it takes to make a point. */
export function plainLimits(
  { x, y, z, first, perDegree }: PointColumns,
  reading: Reading,
): readonly number[] | undefined {
  const { inDegrees } = reading;
  const isPlain = !first && !perDegree && z === undefined && [x, y].every((i) => readsPlainly(i, inDegrees, reading));
  return isPlain ? limitsOf(inDegrees) : undefined;
}

function limitsOf(inDegrees: boolean): readonly number[] {
  return inDegrees ? [360, 90] : [Number.MAX_VALUE, Number.MAX_VALUE];
}

/** Whether a cell such as 12.345 is the number that it seems to be. */
function readsPlainly(index: number, isAngle: boolean, { types, options }: Reading): boolean {
  return !options.nullValues && (isAngle || (types[index].mark ?? options.decimal) === ".");
}

/** One odd cell makes a column text, but must not cost the other rows their points; so this does not need its type. */
function ordinateReader(
  index: number,
  hemispheres: "EW" | "NS" | undefined,
  reading: Reading,
): (rows: DataRows) => number {
  const { types, conventions, options } = reading;
  const decimals = new DecimalReader();
  const mark = types[index].mark ?? options.decimal;
  const isQuick = readsPlainly(index, hemispheres !== undefined, reading);
  function parse(text: string): number {
    if (hemispheres) return parseDegrees(text, hemispheres);
    const byPoint = plainNumber(text, ".");
    const byComma = plainNumber(text, ",");
    const isPlain = byPoint === undefined || byComma === undefined || byPoint === byComma;
    if (mark === undefined && isPlain) return Number(byPoint ?? byComma);
    const chosen = mark ?? markOf(text, conventions);
    return chosen === undefined ? Number.NaN : Number(chosen === "." ? byPoint : byComma);
  }
  return (rows: DataRows): number => {
    if (rows.isEmpty(index)) return Number.NaN;
    if (isQuick) {
      const value = decimals.read(rows.window.bytes, rows.starts[index]);
      if (decimals.end === rows.ends[index]) return value;
    }
    const text = rows.text(index).trim();
    return isNullMarker(text, options) ? Number.NaN : parse(text);
  };
}
