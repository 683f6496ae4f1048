import { checkChoice, checkSize } from "../arguments.js";
import type { Orientation, Position, Tiling } from "./tiling.js";

const AREA_PER_SQUARED_SIDE: number = 1.5 * Math.sqrt(3);

// biome-ignore format: one hexagon a line
const FLAT: readonly Position[] = [[1, 0], [3, 0], [4, 1], [3, 2], [1, 2], [0, 1]];
// biome-ignore format: one hexagon a line
const ANGLED: readonly Position[] = [[1, 0], [2, 1], [2, 3], [1, 4], [0, 3], [0, 1]];

/** As in GeoTools, odd columns of flat hexagons sit half a cell lower, and odd rows of angled ones further right. */
export function hexagonTiling(side: number, orientation: Orientation = "flat"): Tiling {
  const area = hexagonSideLengthToArea(side);
  const apothem = (side * Math.sqrt(3)) / 2;
  const definition = { shape: "hexagon", size: [side, side], orientation } as const;
  if (checkChoice("orientation", orientation, ["flat", "angled"]) === "flat") {
    const corners = (oddCol: number): Position[] => FLAT.map(([u, v]) => [u, v - oddCol]);
    return { definition, mesh: [side / 2, apothem], pitch: [3, 2], side, area, corners };
  }
  const corners = (_: number, oddRow: number): Position[] => ANGLED.map(([u, v]) => [u + oddRow, v]);
  return { definition, mesh: [apothem, side / 2], pitch: [2, 3], side, area, corners };
}

/** The area of a regular hexagon with sides of this length. */
export function hexagonSideLengthToArea(sideLen: number): number {
  return AREA_PER_SQUARED_SIDE * checkSize("side length", sideLen) ** 2;
}

/** The side length of a regular hexagon with this area. */
export function hexagonAreaToSideLength(area: number): number {
  return Math.sqrt(checkSize("area", area) / AREA_PER_SQUARED_SIDE);
}
