import { type GeometryColumn, ROW_TYPES } from "@geo/feature/batch";
import { type GeometryColumnBuilder, readWKBRow, wkbSizeAt, writeWKBRow } from "@geo/feature/internal";
import { GEOMETRY_TYPES, GeometryError, type GeometryTypeName } from "@geo/geometry";
import { parseWithArcs } from "../../core/column/arcs.js";
import { FormatError, type FormatErrorDetails } from "../../core/format-error.js";

// A blob is "GP", a version, flags, the CRS's id, perhaps an envelope, and then WKB (GeoPackage 1.3, clause 2.1.3).
const HEADER_SIZE = 8;
const MAGIC = 0x47500000;
/** The least WKB that has a vertex. */
const POINT_SIZE = 21;
const [LITTLE_ENDIAN, XY_ENVELOPE, EMPTY, EXTENDED] = [0x01, 0x02, 0x10, 0x20];
/** By the envelope's code: none, XY, XYZ, XYM, XYZM. */
const ENVELOPE_SIZES = [0, 32, 48, 48, 64];

/** The WKB code of each curve and surface, its name, and the type that it is read as. */
export const EXTENDED_TYPES: readonly (readonly [code: number, name: string, type: GeometryTypeName])[] = [
  [8, "CIRCULARSTRING", "LineString"],
  [9, "COMPOUNDCURVE", "LineString"],
  [10, "CURVEPOLYGON", "Polygon"],
  [11, "MULTICURVE", "MultiLineString"],
  [12, "MULTISURFACE", "MultiPolygon"],
  [15, "POLYHEDRALSURFACE", "MultiPolygon"],
  [16, "TIN", "MultiPolygon"],
  [17, "TRIANGLE", "Polygon"],
];

/** Reads blobs into a column. */
export class BlobDecoder {
  readonly #where: () => FormatErrorDetails;
  readonly #onArcs: (() => void) | undefined;
  /** Of all the memory that the latest blob lay in. */
  #view: DataView = new DataView(new ArrayBuffer(0));

  constructor(where: () => FormatErrorDetails, onArcs?: () => void) {
    this.#where = where;
    this.#onArcs = onArcs;
  }

  add(cell: unknown, column: GeometryColumnBuilder): void {
    const start = wkbStart(cell);
    if (start < 0 || !(cell instanceof Uint8Array)) {
      throw new FormatError("DAMAGED", "the value is not a GeoPackage geometry", this.#where());
    }
    if (cell[3] & EXTENDED)
      throw new FormatError("UNSUPPORTED", "the geometry is of a vendor's own type", this.#where());
    const { buffer, byteOffset, length } = cell;
    if (buffer !== this.#view.buffer) this.#view = new DataView(buffer);
    try {
      parseWithArcs(
        (how) => readWKBRow(column, this.#view, byteOffset + start, byteOffset + length, how),
        this.#onArcs,
      );
    } catch (cause) {
      if (!(cause instanceof GeometryError)) throw cause;
      throw new FormatError("DAMAGED", cause.message, { ...this.#where(), cause });
    }
  }
}

/** A blob's type, without reading its vertices. Undefined for what is no geometry. */
export function typeOfBlob(cell: unknown): GeometryTypeName | undefined {
  const start = wkbStart(cell);
  if (start < 0 || !(cell instanceof Uint8Array)) return undefined;
  const code = cell[start] === 1 ? cell[start + 1] | (cell[start + 2] << 8) : cell[start + 4] | (cell[start + 3] << 8);
  return GEOMETRY_TYPES[(code % 1000) - 1] ?? EXTENDED_TYPES.find(([other]) => other === code % 1000)?.[2];
}

/** Whether a blob has a place, and so belongs in an index. Some writers forget the flag, so size counts too. */
export function hasPlace(cell: unknown): boolean {
  if (!(cell instanceof Uint8Array) || cell[3] & EMPTY) return false;
  const start = wkbStart(cell);
  return start >= 0 && cell.length >= start + POINT_SIZE;
}

/** Makes blobs one after another in a buffer. */
export class BlobEncoder {
  readonly #srsId: number;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  #used = 0;

  constructor(srsId: number) {
    this.#srsId = srsId;
  }

  /** Lets the blobs made so far be overwritten. */
  clear(): void {
    this.#used = 0;
  }

  /** The blob of a row that is not null, given the boxes of all. A point is its own envelope. */
  encode(column: GeometryColumn, row: number, boxes: Float64Array): Uint8Array {
    const box = 4 * row;
    const isEmpty = !(boxes[box] <= boxes[box + 2]);
    const hasEnvelope = !isEmpty && ROW_TYPES[column.types[row]] !== "Point";
    const headerSize = HEADER_SIZE + (hasEnvelope ? ENVELOPE_SIZES[1] : 0);
    const size = headerSize + wkbSizeAt(column, row);
    if (this.#used + size > this.#bytes.length) {
      this.#bytes = new Uint8Array(2 * this.#bytes.length + size);
      this.#view = new DataView(this.#bytes.buffer);
      this.#used = 0;
    }
    const view = this.#view;
    const start = this.#used;
    view.setUint32(start, MAGIC | LITTLE_ENDIAN | (hasEnvelope ? XY_ENVELOPE : 0) | (isEmpty ? EMPTY : 0));
    view.setInt32(start + 4, this.#srsId, true);
    // The envelope's order is minX, maxX, minY, maxY.
    for (let i = 0; hasEnvelope && i < 4; i++)
      view.setFloat64(start + 8 + 8 * i, boxes[box + 2 * (i & 1) + (i >> 1)], true);
    this.#used = writeWKBRow(column, row, view, start + headerSize);
    return this.#bytes.subarray(start, this.#used);
  }
}

function wkbStart(cell: unknown): number {
  if (!(cell instanceof Uint8Array) || cell[0] !== 0x47 || cell[1] !== 0x50) return -1;
  const start = HEADER_SIZE + ENVELOPE_SIZES[(cell[3] >> 1) & 7];
  return start + 5 <= cell.length ? start : -1;
}
