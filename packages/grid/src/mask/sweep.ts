import type { Position } from "../lattice/tiling.js";

/**
 * A convex figure that slides along the u axis, as the cells of a row do. By the separating axis theorem, it meets a
 * segment while their shadows overlap on the normal of each of its sides and on the segment's own. Each normal thus
 * bounds the slide, and all the cells of a row that a segment meets are found at once, however many they are.
 */
export class Sweep {
  /** The result of the last `meet`: the open interval of slides. */
  from = 0;
  to = 0;
  /** For each normal: its u and v, and the two ends of the figure's shadow on it. */
  readonly #shadows: number[] = [];
  readonly #corners: readonly number[];
  readonly #margin: number;

  /** The shadows must overlap by more than `margin`. A negative one lets near misses count. */
  constructor(figure: readonly Position[], margin: number) {
    this.#corners = figure.flat();
    this.#margin = margin;
    this.#addNormal(figure, 0, 1);
    this.#addNormal(figure, 1, 0);
    for (const [i, [u0, v0]] of figure.entries()) {
      const [u1, v1] = figure[(i + 1) % figure.length];
      if (u0 !== u1 && v0 !== v1) this.#addNormal(figure, v1 - v0, u0 - u1);
    }
  }

  /** Whether the figure meets the segment from a to b at some slide. */
  meet(au: number, av: number, bu: number, bv: number): boolean {
    const shadows = this.#shadows;
    this.from = -Infinity;
    this.to = Infinity;
    for (let i = 0; i < shadows.length; i += 4) {
      const a = au * shadows[i] + av * shadows[i + 1];
      const b = bu * shadows[i] + bv * shadows[i + 1];
      if (!this.#narrow(shadows[i], Math.min(a, b) - shadows[i + 3], Math.max(a, b) - shadows[i + 2])) return false;
    }

    const length = Math.abs(bu - au) + Math.abs(bv - av);
    if (length === 0) return true;
    const nu = (bv - av) / length;
    const nv = (au - bu) / length;
    const corners = this.#corners;
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < corners.length; i += 2) {
      const gap = (au - corners[i]) * nu + (av - corners[i + 1]) * nv;
      low = Math.min(low, gap);
      high = Math.max(high, gap);
    }
    return this.#narrow(nu, low, high);
  }

  /** Keeps the slides t for which t × nu lies between `low` and `high`, and returns whether any are left. */
  #narrow(nu: number, low: number, high: number): boolean {
    const lower = low + this.#margin;
    const upper = high - this.#margin;
    if (nu === 0) return lower < 0 && upper > 0;
    this.from = Math.max(this.from, (nu > 0 ? lower : upper) / nu);
    this.to = Math.min(this.to, (nu > 0 ? upper : lower) / nu);
    return this.from < this.to;
  }

  #addNormal(figure: readonly Position[], u: number, v: number): void {
    const length = Math.abs(u) + Math.abs(v);
    const shadow = figure.map((corner) => (corner[0] * u + corner[1] * v) / length);
    this.#shadows.push(u / length, v / length, Math.min(...shadow), Math.max(...shadow));
  }
}
