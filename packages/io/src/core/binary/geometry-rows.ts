import type { GeometryColumn } from "@geo/feature/batch";
import { GeometryColumnBuilder } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";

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
