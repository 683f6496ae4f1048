import type { Geometry, GeometryCollection, GeometryTypeName, Layout } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { checkCount, checkGeometryColumn, checkNumber } from "./checks.js";
import { copyVertices, type GeometryColumn, layoutAt, ROW_LAYOUTS, ROW_TYPES } from "./geometry-column.js";
import { grown } from "./growth.js";

const POINT = 1;
const COLLECTION = 7;
const NONE: readonly number[] = [];

/** 0, 1, 2 and so on: all three arrays of offsets of every column of points. */
let counting = new Uint32Array(0);

/**
 * Fills a geometry column without making objects. For a null or a plain point one call adds the row. Otherwise call
 * `begin`, then add vertices, ending each path and each part, and then `end`.
 */
export class GeometryColumnBuilder {
  readonly kind = "geometry" as const;
  /** The rows so far. */
  length = 0;
  /** The vertices so far. */
  vertexCount = 0;
  #coordinates = new Float64Array(128);
  #types = new Uint8Array(64);
  #layouts = new Uint8Array(64);
  #rowOffsets = new Uint32Array(65);
  #partOffsets = new Uint32Array(65);
  #pathOffsets = new Uint32Array(65);
  #parts = 0;
  #paths = 0;
  /** The layouts of the buffer and of the open row, as codes. */
  #layout = 0;
  #rowLayout = 0;
  #stride = 2;
  /** While every row has come from `addPoint`, only the coordinates are kept up. */
  #isPoints = true;
  #collections: Map<number, GeometryCollection> | undefined;
  readonly #lends: boolean;

  /** With `lends`, a finished column's coordinates last only until the next row is added. */
  constructor(lends = false) {
    this.#lends = lends;
  }

  addNull(): void {
    this.#begin(0, 0);
    this.end();
  }

