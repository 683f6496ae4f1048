import { BLOCK_LENGTH } from "../transform/scratch.js";

/** What the loops of a step hand on, laid out like the block. No other step runs between them, so one set serves all. */
type Work = Record<"sines" | "cosines" | "normals" | "heights", Float64Array>;
let work: Work | undefined;

export function workFor(end: number): Work {
  if (work && work.sines.length >= end) return work;
  const length = Math.max(end, BLOCK_LENGTH);
  work = {
    sines: new Float64Array(length),
    cosines: new Float64Array(length),
    normals: new Float64Array(length),
    heights: new Float64Array(length),
  };
  return work;
}

/**
 * Takes each point's distance from the axis and its Z, and leaves its latitude's cosine and sine and its height. This
 * is Bowring's (1976) iteration: one round is good to a micrometre within 10 km of the Earth's surface.
 */
export function findNormals(
  { a, b }: { readonly a: number; readonly b: number },
  points: Float64Array,
  heights: Float64Array,
  end: number,
  stride: number,
): void {
  const c2 = a * a - b * b;
  const closeEnough = (1.1e-5 * a * a * a) / c2;
  for (let i = 0; i < end; i += stride) {
    const p = points[i];
    const z = points[i + 1];
    // (u, v) points along the parametric latitude.
    let u = b * p;
    let v = a * z;
    for (let round = 0; round < 8; round++) {
      const w2 = u * u + v * v;
      const w3 = w2 * Math.sqrt(w2);
      const across = b * (a * p * w3 - c2 * u * u * u);
      const along = a * (b * z * w3 + c2 * v * v * v);
      const scale = across >= 0 ? 1 / Math.sqrt(across * across + along * along) : Number.NaN;
      const cos = across * scale;
      const sin = along * scale;
      u = a * cos;
      v = b * sin;
      const h = p * cos + z * sin - Math.sqrt(u * u + v * v);
      points[i] = cos;
      points[i + 1] = sin;
      heights[i] = h;
      if (!(Math.abs(h) > closeEnough)) break;
    }
  }
}
