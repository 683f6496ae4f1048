import type { Position, Tiling } from "./tiling.js";

const SEGMENTS = 100;

/** An ellipse inside each cell of a square or oblong tiling. */
export function ovalTiling(boxes: Tiling): Tiling {
  const figure = Array.from({ length: SEGMENTS }, (_, i): Position => {
    const angle = (2 * Math.PI * i) / SEGMENTS;
    return [withoutNoise((1 + Math.cos(angle)) / 2), withoutNoise((1 + Math.sin(angle)) / 2)];
  });
  return { ...boxes, definition: { ...boxes.definition, shape: "oval" }, area: (Math.PI / 4) * boxes.area, figure };
}

/** sin π is not quite 0, and the points where ovals touch must be the same in both. */
function withoutNoise(value: number): number {
  return Math.abs(value - 0.5) < 1e-15 ? 0.5 : value;
}
