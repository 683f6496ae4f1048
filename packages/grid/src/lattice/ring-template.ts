import { countParts, effectiveSpacing } from "./densify.js";
import type { Tiling } from "./tiling.js";

/**
 * The closed ring of a cell in mesh offsets, u and v interleaved. Each offset is split into an integer and a fraction,
 * because a vertex between two cells has the same fraction in both, and so comes out the same to the last bit.
 */
export interface RingTemplate {
  readonly wholes: Float64Array;
  readonly fractions: Float64Array;
  /** Whether it has six vertices, and no fractions. */
  readonly isHexagon: boolean;
}

export function ringTemplate(tiling: Tiling, oddCol: number, oddRow: number, vertexSpacing?: number): RingTemplate {
  const spacing = effectiveSpacing(vertexSpacing, tiling.side);
  const outline = tiling.figure ?? tiling.corners(oddCol, oddRow);
  const wholes: number[] = [];
  const fractions: number[] = [];
  const add = (numerator: number, denominator: number): void => {
    const whole = Math.floor(numerator / denominator);
    wholes.push(whole);
    fractions.push((numerator - whole * denominator) / denominator);
  };

  for (const [i, [u0, v0]] of outline.entries()) {
    const [u1, v1] = outline[(i + 1) % outline.length];
    const parts = countParts(Math.hypot((u1 - u0) * tiling.mesh[0], (v1 - v0) * tiling.mesh[1]), spacing);
    for (let k = 0; k < parts; k++) {
      add(u0 * (parts - k) + u1 * k, parts);
      add(v0 * (parts - k) + v1 * k, parts);
    }
  }
  wholes.push(wholes[0], wholes[1]);
  fractions.push(fractions[0], fractions[1]);
  const isHexagon = wholes.length === 14 && fractions.every((fraction) => fraction === 0);
  return { wholes: Float64Array.from(wholes), fractions: Float64Array.from(fractions), isHexagon };
}
