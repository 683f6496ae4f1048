import { type Layout, type ParseWKBOptions, parseWKB } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { checkCount } from "./checks.js";
import { ROW_LAYOUTS, ROW_TYPES } from "./geometry-column.js";
import type { GeometryColumnBuilder } from "./geometry-column-builder.js";
import { EWKB_M, EWKB_SRID, EWKB_Z, LINE, MULTI, POINT, POLYGON } from "./wkb-codes.js";

type FlatType = Parameters<GeometryColumnBuilder["begin"]>[0];

/**
 * Adds a row to a column from the WKB (OGC, ISO or EWKB) between two offsets, as `parseWKB` would read it, and with its
 * errors. Use one view for many rows: plain little-endian shapes are then read without making any object.
 */
export function readWKBRow(
  column: GeometryColumnBuilder,
  view: DataView,
  start: number,
  end: number,
  options?: ParseWKBOptions,
): void {
  if (column?.cancel === undefined) checkKind("column", column, ["a GeometryColumnBuilder", "cancel"]);
  if (view?.getFloat64 === undefined) checkKind("view", view, ["a DataView", "getFloat64"]);
  checkCount("end", end, view.byteLength);
  checkCount("start", start, end);
  if (readPlain(column, view, start, end)) return;
  column.cancel();
  column.add(parseWKB(new Uint8Array(view.buffer, view.byteOffset + start, end - start), options));
}

/** False for all that is rare or wrong: collections, curves, empty parts, the other byte order, damage. */
function readPlain(column: GeometryColumnBuilder, view: DataView, start: number, end: number): boolean {
  if (start + 9 > end || view.getUint8(start) !== 1) return false;
  const word = view.getInt32(start + 1, true);
  const code = word & ~(EWKB_Z | EWKB_M | EWKB_SRID);
  const type = code % 1000;
  if (type < POINT || type > POLYGON + MULTI || code >= 4000) return false;
  const layout: Layout = ROW_LAYOUTS[(code / 1000) | 0 | (word & EWKB_Z ? 1 : 0) | (word & EWKB_M ? 2 : 0)];
  let at = start + (word & EWKB_SRID ? 9 : 5);
  if (type === POINT && layout === "XY") {
    if (at + 16 !== end || Number.isNaN(view.getFloat64(at, true))) return false;
    column.addPoint(view.getFloat64(at, true), view.getFloat64(at + 8, true));
    return true;
  }
  column.begin(ROW_TYPES[type] as FlatType, layout);
  if (type <= POLYGON) at = readPart(column, type, 8 * layout.length, view, at, end);
  else {
    if (at + 4 > end) return false;
    const memberWord = (word & ~EWKB_SRID) - MULTI;
    let members = view.getUint32(at, true);
    for (at += 4; members > 0; members--) {
      if (at < 0 || at + 5 > end || view.getUint8(at) !== 1 || view.getInt32(at + 1, true) !== memberWord) return false;
      at = readPart(column, type - MULTI, 8 * layout.length, view, at + 5, end);
    }
  }
  if (at !== end) return false;
  column.end();
  return true;
}

/** Reads a point, a line or a polygon whose vertices have `size` bytes. Returns its end, or -1 if it is not plain. */
function readPart(
  column: GeometryColumnBuilder,
  type: number,
  size: number,
  view: DataView,
  start: number,
  end: number,
): number {
  if (start + 8 > end || (type === POINT && Number.isNaN(view.getFloat64(start, true)))) return -1;
  let paths = type === POLYGON ? view.getUint32(start, true) : 1;
  let at = type === POLYGON ? start + 4 : start;
  if (paths === 0) return -1;
  for (; paths > 0; paths--) {
    if (at + 4 > end) return -1;
    const count = type >= LINE ? view.getUint32(at, true) : 1;
    if (type >= LINE) at += 4;
    if (count === 0 || at + count * size > end) return -1;
    column.addVerticesFrom(view, at, count);
    column.endPath();
    at += count * size;
  }
  column.endPart();
  return at;
}
