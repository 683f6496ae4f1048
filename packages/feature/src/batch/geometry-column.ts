import type { Geometry, GeometryCollection, GeometryTypeName, Layout } from "@geo/geometry";
import { assembleGeometry, boxOf, emptyBox, extendBox, type GrowingBox } from "@geo/geometry/internal";
import { checkKind } from "@geo/referencing/internal";
import { checkCount, checkGeometryColumn } from "./checks.js";

/**
 * The geometries of a batch, in one buffer. Every type nests alike: a row has parts, a part has paths, and a path has
 * vertices. A part is one point, line or polygon, and a path is a point's vertex, a line or a ring. An empty geometry
 * has no parts, and an empty member no paths. Each array of offsets begins with 0 and ends with the total.
 */
export interface GeometryColumn {
  readonly kind: "geometry";
  /** Each row's index in `ROW_TYPES`: its code in WKB, or 0 for null. */
  readonly types: Uint8Array;
  /** The ordinates of each vertex in `coordinates`: all that any row has. Its length is the stride. */
  readonly layout: Layout;
  /** Each row's own layout, as an index in `ROW_LAYOUTS`, if some differ. An ordinate that a row lacks is NaN. */
  readonly layouts?: Uint8Array;
  readonly coordinates: Float64Array;
  /** The parts of row `i` run from `rowOffsets[i]` up to `rowOffsets[i + 1]`. */
  readonly rowOffsets: Uint32Array;
  /** The same for the paths of each part. */
  readonly partOffsets: Uint32Array;
  /** The same for the vertices of each path. */
  readonly pathOffsets: Uint32Array;
  /** Every row is a Point that is not empty, so that row `i` is vertex `i`. */
  readonly isPoints: boolean;
  /** By row, the GeometryCollections, which nest without limit. They stay objects, and have no parts in the buffer. */
  readonly collections?: ReadonlyMap<number, GeometryCollection>;
}

/** What the codes in a geometry column's `types` stand for. */
// biome-ignore format: a list of words
export const ROW_TYPES: readonly (GeometryTypeName | null)[] = [
  null, "Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection",
];

/** What the codes in a geometry column's `layouts` stand for: 1 for Z, plus 2 for M. */
export const ROW_LAYOUTS: readonly Layout[] = ["XY", "XYZ", "XYM", "XYZM"];

/** The ordinates that one row really has. */
export function layoutAt(column: GeometryColumn, row: number): Layout {
  checkGeometryColumn(column);
  const { layout, layouts } = column;
  return layouts === undefined ? layout : ROW_LAYOUTS[layouts[row]];
}

/** The index of a row's first vertex. Its last comes before the next row's first. */
export function firstVertexAt(column: GeometryColumn, row: number): number {
  checkGeometryColumn(column);
  const { rowOffsets, partOffsets, pathOffsets } = column;
  return pathOffsets[partOffsets[rowOffsets[row]]];
}

/** Grows a box to hold the rows from `start` up to `end`, and returns it. */
export function boxOfRows(
  column: GeometryColumn,
  start: number,
  end: number,
  box: GrowingBox = emptyBox(),
): GrowingBox {
  if (!Array.isArray(box)) checkKind("box", box, "an array");
  checkGeometryColumn(column);
  const { coordinates, collections } = column;
  const stride = column.layout.length;
  const [from, to] = [firstVertexAt(column, start), firstVertexAt(column, end)];
  extendBox(box, boxOf(coordinates, stride, from * stride, to * stride));
  for (let row = start; collections !== undefined && row < end; row++) {
    const bounds = collections.get(row)?.getBounds();
    if (bounds?.isEmpty() === false) extendBox(box, bounds.toBBox());
  }
  return box;
}

/** The column with its vertices moved. A spread would give it another hidden class, which undoes writers' compiled code. */
export function withCoordinates(column: GeometryColumn, coordinates: Float64Array): GeometryColumn {
  const { kind, types, layout, layouts, rowOffsets, partOffsets, pathOffsets, isPoints, collections } = column;
  return { kind, types, layout, layouts, coordinates, rowOffsets, partOffsets, pathOffsets, isPoints, collections };
}

const NO_ENDS: readonly number[] = [];
const ONE_RING: readonly number[] = [1];

/** A row's geometry, as a new object. */
export function geometryAt(column: GeometryColumn, row: number): Geometry | null {
  checkGeometryColumn(column);
  checkCount("row", row, column.types.length - 1);
  const type = ROW_TYPES[column.types[row]];
  if (type === null) return null;
  if (type === "GeometryCollection") return column.collections?.get(row) ?? null;
  const { rowOffsets, partOffsets, pathOffsets } = column;
  const layout = layoutAt(column, row);
  const firstPath = partOffsets[rowOffsets[row]];
  const lastPath = partOffsets[rowOffsets[row + 1]];
  const first = pathOffsets[firstPath];
  const flat = copyVertices(column, first, pathOffsets[lastPath], layout);
  if (type === "Point" || type === "LineString") return assembleGeometry(type, flat, NO_ENDS, NO_ENDS, layout);
  if (lastPath === firstPath + 1 && rowOffsets[row + 1] === rowOffsets[row] + 1) {
    return assembleGeometry(type, flat, [flat.length], ONE_RING, layout);
  }
  const ends: number[] = [];
  const polygonEnds: number[] = [];
  let emptyMembers: number[] | undefined;
  for (let part = rowOffsets[row]; part < rowOffsets[row + 1]; part++) {
    for (let path = partOffsets[part]; path < partOffsets[part + 1]; path++) {
      ends.push((pathOffsets[path + 1] - first) * layout.length);
    }
    if (partOffsets[part] < partOffsets[part + 1]) {
      if (type === "MultiPolygon") polygonEnds.push(ends.length);
    } else {
      emptyMembers ??= [];
      emptyMembers.push(part - rowOffsets[row]);
    }
  }
  return assembleGeometry(type, flat, ends, polygonEnds, layout, emptyMembers);
}

/** The vertices from `start` up to `end`, with only the ordinates of `layout`. */
export function copyVertices(column: GeometryColumn, start: number, end: number, layout: Layout): number[] {
  const { coordinates } = column;
  const stride = column.layout.length;
  if (layout === "XY" && end === start + 1) return [coordinates[start * stride], coordinates[start * stride + 1]];
  const size = layout.length;
  const flat = new Array<number>((end - start) * size);
  if (size === stride) {
    for (let i = start * stride, at = 0, length = flat.length; at < length; ) flat[at++] = coordinates[i++];
    return flat;
  }
  const third = layout === "XYM" ? stride - 1 : 2;
  for (let i = start * stride, at = 0; at < flat.length; i += stride, at += size) {
    flat[at] = coordinates[i];
    flat[at + 1] = coordinates[i + 1];
    if (size > 2) flat[at + 2] = coordinates[i + third];
  }
  return flat;
}
