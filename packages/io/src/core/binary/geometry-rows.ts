import type { GeometryColumn } from "@geo/feature/batch";
import { boxOfRows, GeometryColumnBuilder } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import { boxOf, type GrowingBox } from "@geo/geometry/internal";

/** Geometries as the rows of a column, such as the members of a collection for a writer that takes columns. */
export function columnOf(geometries: readonly (Geometry | null)[]): GeometryColumn {
  const builder = new GeometryColumnBuilder();
  for (const geometry of geometries) builder.add(geometry);
  return builder.finish();
}

/** How many vertices a row has in the buffer, where a collection has none. */
export function vertexCountAt({ rowOffsets, partOffsets, pathOffsets }: GeometryColumn, row: number): number {
  return pathOffsets[partOffsets[rowOffsets[row + 1]]] - pathOffsets[partOffsets[rowOffsets[row]]];
}

/**
 * The minX, minY, maxX and maxY of each row in turn; inside out for a row without a place. `extent` grows to hold them.
 */
export function rowBoxesOf(column: GeometryColumn, extent: GrowingBox): Float64Array {
  const { types, coordinates, layout, rowOffsets, partOffsets, pathOffsets, collections } = column;
  const boxes = new Float64Array(4 * types.length);
  const stride = layout.length;
  for (let row = 0; row < types.length; row++) {
    const start = stride * pathOffsets[partOffsets[rowOffsets[row]]];
    const end = stride * pathOffsets[partOffsets[rowOffsets[row + 1]]];
    const box = boxOf(coordinates, stride, start, end);
    for (let side = 0; side < 4; side++) boxes[4 * row + side] = box[side];
  }
  for (const row of collections?.keys() ?? []) boxes.set(boxOfRows(column, row, row + 1), 4 * row);
  for (let at = 0; at < boxes.length; at += 4) extendBoxAt(extent, boxes, at);
  return boxes;
}

/** Grows a box to hold the one whose sides begin at an index. */
export function extendBoxAt(box: GrowingBox, boxes: Float64Array, at: number): void {
  if (boxes[at] < box[0]) box[0] = boxes[at];
  if (boxes[at + 1] < box[1]) box[1] = boxes[at + 1];
  if (boxes[at + 2] > box[2]) box[2] = boxes[at + 2];
  if (boxes[at + 3] > box[3]) box[3] = boxes[at + 3];
}
