import { type GeometryColumn, ROW_TYPES } from "@geo/feature/batch";
import { GeometryColumnBuilder, pointColumn, readWKBRow } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { ARCS_AS_CHORDS, parseWithArcs } from "../column/arcs.js";
import { viewOf } from "../storage/byte-source.js";
import { RowFault } from "./faults.js";
import type { NativeType, Slices } from "./stored-column.js";

/** How many lists lie round a coordinate of each type in GeoArrow. */
// biome-ignore format: a table
export const LIST_DEPTHS: Readonly<Record<NativeType, number>> = {
  Point: 0, LineString: 1, MultiPoint: 1, Polygon: 2, MultiLineString: 2, MultiPolygon: 3,
};

/** Geometries in GeoArrow's own layout. */
export interface NativeRows {
  readonly type: NativeType;
  readonly layout: Layout;
  readonly length: number;
  /** Interleaved. An empty point is NaN. */
  readonly coordinates: Float64Array;
  /** For each list, the outermost first: where its items start in the next. They never decrease. */
  readonly offsets: readonly ArrayLike<number>[];
  readonly nulls: Uint8Array | undefined;
}

/** Shared, because it keeps the room that it has grown. */
let builder = /* @__PURE__ */ new GeometryColumnBuilder();

/** A row for each run of WKB. An empty run is null. */
export function fromWKB({ bytes, starts, ends }: Slices, warn: (problem: string) => void): GeometryColumn {
  const view = viewOf(bytes);
  let row = 0;
  const read = (options?: object): void => readWKBRow(builder, view, starts[row], ends[row], options);
  const onArcs = (): void => warn(ARCS_AS_CHORDS);
  try {
    for (; row < starts.length; row++) {
      if (starts[row] === ends[row]) builder.addNull();
      else parseWithArcs(read, onArcs);
    }
  } catch (cause) {
    builder = new GeometryColumnBuilder();
    throw new RowFault(row, cause);
  }
  return builder.finish();
}

export function fromNative({ type, layout, length, coordinates, offsets, nulls }: NativeRows): GeometryColumn {
  const stride = layout.length;
  if (type === "Point" && !nulls && !coordinates.includes(Number.NaN)) return pointColumn(coordinates, layout);
  const isMulti = ROW_TYPES.indexOf(type) > 3;
  const lists = isMulti ? offsets.slice(1) : offsets;
  const column = new GeometryColumnBuilder();
  function addPath(start: number, end: number): boolean {
    if (end > start) column.addPath(coordinates, start * stride, end * stride);
    return end > start;
  }
  /** Adds the paths of a point, a line or a polygon, and tells whether it has any. */
  function addPaths(part: number): boolean {
    if (lists.length === 0) return !Number.isNaN(coordinates[part * stride]) && addPath(part, part + 1);
    if (lists.length === 1) return addPath(lists[0][part], lists[0][part + 1]);
    const [rings, vertices] = lists;
    let hasAny = false;
    for (let ring = rings[part]; ring < rings[part + 1]; ring++) {
      if (addPath(vertices[ring], vertices[ring + 1])) hasAny = true;
    }
    return hasAny;
  }
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) {
      column.addNull();
      continue;
    }
    column.begin(type, layout);
    if (isMulti) {
      for (let part = offsets[0][row]; part < offsets[0][row + 1]; part++) {
        addPaths(part);
        column.endPart();
      }
    } else if (addPaths(row)) column.endPart();
    column.end();
  }
  return column.finish();
}

/** The layout that a coordinate's fields spell, such as x, y and m. Where they spell none, their number decides. */
export function layoutOf(names: string, count: number): Layout {
  if (names.toUpperCase() === "XYM" && count === 3) return "XYM";
  if (count >= 2 && count <= 4) return "XYZM".slice(0, count) as Layout;
  throw new RangeError(`a coordinate has ${count} ordinates`);
}

/** One buffer from an array for each ordinate. */
export function interleave(ordinates: readonly Float64Array[]): Float64Array {
  const { length: stride, 0: first } = ordinates;
  const coordinates = new Float64Array(first.length * stride);
  for (const [k, values] of ordinates.entries()) {
    if (values.length !== first.length) throw new RangeError("its ordinates differ in number");
    for (let i = 0, at = k; i < values.length; i++, at += stride) coordinates[at] = values[i];
  }
  return coordinates;
}
