import type { GeometryColumnBuilder } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { assembleRings, mayReach } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { FormatError } from "../../../core/format-error.js";
import { ByteWindow } from "../../../core/storage/byte-window.js";
import { assemblePatches } from "./multipatch.js";
import type { ShpFile } from "./record-index.js";
import {
  bindingOf,
  familyOf,
  HEADER_SIZE,
  hasZ,
  isShapeType,
  MULTIPATCH,
  MULTIPOINT,
  NO_DATA_LIMIT,
  NULL_SHAPE,
  POINT,
  POLYGON,
  RECORD_HEADER_SIZE,
  WITH_Z,
} from "./shape-type.js";

/** A cursor over the records of a .shp. `moveTo` checks a record's counts against its size; the rest rely on that. */
export class ShapeReader {
  readonly #file: ShpFile;
  readonly #shp: ByteWindow;
  readonly #shx: ByteWindow;
  #index = 0;
  #type = NULL_SHAPE;
  #parts = 0;
  #points = 0;
  // Offsets in the window. Those of Z and M are -1 where the record has none.
  #start = 0;
  #xy = 0;
  #z = -1;
  #m = -1;

  constructor(file: ShpFile) {
    this.#file = file;
    this.#shp = new ByteWindow(file.shp);
    this.#shx = new ByteWindow(file.shx);
  }

