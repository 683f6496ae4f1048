import { checkSize } from "../arguments.js";
import type { Position, Tiling } from "./tiling.js";

// biome-ignore format: one rectangle a line
const CORNERS: Position[] = [[0, 0], [1, 0], [1, 1], [0, 1]];

export function oblongTiling(width: number, height: number): Tiling {
  return {
    definition: { shape: width === height ? "square" : "oblong", size: [width, height] },
    mesh: [checkSize("width", width), checkSize("height", height)],
    pitch: [1, 1],
    side: Math.min(width, height),
    area: width * height,
    corners: (): Position[] => CORNERS,
  };
}

export function squareTiling(sideLen: number): Tiling {
  return oblongTiling(checkSize("side length", sideLen), sideLen);
}
