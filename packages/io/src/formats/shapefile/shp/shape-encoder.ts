import type { GeometryColumn } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import { signedRingArea } from "@geo/geometry";
import type { ByteSink } from "../../../core/storage/byte-sink.js";
import { encodeHeader } from "./header.js";
import {
  familyOf,
  HEADER_SIZE,
  hasZ,
  MULTIPOINT,
  NULL_SHAPE,
  POINT,
  POLYGON,
  RECORD_HEADER_SIZE,
} from "./shape-type.js";

const NO_DATA = -Number.MAX_VALUE;
const Z_RANGE = 4;
const M_RANGE = 6;

/** Lays out a .shp and its .shx, record by record. */
export class ShapeEncoder {
  count = 0;
  size: number = HEADER_SIZE;
  readonly #shp: ByteSink;
  readonly #shx: ByteSink;
  readonly #extent = Float64Array.of(1, 1, -1, -1, 1, -1, 1, -1).map((sign: number): number => sign * Infinity);
  // The paths of the shape in hand, and whether each is written backwards.
  #first = 0;
  #paths = 0;
  readonly #isReversed: boolean[] = [];

  constructor(shp: ByteSink, shx: ByteSink) {
    this.#shp = shp;
    this.#shx = shx;
    for (const sink of [shp, shx]) sink.write(new Uint8Array(HEADER_SIZE));
  }

  addNull(): void {
    this.#begin(NULL_SHAPE, 4);
  }

  /** Adds a row that has vertices in each path. A Z that it lacks becomes 0. False if an x or a y is not finite. */
  add(column: GeometryColumn, row: number, type: number, withM: boolean): boolean {
    const family = familyOf(type);
    this.#findPaths(column, row, family);
    const { pathOffsets } = column;
    const first = pathOffsets[this.#first];
    const points = pathOffsets[this.#first + this.#paths] - first;
    const parts = family === POINT || family === MULTIPOINT ? 0 : this.#paths;
    const xy = family === POINT ? 4 : family === MULTIPOINT ? 40 : 44 + 4 * parts;
    const block = 8 * points + (family === POINT ? 0 : 16);
    const z = xy + 16 * points;
    const m = hasZ(type) ? z + block : z;
    const start = this.#begin(type, withM ? m + block : m);

    const view = this.#shp.view;
    if (family !== POINT) view.setInt32(start + (family === MULTIPOINT ? 36 : 40), points, true);
    if (parts > 0) view.setInt32(start + 36, parts, true);
    for (let part = 0; part < parts; part++) {
      view.setInt32(start + 44 + 4 * part, pathOffsets[this.#first + part] - first, true);
    }
    if (hasZ(type)) this.#writeOrdinate(column, row, "Z", start + z, family !== POINT);
    if (withM) this.#writeOrdinate(column, row, "M", start + m, family !== POINT);
    return this.#writePositions(column, start + xy, family === POINT ? -1 : start + 4);
  }

  finish(type: number): void {
    this.#shp.writeAt(0, encodeHeader(type, this.size, this.#extent));
    this.#shx.writeAt(0, encodeHeader(type, HEADER_SIZE + RECORD_HEADER_SIZE * this.count, this.#extent));
  }

  /** Starts a record, and returns the offset of its content in the sink's buffer. Lengths count 16-bit words. */
  #begin(type: number, length: number): number {
    const entry = this.#shx.reserve(RECORD_HEADER_SIZE);
    this.#shx.view.setUint32(entry, this.size / 2);
    this.#shx.view.setUint32(entry + 4, length / 2);
    const at = this.#shp.reserve(RECORD_HEADER_SIZE + length);
    const view = this.#shp.view;
    view.setUint32(at, ++this.count);
    view.setUint32(at + 4, length / 2);
    view.setInt32(at + RECORD_HEADER_SIZE, type, true);
    this.size += RECORD_HEADER_SIZE + length;
    return at + RECORD_HEADER_SIZE;
  }

  /** Shells must run clockwise, and holes the other way. */
  #findPaths(column: GeometryColumn, row: number, family: number): void {
    const { coordinates, rowOffsets, partOffsets, pathOffsets } = column;
    const stride = column.layout.length;
    this.#first = partOffsets[rowOffsets[row]];
    this.#paths = 0;
    for (let part = rowOffsets[row]; part < rowOffsets[row + 1]; part++) {
      for (let path = partOffsets[part]; path < partOffsets[part + 1]; path++) {
        const start = stride * pathOffsets[path];
        const area =
          family === POLYGON ? signedRingArea(coordinates, start, stride * pathOffsets[path + 1], stride) : 0;
        this.#isReversed[this.#paths++] = path === partOffsets[part] ? area > 0 : area < 0;
      }
    }
  }

  #writePositions(column: GeometryColumn, offset: number, boxOffset: number): boolean {
    const { coordinates: flat, pathOffsets, layout } = column;
    const view = this.#shp.view;
    const stride = layout.length;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    let zero = 0;
    for (let part = 0, at = offset; part < this.#paths; part++) {
      const start = stride * pathOffsets[this.#first + part];
      const end = stride * pathOffsets[this.#first + part + 1];
      const step = this.#isReversed[part] ? -stride : stride;
      for (let i = step > 0 ? start : end - stride; i >= start && i < end; i += step, at += 16) {
        const x = flat[i];
        const y = flat[i + 1];
        view.setFloat64(at, x, true);
        view.setFloat64(at + 8, y, true);
        if (x < minX) minX = x;
        if (x > maxX) maxX = x;
        if (y < minY) minY = y;
        if (y > maxY) maxY = y;
        zero += x * 0 + y * 0;
      }
    }
    if (boxOffset >= 0) {
      view.setFloat64(boxOffset, minX, true);
      view.setFloat64(boxOffset + 8, minY, true);
      view.setFloat64(boxOffset + 16, maxX, true);
      view.setFloat64(boxOffset + 24, maxY, true);
    }
    const extent = this.#extent;
    if (minX < extent[0]) extent[0] = minX;
    if (minY < extent[1]) extent[1] = minY;
    if (maxX > extent[2]) extent[2] = maxX;
    if (maxY > extent[3]) extent[3] = maxY;
    return zero === 0;
  }

  #writeOrdinate(column: GeometryColumn, row: number, name: "Z" | "M", offset: number, hasRange: boolean): void {
    const { coordinates: flat, pathOffsets, layout } = column;
    const view = this.#shp.view;
    const stride = layout.length;
    const ordinate = layoutAt(column, row).includes(name) ? layout.indexOf(name) : -1;
    const absent = name === "Z" ? 0 : Number.NaN;
    let min = Infinity;
    let max = -Infinity;
    let at = hasRange ? offset + 16 : offset;
    for (let part = 0; part < this.#paths; part++) {
      const start = stride * pathOffsets[this.#first + part];
      const end = stride * pathOffsets[this.#first + part + 1];
      const step = this.#isReversed[part] ? -stride : stride;
      for (let i = step > 0 ? start : end - stride; i >= start && i < end; i += step, at += 8) {
        const value = ordinate < 0 ? absent : flat[i + ordinate];
        view.setFloat64(at, name === "M" && Number.isNaN(value) ? NO_DATA : value, true);
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    if (hasRange) {
      view.setFloat64(offset, min <= max ? min : NO_DATA, true);
      view.setFloat64(offset + 8, min <= max ? max : NO_DATA, true);
    }
    const range = name === "Z" ? Z_RANGE : M_RANGE;
    this.#extent[range] = Math.min(this.#extent[range], min);
    this.#extent[range + 1] = Math.max(this.#extent[range + 1], max);
  }
}
