import type { GeometryBinding } from "@geo/feature";
import { type GeometryColumn, geometryAt, ROW_TYPES } from "@geo/feature/batch";
import { layoutAt, wkbSizeAt, writeWKBRow } from "@geo/feature/internal";
import { castGeometry, type Geometry, GeometryError, type Layout, toWKB, withLayout } from "@geo/geometry";

/** A column of geometry or geography, as far as writing it goes. */
export class ShapeTarget {
  readonly srid: number;
  binding: GeometryBinding;
  /** Undefined if it takes any. */
  layout: Layout | undefined;
  #hasShapes = false;
  #bytes = Buffer.alloc(0);
  #view = new DataView(this.#bytes.buffer);

  constructor(binding: GeometryBinding, layout: Layout | undefined, srid: number) {
    this.binding = binding;
    this.layout = layout;
    this.srid = srid;
  }

  /** What follows `geometry` in its definition. No type names an SRID and leaves the ordinates open. */
  get modifier(): string {
    return this.layout === undefined ? "" : `(${this.binding}${this.layout.slice(2)},${this.srid})`;
  }

  /** For a new table: changes to hold these shapes too. A feature type says nothing of Z and M. */
  admit(column: GeometryColumn): void {
    const { types, collections, rowOffsets, partOffsets } = column;
    let isFirst = !this.#hasShapes;
    for (let row = 0; row < types.length; row++) {
      const type = ROW_TYPES[types[row]];
      if (type === null) continue;
      this.#hasShapes = true;
      const collection = collections?.get(row);
      if (collection ? collection.isEmpty() : partOffsets[rowOffsets[row]] === partOffsets[rowOffsets[row + 1]])
        continue;
      if (type !== this.binding && `Multi${type}` !== this.binding) this.binding = "Geometry";
      const layout = collection?.layout ?? layoutAt(column, row);
      if (isFirst || layout !== this.layout) this.layout = isFirst ? layout : undefined;
      isFirst = false;
    }
  }

  /** A row that is not null, as EWKB in hexadecimal. */
  encode(column: GeometryColumn, row: number): string {
    const { binding, layout, srid } = this;
    const fits =
      !column.collections &&
      (binding === "Geometry" || binding === ROW_TYPES[column.types[row]]) &&
      (layout === undefined || layout === layoutAt(column, row));
    if (!fits) return this.encodeGeometry(geometryAt(column, row) as Geometry);
    const size = wkbSizeAt(column, row) + 4;
    if (size > this.#bytes.length) {
      this.#bytes = Buffer.alloc(2 * size);
      this.#view = new DataView(this.#bytes.buffer);
    }
    return this.#bytes.toString("hex", 0, writeWKBRow(column, row, this.#view, 0, srid));
  }

  encodeGeometry(given: Geometry): string {
    const { binding, layout = given.layout, srid } = this;
    const geometry = binding === "Geometry" ? given : castGeometry(given, binding);
    const refuse = (own: string, theirs: string): GeometryError =>
      new GeometryError("INVALID_ARGUMENT", `the shape is ${own}, but the column is ${theirs}`);
    if (!geometry) throw refuse(`a ${given.type}`, `for a ${binding}`);
    if (geometry.layout !== layout && !geometry.isEmpty()) throw refuse(geometry.layout, layout);
    return Buffer.from(toWKB(geometry.isEmpty() ? withLayout(geometry, layout) : geometry, { srid })).toString("hex");
  }
}
