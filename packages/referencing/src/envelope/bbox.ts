/** A box as four numbers, in the order of GeoJSON's `bbox`. */
export type BBox = readonly [minX: number, minY: number, maxX: number, maxY: number];