  /** Goes to a record, counted from 0. Returns whether it has a shape. */
  moveTo(index: number): boolean {
    this.#index = index;
    this.#points = 0;
    const length = this.#load(index);
    if (length === 0) return false;
    const view = this.#shp.view;
    const start = this.#start;
    const type = view.getInt32(start, true);
    if (type === NULL_SHAPE) return false;
    const family = familyOf(type);
    if (type !== this.#file.type && !(isShapeType(type) && this.#allows(family))) {
      throw this.#damaged(`a shape of type ${type} lies in a file of type ${this.#file.type}`);
    }

    const fixed = family === POINT ? 4 : family === MULTIPOINT ? 40 : 44;
    if (length < fixed) throw this.#damaged(`${length} bytes are too few for a shape of type ${type}`);
    const parts = fixed === 44 ? view.getUint32(start + 36, true) : 0;
    const points = family === POINT ? 1 : view.getUint32(start + fixed - 4, true);
    if (points === 0) return false;
    const range = family === POINT ? 0 : 16;
    const xy = fixed + (family === MULTIPATCH ? 8 : 4) * parts;
    const z = xy + 16 * points + range;
    const m = hasZ(type) ? z + 8 * points + range : z;
    if (m - range > length) throw this.#damaged(`${points} points in ${parts} parts do not fit in its ${length} bytes`);
    this.#type = type;
    this.#parts = parts;
    this.#xy = start + xy;
    this.#z = hasZ(type) ? start + z : -1;
    this.#m = type > WITH_Z && m + 8 * points <= length ? start + m : -1;
    // Programs write an empty point as NaN, or as the lowest double.
    if (family === POINT && !(view.getFloat64(this.#xy, true) > -Number.MAX_VALUE)) return false;
    this.#points = points;
    return true;
  }

  /** Whether the box that the record states may meet this one. */
  mayMeet(box: BBox): boolean {
    const view = this.#shp.view;
    const min = this.#start + 4;
    const max = familyOf(this.#type) === POINT ? min : min + 16;
    const minX = view.getFloat64(min, true);
    const maxX = view.getFloat64(max, true);
    // Some writers leave the box at zero.
    if (max !== min && !(minX < maxX)) return true;
    return mayReach(box, minX, view.getFloat64(min + 8, true), maxX, view.getFloat64(max + 8, true));
  }

  /** Widens the minX, minY, maxX, maxY at `at` to take in the record's vertices. */
  extend(boxes: Float64Array, at: number): void {
    const view = this.#shp.view;
    for (let i = this.#xy, end = i + 16 * this.#points; i < end; i += 16) {
      const x = view.getFloat64(i, true);
      const y = view.getFloat64(i + 8, true);
      if (x * 0 + y * 0 !== 0) throw this.#notFinite(x, y);
      if (x < boxes[at]) boxes[at] = x;
      if (y < boxes[at + 1]) boxes[at + 1] = y;
      if (x > boxes[at + 2]) boxes[at + 2] = x;
      if (y > boxes[at + 3]) boxes[at + 3] = y;
    }
  }

  /** Adds the geometry of a record that has a shape to a column. */
  addTo(column: GeometryColumnBuilder): void {
    const family = familyOf(this.#type);
    const hasM = this.#m >= 0 && this.#hasMeasures();
    const layout: Layout = this.#z >= 0 ? (hasM ? "XYZM" : "XYZ") : hasM ? "XYM" : "XY";
    const stride = layout.length;
    if (family === POINT && stride === 2) {
      const x = this.#shp.view.getFloat64(this.#xy, true);
      const y = this.#shp.view.getFloat64(this.#xy + 8, true);
      if (x * 0 + y * 0 !== 0) throw this.#notFinite(x, y);
      column.addPoint(x, y);
    } else if (family === MULTIPATCH) {
      const flat = this.#readCoordinates(stride, hasM);
      column.add(assemblePatches(flat, this.#readEnds(stride), this.#readPartTypes(), layout));
    } else if (family === POLYGON && !this.#isOneClosedRing()) {
      column.add(assembleRings(this.#readCoordinates(stride, hasM), withoutEmptyParts(this.#readEnds(stride)), layout));
    } else {
      // Plain positions lie in the file as they do in a column.
      const flat = stride === 2 ? undefined : this.#readCoordinates(stride, hasM);
      column.begin(bindingOf(family) as "Point" | `Multi${"Point" | "LineString" | "Polygon"}`, layout);
      if (family === MULTIPOINT) for (let i = 0; i < this.#points; i++) this.#addPart(column, i, i + 1, flat);
      else if (this.#parts <= 1) this.#addPart(column, 0, this.#points, flat);
      else {
        const ends = withoutEmptyParts(this.#readEnds(1));
        for (let i = 0; i < ends.length; i++) this.#addPart(column, i === 0 ? 0 : ends[i - 1], ends[i], flat);
      }
      column.end();
    }
  }

  /** Adds the points from `start` up to `end`, as a part of one path. */
  #addPart(column: GeometryColumnBuilder, start: number, end: number, flat: readonly number[] | undefined): void {
    if (flat) column.addPath(flat, (start * flat.length) / this.#points, (end * flat.length) / this.#points);
    else {
      // Reading them again finds the one to name.
      if (!column.addVerticesFrom(this.#shp.view, this.#xy + 16 * start, end - start)) this.#readCoordinates(2, false);
      column.endPath();
    }
    column.endPart();
  }

  #isOneClosedRing(): boolean {
    const view = this.#shp.view;
    const first = this.#xy;
    const last = first + 16 * (this.#points - 1);
    return (
      this.#parts <= 1 &&
      view.getFloat64(first, true) === view.getFloat64(last, true) &&
      view.getFloat64(first + 8, true) === view.getFloat64(last + 8, true)
    );
  }

  /** Brings a record's content into the window, and returns its length. */
  #load(index: number): number {
    const entry = this.#shx.seek(HEADER_SIZE + RECORD_HEADER_SIZE * index, RECORD_HEADER_SIZE);
    const position = 2 * this.#shx.view.getUint32(entry);
    const listed = 2 * this.#shx.view.getUint32(entry + 4);
    if (position === 0 && listed === 0) return 0;
    if (position < HEADER_SIZE) throw this.#damaged(`the .shx puts it at byte ${position}, inside the header`);
    const head = this.#shp.seek(position, RECORD_HEADER_SIZE);
    if (head < 0) throw this.#damaged(`it starts at byte ${position}, but the file has only ${this.#file.shp.size}`);
    // Writers get one of the two lengths wrong, most often by counting the record's header in it.
    const stated = 2 * this.#shp.view.getUint32(head + 4);
    const room = this.#file.shp.size - position - RECORD_HEADER_SIZE;
    const length = stated >= 4 && stated <= room ? stated : Math.min(listed, room);
    const isCut =
      (Math.min(stated, listed) > room && this.#file.size > this.#file.shp.size) ||
      (length < 4 && (listed > 0 || stated > 0));
    if (isCut) throw this.#damaged("the file is cut short");
    this.#start = this.#shp.seek(position, RECORD_HEADER_SIZE + length) + RECORD_HEADER_SIZE;
    if (this.#start < RECORD_HEADER_SIZE) throw this.#damaged("it runs into the records after it");
    return length;
  }

  #allows(family: number): boolean {
    return this.#file.type === NULL_SHAPE || family === familyOf(this.#file.type);
  }

  #hasMeasures(): boolean {
    const view = this.#shp.view;
    for (let i = 0; i < this.#points; i++) if (view.getFloat64(this.#m + 8 * i, true) >= NO_DATA_LIMIT) return true;
    return false;
  }

  #readCoordinates(stride: number, hasM: boolean): number[] {
    const view = this.#shp.view;
    const length = this.#points * stride;
    const flat = new Array<number>(length);
    for (let i = 0, at = this.#xy; i < length; i += stride, at += 16) {
      const x = view.getFloat64(at, true);
      const y = view.getFloat64(at + 8, true);
      if (x * 0 + y * 0 !== 0) throw this.#notFinite(x, y);
      flat[i] = x;
      flat[i + 1] = y;
    }
    if (this.#z >= 0)
      for (let i = 2, at = this.#z; i < length; i += stride, at += 8) flat[i] = view.getFloat64(at, true);
    if (!hasM) return flat;
    for (let i = stride - 1, at = this.#m; i < length; i += stride, at += 8) {
      const m = view.getFloat64(at, true);
      flat[i] = m >= NO_DATA_LIMIT ? m : Number.NaN;
    }
    return flat;
  }

  #readEnds(stride: number): number[] {
    if (this.#parts <= 1) return [this.#points * stride];
    const ends: number[] = [];
    for (let part = 1, previous = 0; part < this.#parts; part++) {
      const first = this.#shp.view.getInt32(this.#start + 44 + 4 * part, true);
      if (first < previous || first > this.#points) {
        throw this.#damaged(`part ${part + 1} starts at point ${first}, outside ${previous} to ${this.#points}`);
      }
      ends.push(first * stride);
      previous = first;
    }
    ends.push(this.#points * stride);
    return ends;
  }

  #readPartTypes(): number[] {
    return Array.from({ length: this.#parts }, (_: unknown, part: number): number => {
      const type = this.#shp.view.getUint32(this.#start + 44 + 4 * (this.#parts + part), true) & 0xf;
      if (type > 6) throw this.#damaged(`${type} is not a type of MultiPatch part`);
      return type;
    });
  }

  #notFinite(x: number, y: number): FormatError {
    return this.#damaged(`(${x}, ${y}) is not a position`);
  }

  #damaged(problem: string): FormatError {
    return new FormatError("DAMAGED", problem, { file: this.#file.shp.name, place: `record ${this.#index + 1}` });
  }
}

function withoutEmptyParts(ends: number[]): number[] {
  return ends.length === 1 ? ends : ends.filter((end: number, i: number): boolean => end > (i > 0 ? ends[i - 1] : 0));
}
