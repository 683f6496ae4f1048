import { confine, HALF_PI } from "./angles.js";
import { convertLatitude, fitInverseSeries, forEllipsoid, NEGLIGIBLE, type SineSeries } from "./sine-series.js";

/** Distance along a meridian is `radius` times the rectifying latitude μ. */
export interface Meridian {
  readonly radius: number;
  readonly toRectifying: SineSeries;
  readonly fromRectifying: SineSeries;
}

const cache = /* @__PURE__ */ new Map<number, Meridian>();

/** The third flattening n: (a - b) / (a + b). */
export function thirdFlattening(e2: number): number {
  return e2 / (1 + Math.sqrt(1 - e2)) ** 2;
}

export function meridianOf(e2: number): Meridian {
  return forEllipsoid(cache, e2, () => {
    // dM/dφ = (1 - n)²(1 + n) |1 + n exp(2iφ)|⁻³: expand both conjugate factors binomially, and integrate (Bessel).
    const n = thirdFlattening(e2);
    const b = [1];
    for (let j = 1; Math.abs(b[j - 1]) > NEGLIGIBLE / 100; j++) b.push((-b[j - 1] * n * (j + 0.5)) / j);
    const [mean, ...waves] = b.map((_, k) => b.slice(k).reduceRight((sum, term, j) => sum + term * b[j], 0));
    const toRectifying = Float64Array.from(waves, (wave, k) => wave / ((k + 1) * mean));
    const fromRectifying = fitInverseSeries((phi) => convertLatitude(toRectifying, phi));
    return { radius: (1 - n) ** 2 * (1 + n) * mean, toRectifying, fromRectifying };
  });
}

/** The distance from the equator to a latitude: Snyder's M. */
export function meridianArc(phi: number, meridian: Meridian): number {
  return meridian.radius * convertLatitude(meridian.toRectifying, phi);
}

/** φ from M, or NaN beyond a pole. */
export function latitudeOfArc(arc: number, meridian: Meridian): number {
  return convertLatitude(meridian.fromRectifying, confine(arc / meridian.radius, HALF_PI));
}
