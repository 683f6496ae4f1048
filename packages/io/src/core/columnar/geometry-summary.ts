import type { AttributeDescriptor, SimpleFeatureType } from "@geo/feature";
import { type GeometryColumn, ROW_TYPES } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { emptyBox, type GrowingBox } from "@geo/geometry/internal";
import { toPROJJSON } from "@geo/referencing";
import { rowBoxesOf } from "../binary/geometry-rows.js";
import { registeredAs } from "../binary/stored-crs.js";
import { BOX_FIELDS } from "./geo-metadata.js";

/** What the metadata says of a column of geometries, gathered as they pass. */
export class GeometrySummary {
  readonly descriptor: AttributeDescriptor;
  readonly layouts: Set<Layout> = new Set();
  readonly #types = new Set<string>();
  readonly #box: GrowingBox = emptyBox();

  constructor(descriptor: AttributeDescriptor) {
    this.descriptor = descriptor;
  }

  /** Returns the rows' boxes, for a writer that stores them too. */
  add(column: GeometryColumn): Float64Array {
    const { types, layouts, collections } = column;
    for (let row = 0, latest = 0; row < types.length; row++) {
      if (types[row] === 0 || (types[row] === latest && !layouts && !collections)) continue;
      latest = types[row];
      const layout = collections?.get(row)?.layout ?? layoutAt(column, row);
      this.layouts.add(layout);
      this.#types.add(`${ROW_TYPES[types[row]]} ${layout.slice(2)}`.trim());
    }
    return rowBoxesOf(column, this.#box);
  }

  get hasM(): boolean {
    return this.layouts.has("XYM") || this.layouts.has("XYZM");
  }

  /** Whether all are of the type that the attribute names. */
  get isAsDeclared(): boolean {
    return [...this.#types].every((type) => type.split(" ")[0] === this.descriptor.binding);
  }

  /** As PROJJSON, or null if it is unknown. */
  get crs(): object | null {
    const { crs } = this.descriptor;
    return crs ? toPROJJSON(registeredAs(crs).crs) : null;
  }

  /** The column's member of the `geo` metadata. `covering` names the column of its rows' boxes. */
  describe(encoding: string, covering?: string): object {
    const { binding } = this.descriptor;
    const types = this.#types.size > 0 ? [...this.#types].sort() : [binding];
    // An empty list promises nothing, so that a column for any geometry stays one.
    const isOpen = binding === "Geometry" && new Set(types.map((type) => type.split(" ")[0])).size === 1;
    return {
      encoding,
      geometry_types: isOpen ? [] : types,
      crs: this.crs,
      bbox: this.#box.every(Number.isFinite) ? this.#box : undefined,
      covering: covering && { bbox: Object.fromEntries(BOX_FIELDS.map((field) => [field, [covering, field]])) },
    };
  }
}

/** The key `geo` and its value, unless there is no geometry. */
export function geoEntries(schema: SimpleFeatureType, columns: readonly [string, object][]): [string, string][] {
  const primary = schema.geometryDescriptor?.localName ?? columns[0]?.[0];
  if (primary === undefined) return [];
  return [["geo", JSON.stringify({ version: "1.1.0", primary_column: primary, columns: Object.fromEntries(columns) })]];
}
