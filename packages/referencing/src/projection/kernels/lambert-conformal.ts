import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { DEGREE, HALF_PI } from "../maths/angles.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import {
  coneConstant,
  fromConformalSeries,
  isometricLatitude,
  isometricSlope,
  parallelRadius,
} from "../maths/conformal.js";
import { fromIsometric, toIsometric } from "../maths/isometric-loops.js";
import { cosineOf, sine } from "../maths/trigonometry.js";
import { invalidParameter } from "../parameter-values.js";

/** The Belgian grid is turned by this angle, in degrees, about the apex of its cone. */
export const BELGIAN_ROTATION: number = 29.2985 / 3600;

/** A conformal cone on which a parallel's radius is F exp(-nψ), with the sign of n, and the origin's is ρ₀. */
export interface ConformalCone {
  readonly n: number;
  readonly F: number;
  readonly rho0: number;
  readonly rotation: number;
}

/** Lambert's conformal conic projection, with one standard parallel or two: Snyder (15-7) to (15-10). */
export function lambertConformal(p: KernelParameters, { e2 }: Figure): Kernel {
  return conformalConic(lambertCone(p, e2), e2);
}

/** EPSG method 9803. */
export function lambertBelgium(p: KernelParameters, { e2 }: Figure): Kernel {
  return conformalConic({ ...lambertCone(p, e2), rotation: BELGIAN_ROTATION * DEGREE }, e2);
}

function lambertCone(p: KernelParameters, e2: number): ConformalCone {
  const phi0 = p.latitude_of_origin;
  const phi1 = p.standard_parallel_1 ?? phi0;
  const phi2 = p.standard_parallel_2 ?? phi1;
  const hasOnePole = phi1 !== phi2 && [phi1, phi2].some((phi) => Math.abs(phi) === HALF_PI);
  const n = checkCone(hasOnePole ? Number.NaN : coneConstant(phi1, phi2, e2), phi1, phi2);
  const apex = Math.sign(n) * HALF_PI;
  if (phi0 === -apex) throw invalidParameter("Lambert conformal", "latitude_of_origin", phi0 / DEGREE, "on the map");
  const F = (parallelRadius(phi1, e2) * Math.exp(n * isometricLatitude(phi1, e2))) / n;
  return { n, F, rho0: phi0 === apex ? 0 : F * Math.exp(-n * isometricLatitude(phi0, e2)), rotation: 0 };
}

export function conformalConic({ n, F, rho0, rotation }: ConformalCone, e2: number): Kernel {
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      toIsometric(xy, end, stride, e2);
      for (let i = 0; i < end; i += stride) xy[i + 1] = F * Math.exp(-n * xy[i + 1]);
      for (let i = 0; i < end; i += stride) {
        const rho = xy[i + 1];
        const theta = n * xy[i] - rotation;
        const sinTheta = sine(theta);
        xy[i] = rho * sinTheta;
        xy[i + 1] = rho0 - rho * cosineOf(theta, sinTheta);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const down = rho0 - xy[i + 1];
        const rho2 = x * x + down * down;
        xy[i] = rho2 < Infinity ? (angleAtApex(x, down, n) + rotation) / n : Number.NaN;
        xy[i + 1] = rho2 / (F * F);
      }
      for (let i = 0; i < end; i += stride) xy[i + 1] = Math.log(xy[i + 1]) / (-2 * n);
      fromIsometric(xy, end, stride, fromConformal);
    },
    derivative(lambda: number, phi: number): number[][] {
      const theta = n * lambda - rotation;
      const rho = F * Math.exp(-n * isometricLatitude(phi, e2));
      const along = n * rho * Math.cos(theta);
      const across = n * rho * Math.sin(theta);
      const slope = isometricSlope(phi, e2);
      return [
        [along, -across * slope],
        [across, along * slope],
      ];
    },
    limits: n > 0 ? { south: -60 } : { north: 60 },
  };
}
