import { type GeometryColumn, ROW_TYPES } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import { signedRingArea } from "@geo/geometry";
import { columnOf, vertexCountAt } from "../../core/binary/geometry-rows.js";
import { MAX_DECIMAL_LENGTH, printDecimal, roundDecimal } from "../../core/decimal/print-decimal.js";
import { CLOSE_ARRAY, COMMA, OPEN_ARRAY } from "../../core/json/json-scanner.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";

const MAX_POSITION_LENGTH = 3 * (MAX_DECIMAL_LENGTH + 1) + 2;

/** Prints geometries as RFC 7946 has them, straight into a sink's bytes: without M, and with right-hand rings. */
export class GeometryPrinter {
  /** What the last geometry had that JSON cannot hold. */
  hadM = false;
  hadNonFinite = false;
  /** The greatest x and y of the last geometry, without their signs. */
  reachX = 0;
  reachY = 0;
  /** How many numbers a position of the row in hand has. */
  #dimension = 2;
  readonly #sink: ByteSink;
  readonly #precision: number | undefined;

  constructor(sink: ByteSink, precision: number | undefined) {
    this.#sink = sink;
    this.#precision = precision;
  }

  print(column: GeometryColumn, row: number): void {
    this.hadM = false;
    this.hadNonFinite = false;
    this.reachX = 0;
    this.reachY = 0;
    this.#geometry(column, row);
  }

  #geometry(column: GeometryColumn, row: number): void {
    const sink = this.#sink;
    const collection = column.collections?.get(row);
    if (collection) {
      const members = columnOf(collection.geometries);
      sink.writeText('{"type":"GeometryCollection","geometries":[');
      for (const i of members.types.keys()) {
        if (i > 0) sink.writeText(",");
        this.#geometry(members, i);
      }
      sink.writeText("]}");
      return;
    }
    const layout = layoutAt(column, row);
    const isEmpty = vertexCountAt(column, row) === 0;
    this.hadM ||= layout.endsWith("M") && !isEmpty;
    this.#dimension = layout.includes("Z") ? 3 : 2;
    sink.writeText(`{"type":"${ROW_TYPES[column.types[row]]}","coordinates":`);
    if (isEmpty) sink.writeText("[]");
    else this.#coordinates(column, row);
    sink.writeText("}");
  }

  /** Empty members are left out. */
  #coordinates(column: GeometryColumn, row: number): void {
    const { rowOffsets, partOffsets, pathOffsets } = column;
    const type = ROW_TYPES[column.types[row]];
    const first = partOffsets[rowOffsets[row]];
    const last = partOffsets[rowOffsets[row + 1]];
    if (type !== "Point") this.#byte(OPEN_ARRAY);
    if (type === "MultiPolygon") {
      for (let part = rowOffsets[row]; part < rowOffsets[row + 1]; part++) {
        if (partOffsets[part] === partOffsets[part + 1]) continue;
        if (partOffsets[part] > first) this.#byte(COMMA);
        this.#byte(OPEN_ARRAY);
        this.#paths(column, partOffsets[part], partOffsets[part + 1], true);
        this.#byte(CLOSE_ARRAY);
      }
    } else if (type === "Polygon" || type === "MultiLineString") this.#paths(column, first, last, type === "Polygon");
    else this.#positions(column, pathOffsets[first], pathOffsets[last], false);
    if (type !== "Point") this.#byte(CLOSE_ARRAY);
  }

  /** The lines, or the rings of one polygon, from `first` up to `last`. */
  #paths(column: GeometryColumn, first: number, last: number, areRings: boolean): void {
    const { coordinates, pathOffsets } = column;
    const stride = column.layout.length;
    for (let i = first; i < last; i++) {
      const start = pathOffsets[i];
      const end = pathOffsets[i + 1];
      const area = areRings ? signedRingArea(coordinates, stride * start, stride * end, stride) : 0;
      if (i > first) this.#byte(COMMA);
      this.#byte(OPEN_ARRAY);
      this.#positions(column, start, end, i === first ? area < 0 : area > 0);
      this.#byte(CLOSE_ARRAY);
    }
  }

  /** The vertices from `first` up to `last`. */
  #positions({ coordinates: flat, layout }: GeometryColumn, first: number, last: number, backwards: boolean): void {
    const sink = this.#sink;
    const precision = this.#precision;
    const dimension = this.#dimension;
    const stride = layout.length;
    const start = stride * first;
    const end = stride * last;
    for (let step = 0; step < end - start; step += stride) {
      const i = backwards ? end - stride - step : start + step;
      const offset = sink.reserve(MAX_POSITION_LENGTH);
      const { bytes } = sink;
      let at = offset;
      if (step > 0) bytes[at++] = COMMA;
      for (let k = 0; k < dimension; k++) {
        const value = flat[i + k];
        if (!Number.isFinite(value)) this.hadNonFinite = true;
        bytes[at] = k === 0 ? OPEN_ARRAY : COMMA;
        at = printDecimal(precision === undefined ? value : roundDecimal(value, precision), bytes, at + 1);
      }
      bytes[at++] = CLOSE_ARRAY;
      sink.unreserve(offset + MAX_POSITION_LENGTH - at);
      this.reachX = Math.max(this.reachX, Math.abs(flat[i]));
      this.reachY = Math.max(this.reachY, Math.abs(flat[i + 1]));
    }
  }

  #byte(byte: number): void {
    const offset = this.#sink.reserve(1);
    this.#sink.bytes[offset] = byte;
  }
}
