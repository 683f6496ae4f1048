import type { GeometryColumn } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import { columnOf, vertexCountAt } from "../../core/binary/geometry-rows.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";
import { FEATURE, GEOMETRY, GEOMETRY_TYPES } from "./schema.js";

/** A Geometry table with its vtable, its vectors' lengths and their padding takes no more than this. */
const TABLE_ROOM = 96;
const [POLYGON, MULTI_LINE, MULTI_POLYGON] = (["Polygon", "MultiLineString", "MultiPolygon"] as const).map((type) =>
  GEOMETRY_TYPES.indexOf(type),
);

/**
 * Writes size-prefixed Feature tables straight into a sink, front to back. The flatbuffers package would write each
 * double a byte at a time, into a buffer of its own.
 */
export class FeatureEncoder {
  readonly #sink: ByteSink;
  #view: DataView;
  /** The offsets in the sink's buffer of the feature, and of its next byte. */
  #start = 0;
  #at = 0;

  constructor(sink: ByteSink) {
    this.#sink = sink;
    this.#view = sink.view;
  }

  /** Returns the feature's size. A collection has no empty member, and one layout throughout. */
  write(column: GeometryColumn, row: number, properties: Uint8Array): number {
    const sink = this.#sink;
    const hasGeometry = column.types[row] !== 0;
    const room = TABLE_ROOM + properties.length + (hasGeometry ? roomFor(column, row) : 0);
    const start = sink.reserve(room);
    sink.bytes.fill(0, start, start + room);
    this.#view = sink.view;
    this.#start = start;
    this.#at = start + 8;

    const table = this.#startTable(start + 4, FEATURE.properties + 1);
    const geometryField = hasGeometry ? this.#addField(table, FEATURE.geometry) : 0;
    const propertiesField = properties.length > 0 ? this.#addField(table, FEATURE.properties) : 0;
    if (hasGeometry) this.#geometry(geometryField, column, row);
    if (propertiesField) sink.bytes.set(properties, this.#addVector(propertiesField, properties.length, 1));
    // Whole doubles, so that the next feature is aligned as well.
    const size = (this.#at - start + 7) & ~7;
    this.#view.setUint32(start, size - 4, true);
    sink.unreserve(room - size);
    return size;
  }

  #geometry(pointer: number, column: GeometryColumn, row: number): void {
    const { types, rowOffsets, partOffsets } = column;
    const first = rowOffsets[row];
    const last = rowOffsets[row + 1];
    const collection = column.collections?.get(row);
    if (collection) {
      const members = columnOf(collection.geometries);
      const parts = this.#collection(pointer, types[row], members.types.length);
      for (const i of members.types.keys()) this.#geometry(parts + 4 * i, members, i);
    } else if (types[row] === MULTI_POLYGON) {
      let count = 0;
      for (let part = first; part < last; part++) if (partOffsets[part] < partOffsets[part + 1]) count++;
      for (let part = first, at = this.#collection(pointer, MULTI_POLYGON, count); part < last; part++) {
        if (partOffsets[part] === partOffsets[part + 1]) continue;
        this.#paths(at, POLYGON, column, row, partOffsets[part], partOffsets[part + 1]);
        at += 4;
      }
    } else this.#paths(pointer, types[row], column, row, partOffsets[first], partOffsets[last]);
  }

  /** Returns where the pointers to its parts go. */
  #collection(pointer: number, type: number, count: number): number {
    return this.#addVector(this.#addField(this.#startGeometry(pointer, type), GEOMETRY.parts), count, 4);
  }

