/** A position as `[x, y]`. */
export type Position = readonly [x: number, y: number];

/** `"flat"` cells have a horizontal side; `"angled"` ones have a vertical side. */
export type Orientation = "flat" | "angled";

/** What a tiling is made from. The size is a width and a height, or twice the side of a regular shape. */
export interface TilingDefinition {
  readonly shape: "square" | "oblong" | "hexagon" | "triangle" | "oval";
  readonly size: Position;
  readonly orientation?: Orientation;
}

/**
 * A cell shape, as data. Corners lie on a rectangular mesh, and have integer coordinates (u, v) in it. Each side of a
 * cell follows mesh lines or is the diagonal of one mesh square, and the pattern repeats every two columns and rows.
 * Location, neighbours, masks and outlines are all derived from this.
 */
export interface Tiling {
  readonly definition: TilingDefinition;
  /** The width and height of a mesh square, in the CRS's units. */
  readonly mesh: Position;
  /** Mesh squares from one column to the next, and from one row to the next. */
  readonly pitch: Position;
  /** The shortest side of a cell, in the CRS's units. */
  readonly side: number;
  /** The area of a cell, in the CRS's units squared. */
  readonly area: number;
  /** A cell's corners, anticlockwise, in mesh squares from (col × pitch[0], row × pitch[1]). */
  corners(oddCol: number, oddRow: number): Position[];
  /** A convex figure that is drawn inside each cell in place of its sides, in the same coordinates. */
  readonly figure?: readonly Position[];
  /** A few roundings that are added to a point, to choose the cell that gets it on a border. */
  readonly lean?: Position;
  /** The columns that go once round the globe from column 0, if the last is the neighbour of the first. */
  readonly girth?: number;
}

/** Cells of the same phase are translations of each other. `&` keeps the parity of any safe integer. */
export function phaseOf(col: number, row: number): number {
  return (col & 1) | ((row & 1) << 1);
}

/** One value for each phase, indexed by `phaseOf`. */
export function byPhase<T>(make: (oddCol: number, oddRow: number) => T): T[] {
  return [make(0, 0), make(1, 0), make(0, 1), make(1, 1)];
}

/** The corners of any cell, in mesh coordinates. */
export function meshCorners({ corners, pitch }: Tiling, col: number, row: number): Position[] {
  return corners(col & 1, row & 1).map(([u, v]) => [col * pitch[0] + u, row * pitch[1] + v]);
}

/** The columns and rows of the cells around one, itself included. No cell touches one that is further away. */
export function surroundings(col: number, row: number): Position[] {
  const steps = [-2, -1, 0, 1, 2];
  return steps.flatMap((down) => steps.map((across): Position => [col + across, row + down]));
}

/** Twice the area of the triangle a, b, p: positive when p lies left of the line from a to b. */
export function cross([ax, ay]: Position, [bx, by]: Position, [px, py]: Position): number {
  return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
}

/** Whether a point lies in a convex, anticlockwise figure, or at most `margin` outside it. */
export function isInConvex(figure: readonly Position[], point: Position, margin = 0): boolean {
  return figure.every((a, i) => {
    const b = figure[(i + 1) % figure.length];
    return cross(a, b, point) >= -margin * (Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]));
  });
}
