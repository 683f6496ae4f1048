import { checkChoice, checkSize } from "../arguments.js";
import type { Orientation, Position, Tiling } from "./tiling.js";

// biome-ignore format: one triangle a line
const POINTING: Record<"up" | "down" | "right" | "left", Position[]> = {
  up: [[0, 0], [2, 0], [1, 1]],
  down: [[1, 0], [2, 1], [0, 1]],
  right: [[0, 0], [1, 1], [0, 2]],
  left: [[1, 0], [1, 2], [0, 1]],
};

/** Equilateral triangles. Where col + row is even, a flat one points up and an angled one points right. */
export function triangleTiling(side: number, orientation: Orientation = "flat"): Tiling {
  const height = (checkSize("side length", side) * Math.sqrt(3)) / 2;
  const isFlat = checkChoice("orientation", orientation, ["flat", "angled"]) === "flat";
  const [even, odd] = isFlat ? [POINTING.up, POINTING.down] : [POINTING.right, POINTING.left];
  return {
    definition: { shape: "triangle", size: [side, side], orientation },
    mesh: isFlat ? [side / 2, height] : [height, side / 2],
    pitch: [1, 1],
    side,
    area: (side * height) / 2,
    corners: (oddCol: number, oddRow: number): Position[] => (oddCol === oddRow ? even : odd),
  };
}
