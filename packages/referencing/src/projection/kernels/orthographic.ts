import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { EDGE } from "../maths/angles.js";

/** The orthographic projection (EPSG method 9840), and the local one (1130), whose grid is turned to an azimuth. */
export function orthographic(p: KernelParameters, { e2 }: Figure): Kernel {
  const sin0 = Math.sin(p.latitude_of_origin);
  const cos0 = Math.cos(p.latitude_of_origin);
  const sinAlpha = Math.sin(p.azimuth ?? 0);
  const cosAlpha = Math.cos(p.azimuth ?? 0);
  const b2 = 1 - e2;
  // The northing of the ellipsoid's centre.
  const y0 = (e2 * sin0 * cos0) / Math.sqrt(1 - e2 * sin0 * sin0);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const sinPhi = Math.sin(phi);
        const cosPhi = Math.cos(phi);
        const front = cosPhi * Math.cos(lambda);
        const nu = sin0 * sinPhi + cos0 * front > -1e-10 ? 1 / Math.sqrt(1 - e2 * sinPhi * sinPhi) : Number.NaN;
        const east = nu * cosPhi * Math.sin(lambda);
        const north = nu * (b2 * sinPhi * cos0 - front * sin0) + y0;
        xy[i] = cosAlpha * east - sinAlpha * north;
        xy[i + 1] = sinAlpha * east + cosAlpha * north;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const east = cosAlpha * x + sinAlpha * y;
        const north = cosAlpha * y - sinAlpha * x - y0;
        // The line of sight meets the ellipsoid at the height that solves A up² + 2B up + C = 0.
        const A = cos0 * cos0 + (sin0 * sin0) / b2;
        const B = (north * sin0 * cos0 * e2) / b2;
        const C = east * east + north * north * (sin0 * sin0 + (cos0 * cos0) / b2) - 1;
        const discriminant = B * B - A * C;
        const up = discriminant > -2 * EDGE ? (Math.sqrt(Math.max(0, discriminant)) - B) / A : Number.NaN;
        const front = up * cos0 - north * sin0;
        xy[i] = Math.atan2(east, front);
        xy[i + 1] = Math.atan2(up * sin0 + north * cos0, b2 * Math.sqrt(east * east + front * front));
      }
    },
    limits: capLimits(p, 90),
  };
}