  addPoint(x: number, y: number): void {
    checkNumber("x", x);
    checkNumber("y", y);
    if (!this.#isPoints) {
      this.#begin(POINT, 0);
      this.addVertex(x, y);
      this.endPath();
      this.endPart();
      this.end();
      return;
    }
    const at = 2 * this.length;
    if (at + 2 > this.#coordinates.length) this.#coordinates = grown(this.#coordinates, at + 2);
    this.#coordinates[at] = x;
    this.#coordinates[at + 1] = y;
    this.vertexCount = ++this.length;
  }

  /** Adds a point for each x, with the y at its index. */
  addPoints(xs: Float64Array, ys: Float64Array): void {
    for (const values of [xs, ys]) checkKind("ordinates", values, ["a Float64Array", "subarray"]);
    if (!this.#isPoints) {
      for (let i = 0; i < xs.length; i++) this.addPoint(xs[i], ys[i]);
      return;
    }
    let at = this.#reserve(xs.length);
    const coordinates = this.#coordinates;
    for (let i = 0; i < xs.length; i++) {
      coordinates[at++] = xs[i];
      coordinates[at++] = ys[i];
    }
    this.length += xs.length;
  }

  /** Adds a row from an object. */
  add(geometry: Geometry | null | undefined): void {
    if (geometry === null || geometry === undefined) this.addNull();
    else if (geometry.layout === undefined) checkKind("geometry", geometry, ["a geometry", "layout"]);
    else if (geometry.type === "GeometryCollection") this.#addCollection(geometry);
    else if (geometry.type === "Point" && geometry.flatCoordinates.length === 2) this.addPoint(geometry.x, geometry.y);
    else this.#addParts(geometry);
  }

  /** Adds a row of another column. */
  addRow(column: GeometryColumn, row: number): void {
    checkGeometryColumn(column);
    checkCount("row", row, column.types.length - 1);
    const { coordinates, rowOffsets, partOffsets, pathOffsets } = column;
    if (column.isPoints && column.layout === "XY") {
      this.addPoint(coordinates[2 * row], coordinates[2 * row + 1]);
      return;
    }
    if (column.types[row] === COLLECTION) {
      this.add(column.collections?.get(row));
      return;
    }
    const layout = layoutAt(column, row);
    this.#begin(column.types[row], ROW_LAYOUTS.indexOf(layout));
    for (let part = rowOffsets[row]; part < rowOffsets[row + 1]; part++) {
      for (let path = partOffsets[part]; path < partOffsets[part + 1]; path++) {
        const start = pathOffsets[path];
        const end = pathOffsets[path + 1];
        if (layout === column.layout) this.addPath(coordinates, start * layout.length, end * layout.length);
        else this.addPath(copyVertices(column, start, end, layout));
      }
      this.endPart();
    }
    this.end();
  }

  begin(type: Exclude<GeometryTypeName, "GeometryCollection">, layout: Layout = "XY"): void {
    const index = layout === "XY" ? 0 : ROW_LAYOUTS.indexOf(layout);
    if (index < 0) checkKind("layout", layout, [ROW_LAYOUTS.join(" or ")]);
    this.#begin(ROW_TYPES.indexOf(type), index);
  }

  /** `z` and `m` are for a row whose layout has them. */
  addVertex(x: number, y: number, z: number = NaN, m: number = NaN): void {
    checkNumber("x", x);
    checkNumber("y", y);
    const at = this.#reserve(1);
    const coordinates = this.#coordinates;
    coordinates[at] = x;
    coordinates[at + 1] = y;
    if (this.#layout & 1) coordinates[at + 2] = z;
    if (this.#layout & 2) coordinates[at + this.#stride - 1] = m;
  }

  /** Adds a whole path, from the ordinates between two indices. They are interleaved in the row's layout. */
  addPath(flat: ArrayLike<number>, start: number = 0, end: number = flat?.length): void {
    if (typeof flat !== "object" || flat === null) checkKind("flat", flat, "an array");
    checkCount("end", end, flat.length);
    checkCount("start", start, end);
    const own = this.#rowLayout;
    if (own === this.#layout) {
      let at = this.#reserve((end - start) / this.#stride);
      const coordinates = this.#coordinates;
      for (let i = start; i < end; i++) coordinates[at++] = flat[i];
    } else {
      for (let i = start, stride = ROW_LAYOUTS[own].length; i < end; i += stride) {
        this.addVertex(flat[i], flat[i + 1], own & 1 ? flat[i + 2] : NaN, own & 2 ? flat[i + stride - 1] : NaN);
      }
    }
    this.endPath();
  }

  /**
   * Adds vertices to the open path from little-endian doubles, interleaved in the row's layout. Returns whether every
   * x and y is finite.
   */
  addVerticesFrom(view: DataView, start: number, count: number): boolean {
    if (view?.getFloat64 === undefined) checkKind("view", view, ["a DataView", "getFloat64"]);
    const own = this.#rowLayout;
    const size = 8 * ROW_LAYOUTS[own].length;
    checkCount("count", count);
    checkCount("start", start, view.byteLength - count * size);
    const end = start + count * size;
    let areFinite = true;
    if (this.#layout === 0) {
      let i = this.#reserve(count);
      const coordinates = this.#coordinates;
      for (let at = start; at < end; at += 16, i += 2) {
        const x = view.getFloat64(at, true);
        const y = view.getFloat64(at + 8, true);
        if (x * 0 + y * 0 !== 0) areFinite = false;
        coordinates[i] = x;
        coordinates[i + 1] = y;
      }
      return areFinite;
    }
    for (let at = start; at < end; at += size) {
      const x = view.getFloat64(at, true);
      const y = view.getFloat64(at + 8, true);
      if (x * 0 + y * 0 !== 0) areFinite = false;
      const z = own & 1 ? view.getFloat64(at + 16, true) : NaN;
      this.addVertex(x, y, z, own & 2 ? view.getFloat64(at + size - 8, true) : NaN);
    }
    return areFinite;
  }

  endPath(): void {
    if (++this.#paths === this.#pathOffsets.length) this.#pathOffsets = grown(this.#pathOffsets, 0);
    this.#pathOffsets[this.#paths] = this.vertexCount;
  }

  endPart(): void {
    if (++this.#parts === this.#partOffsets.length) this.#partOffsets = grown(this.#partOffsets, 0);
    this.#partOffsets[this.#parts] = this.#paths;
  }

  end(): void {
    this.#rowOffsets[++this.length] = this.#parts;
  }

  /** Forgets the row that has been begun, if there is one. */
  cancel(): void {
    if (this.#isPoints) return;
    this.#parts = this.#rowOffsets[this.length];
    this.#paths = this.#partOffsets[this.#parts];
    this.vertexCount = this.#pathOffsets[this.#paths];
  }

  /** The column of the first `length` rows. The builder starts again. */
  finish(length: number = this.length): GeometryColumn {
    checkCount("length", length);
    const column = this.#isPoints ? pointColumn(this.#ordinates(2 * length)) : this.#copy(length);
    this.length = this.vertexCount = this.#parts = this.#paths = this.#layout = 0;
    this.#stride = 2;
    this.#isPoints = true;
    this.#collections = undefined;
    return column;
  }

  #ordinates(count: number): Float64Array {
    return this.#lends ? this.#coordinates.subarray(0, count) : this.#coordinates.slice(0, count);
  }

  #copy(length: number): GeometryColumn {
    const types = this.#types.slice(0, length);
    const rowOffsets = this.#rowOffsets.slice(0, length + 1);
    const partOffsets = this.#partOffsets.slice(0, rowOffsets[length] + 1);
    const pathOffsets = this.#pathOffsets.slice(0, partOffsets[rowOffsets[length]] + 1);
    const vertices = pathOffsets[pathOffsets.length - 1];
    let isUniform = true;
    let isPoints = vertices === length;
    for (let row = 0; row < length; row++) {
      isUniform &&= types[row] === 0 || types[row] === COLLECTION || this.#layouts[row] === this.#layout;
      isPoints &&= types[row] === POINT;
    }
    return {
      kind: "geometry",
      types,
      layout: ROW_LAYOUTS[this.#layout],
      layouts: isUniform ? undefined : this.#layouts.slice(0, length),
      coordinates: this.#ordinates(vertices * this.#stride),
      rowOffsets,
      partOffsets,
      pathOffsets,
      isPoints,
      collections: this.#collections,
    };
  }

  #addCollection(collection: GeometryCollection): void {
    this.#collections ??= new Map();
    this.#collections.set(this.length, collection);
    this.#begin(COLLECTION, 0);
    this.end();
  }

  #addParts(geometry: Exclude<Geometry, GeometryCollection>): void {
    const { type, flatCoordinates: flat, stride } = geometry;
    const ends = "ends" in geometry ? geometry.ends : undefined;
    const polygonEnds = "polygonEnds" in geometry ? geometry.polygonEnds : undefined;
    const empties = "emptyMembers" in geometry ? geometry.emptyMembers : NONE;
    const step = type === "MultiPoint" ? stride : flat.length;
    const paths = ends?.length ?? (flat.length && flat.length / step);
    const parts = type === "Polygon" ? Math.min(paths, 1) : (polygonEnds?.length ?? paths);
    this.begin(type, geometry.layout);
    for (let member = 0, part = 0, path = 0, start = 0; member < parts + empties.length; member++) {
      if (member - part === empties.length || empties[member - part] !== member) {
        const last = type === "Polygon" ? paths : (polygonEnds?.[part] ?? part + 1);
        for (part++; path < last; path++) {
          const end = ends ? ends[path] : start + step;
          this.addPath(flat, start, end);
          start = end;
        }
      }
      this.endPart();
    }
    this.end();
  }

  #begin(type: number, layout: number): void {
    const row = this.length;
    if (row >= this.#types.length) {
      this.#types = grown(this.#types, row + 1);
      this.#layouts = grown(this.#layouts, row + 1);
      this.#rowOffsets = grown(this.#rowOffsets, this.#types.length + 1);
    }
    if (this.#isPoints) this.#spellOutPoints();
    if (layout & ~this.#layout) this.#widen(layout | this.#layout);
    this.#types[row] = type;
    this.#layouts[row] = this.#rowLayout = layout;
  }

  #spellOutPoints(): void {
    this.#isPoints = false;
    this.#types.fill(POINT, 0, this.length);
    this.#layouts.fill(0, 0, this.length);
    for (let row = 1; row <= this.length; row++) {
      this.vertexCount = row;
      this.endPath();
      this.endPart();
      this.#rowOffsets[row] = row;
    }
  }

  #widen(layout: number): void {
    const [old, stride, had, count] = [this.#coordinates, this.#stride, this.#layout, this.vertexCount];
    this.#layout = layout;
    this.#stride = ROW_LAYOUTS[layout].length;
    if (count === 0) return;
    this.#coordinates = new Float64Array(2 * count * this.#stride);
    this.vertexCount = 0;
    for (let i = 0; i < count * stride; i += stride) {
      this.addVertex(old[i], old[i + 1], had & 1 ? old[i + 2] : NaN, had & 2 ? old[i + stride - 1] : NaN);
    }
  }

  /** Makes room for more vertices, and gives the index of the first one's x. */
  #reserve(vertices: number): number {
    const at = this.vertexCount * this.#stride;
    this.vertexCount += vertices;
    const end = this.vertexCount * this.#stride;
    if (end > this.#coordinates.length) this.#coordinates = grown(this.#coordinates, end);
    return at;
  }
}

/** A column of points, none of them null or empty, which takes ownership of their interleaved ordinates. */
export function pointColumn(coordinates: Float64Array, layout: Layout = "XY"): GeometryColumn {
  checkKind("coordinates", coordinates, ["a Float64Array", "subarray"]);
  if (!ROW_LAYOUTS.includes(layout)) checkKind("layout", layout, [ROW_LAYOUTS.join(" or ")]);
  const length = coordinates.length / layout.length;
  if (counting.length <= length) counting = new Uint32Array(2 * length + 1).map((_, i) => i);
  const offsets = counting.subarray(0, length + 1);
  return {
    kind: "geometry",
    types: new Uint8Array(length).fill(POINT),
    layout,
    layouts: undefined,
    coordinates,
    rowOffsets: offsets,
    partOffsets: offsets,
    pathOffsets: offsets,
    isPoints: true,
    collections: undefined,
  };
}
