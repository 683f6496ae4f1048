import { toWKB } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { checkCount, checkGeometryColumn } from "./checks.js";
import { type GeometryColumn, layoutAt, ROW_LAYOUTS } from "./geometry-column.js";
import { EWKB_M, EWKB_SRID, EWKB_Z, LINE, MULTI, POINT, POLYGON } from "./wkb-codes.js";

const HEADER_SIZE = 5;

/** How many bytes `writeWKBRow` writes for a row: none for null. An SRID takes four more. */
export function wkbSizeAt(column: GeometryColumn, row: number): number {
  checkGeometryColumn(column);
  checkCount("row", row, column.types.length - 1);
  const { types, rowOffsets, partOffsets, pathOffsets } = column;
  const collection = column.collections?.get(row);
  if (collection) return toWKB(collection).length;
  if (types[row] === 0) return 0;
  const isMulti = types[row] > MULTI;
  const type = isMulti ? types[row] - MULTI : types[row];
  const first = partOffsets[rowOffsets[row]];
  const last = partOffsets[rowOffsets[row + 1]];
  const members = isMulti ? rowOffsets[row + 1] - rowOffsets[row] : 1;
  const vertices = type === POINT ? members : pathOffsets[last] - pathOffsets[first];
  const counts = (isMulti ? 1 : 0) + (type === POINT ? 0 : members) + (type === POLYGON ? last - first : 0);
  return HEADER_SIZE * (isMulti ? members + 1 : 1) + 4 * counts + 8 * layoutAt(column, row).length * vertices;
}

/**
 * Writes a row at an offset as little-endian ISO WKB, or with an SRID as EWKB, and returns its end. The bytes are those
 * of `toWKB`, but no object is made. `wkbSizeAt` says how much room it needs.
 */
export function writeWKBRow(column: GeometryColumn, row: number, view: DataView, start: number, srid?: number): number {
  if (view?.setFloat64 === undefined) checkKind("view", view, ["a DataView", "setFloat64"]);
  if (srid !== undefined) checkCount("srid", srid);
  const size = wkbSizeAt(column, row);
  if (size === 0) return start;
  checkCount("start", start, view.byteLength - size - (srid === undefined ? 0 : 4));
  const collection = column.collections?.get(row);
  if (collection) {
    const bytes = toWKB(collection, { srid });
    new Uint8Array(view.buffer, view.byteOffset).set(bytes, start);
    return start + bytes.length;
  }
  const type = column.types[row];
  const layout = column.layout === "XY" ? 0 : ROW_LAYOUTS.indexOf(layoutAt(column, row));
  const flags = srid === undefined ? 1000 * layout : (layout & 1 ? EWKB_Z : 0) | (layout & 2 ? EWKB_M : 0);
  const first = column.rowOffsets[row];
  const last = column.rowOffsets[row + 1];
  let at = writeHeader(view, start, flags + type + (srid === undefined ? 0 : EWKB_SRID));
  if (srid !== undefined) at = writeInteger(view, at, srid);
  if (type <= MULTI) return writePart(column, first, last, type, layout, view, at);
  at = writeInteger(view, at, last - first);
  for (let part = first; part < last; part++) {
    at = writePart(column, part, part + 1, type - MULTI, layout, view, writeHeader(view, at, flags + type - MULTI));
  }
  return at;
}

/** Writes the one part from `part` up to `next`, or an empty one if they are the same. */
function writePart(
  { partOffsets, pathOffsets, coordinates, layout: { length: stride } }: GeometryColumn,
  part: number,
  next: number,
  type: number,
  layout: number,
  view: DataView,
  start: number,
): number {
  const first = partOffsets[part];
  const last = partOffsets[next];
  let at = start;
  if (type === POINT && first === last) {
    for (let i = 0; i < ROW_LAYOUTS[layout].length; i++, at += 8) view.setFloat64(at, NaN, true);
  } else if (type === POLYGON || first === last) at = writeInteger(view, at, last - first);
  for (let path = first; path < last; path++) {
    if (type >= LINE) at = writeInteger(view, at, pathOffsets[path + 1] - pathOffsets[path]);
    for (let i = stride * pathOffsets[path], end = stride * pathOffsets[path + 1]; i < end; i += stride) {
      view.setFloat64(at, coordinates[i], true);
      view.setFloat64(at + 8, coordinates[i + 1], true);
      at += 16;
      if (layout === 0) continue;
      view.setFloat64(at, coordinates[layout & 1 ? i + 2 : i + stride - 1], true);
      if (layout === 3) view.setFloat64(at + 8, coordinates[i + 3], true);
      at += layout === 3 ? 16 : 8;
    }
  }
  return at;
}

function writeHeader(view: DataView, at: number, word: number): number {
  view.setUint8(at, 1);
  return writeInteger(view, at + 1, word);
}

function writeInteger(view: DataView, at: number, value: number): number {
  view.setInt32(at, value, true);
  return at + 4;
}