  /** Writes a table of a row's paths from `first` up to `last`. */
  #paths(pointer: number, type: number, column: GeometryColumn, row: number, first: number, last: number): void {
    const view = this.#view;
    const { coordinates, pathOffsets } = column;
    const layout = layoutAt(column, row);
    const stride = column.layout.length;
    const count = pathOffsets[last] - pathOffsets[first];
    const start = stride * pathOffsets[first];
    const table = this.#startGeometry(pointer, type);
    const xy = this.#addField(table, GEOMETRY.xy);
    const z = layout === "XYZ" || layout === "XYZM" ? this.#addField(table, GEOMETRY.z) : 0;
    const m = layout === "XYM" || layout === "XYZM" ? this.#addField(table, GEOMETRY.m) : 0;
    // The format lets a single path go without its end, but GDAL 3.6 does so only in a polygon.
    if (type === MULTI_LINE || (type === POLYGON && last > first + 1)) {
      let at = this.#addVector(this.#addField(table, GEOMETRY.ends), last - first, 4);
      for (let path = first + 1; path <= last; path++, at += 4) {
        view.setUint32(at, pathOffsets[path] - pathOffsets[first], true);
      }
    }
    const end = start + stride * count;
    for (let i = start, at = this.#addVector(xy, 2 * count, 8); i < end; i += stride, at += 16) {
      view.setFloat64(at, coordinates[i], true);
      view.setFloat64(at + 8, coordinates[i + 1], true);
    }
    if (z) this.#ordinates(z, coordinates, start + 2, count, stride);
    if (m) this.#ordinates(m, coordinates, start + stride - 1, count, stride);
  }

  #ordinates(pointer: number, flat: Float64Array, first: number, count: number, stride: number): void {
    const at = this.#addVector(pointer, count, 8);
    for (let i = 0; i < count; i++) this.#view.setFloat64(at + 8 * i, flat[first + i * stride], true);
  }

  /** The format's codes of types are a column's. */
  #startGeometry(pointer: number, type: number): number {
    const table = this.#startTable(pointer, GEOMETRY.parts + 1);
    this.#view.setUint8(this.#addField(table, GEOMETRY.type), type);
    return table;
  }

  /** Writes a vtable for an even number of fields, and after it the start of a table, to which `pointer` then leads. */
  #startTable(pointer: number, fieldCount: number): number {
    const vtableSize = 4 + 2 * fieldCount;
    const table = this.#at + vtableSize;
    this.#view.setUint16(this.#at, vtableSize, true);
    this.#view.setUint16(this.#at + 2, 4, true);
    this.#view.setInt32(table, vtableSize, true);
    this.#view.setUint32(pointer, table - pointer, true);
    this.#at = table + 4;
    return table;
  }

  /** Adds four bytes to the table, which is the last thing written, and returns their offset. */
  #addField(table: number, field: number): number {
    const vtable = table - this.#view.getInt32(table, true);
    this.#view.setUint16(vtable + 4 + 2 * field, this.#at - table, true);
    this.#at += 4;
    this.#view.setUint16(vtable + 2, this.#at - table, true);
    return this.#at - 4;
  }

  /** Makes room for a vector, to which `pointer` then leads, and returns the offset of its first item. */
  #addVector(pointer: number, length: number, itemSize: number): number {
    if (itemSize === 8 && (this.#at - this.#start) % 8 === 0) this.#at += 4;
    const first = this.#at + 4;
    this.#view.setUint32(pointer, this.#at - pointer, true);
    this.#view.setUint32(this.#at, length, true);
    this.#at = first + length * itemSize;
    return first;
  }
}

function roomFor(column: GeometryColumn, row: number): number {
  const { types, rowOffsets, partOffsets, layout } = column;
  const collection = column.collections?.get(row);
  if (collection) {
    const members = columnOf(collection.geometries);
    return members.types.reduce((sum, _, i) => sum + roomFor(members, i), TABLE_ROOM);
  }
  const tables = types[row] === MULTI_POLYGON ? 1 + rowOffsets[row + 1] - rowOffsets[row] : 1;
  const paths = partOffsets[rowOffsets[row + 1]] - partOffsets[rowOffsets[row]];
  return TABLE_ROOM * tables + 8 * layout.length * vertexCountAt(column, row) + 4 * paths;
}
