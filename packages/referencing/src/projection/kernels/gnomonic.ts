import geographiclib from "geographiclib-geodesic";
import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { DEGREE, HALF_PI } from "../maths/angles.js";

/**
 * The gnomonic projection, as Karney (2013, "Algorithms for geodesics", section 8) extends it to the ellipsoid: the
 * radius is the reduced length m₁₂ over the geodesic scale M₁₂, which on a sphere is tan c.
 */
export function gnomonic(p: KernelParameters, { e2 }: Figure): Kernel {
  const { Geodesic, STANDARD, REDUCEDLENGTH, GEODESICSCALE } = geographiclib.Geodesic;
  const geodesic = new Geodesic(1, 1 - Math.sqrt(1 - e2));
  const outputs = STANDARD | REDUCEDLENGTH | GEODESICSCALE;
  const latitude0 = p.latitude_of_origin / DEGREE;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const { m12 = 0, M12 = 0, azi1 = 0 } = geodesic.Inverse(latitude0, 0, phi / DEGREE, lambda / DEGREE, outputs);
        const rho = M12 > 1e-10 ? m12 / M12 : Number.NaN;
        xy[i] = rho * Math.sin(azi1 * DEGREE);
        xy[i + 1] = rho * Math.cos(azi1 * DEGREE);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const azimuth = Math.atan2(x, y) / DEGREE;
        const c = Math.atan(Math.sqrt(x * x + y * y));
        xy[i] = Number.NaN;
        // Newton's method on atan(m / M) = c, whose slope is 1 / (m² + M²).
        for (let n = 0, s = c; n < 30 && c < HALF_PI; n++) {
          const { m12 = 0, M12 = 0, lat2 = 0, lon2 = 0 } = geodesic.Direct(latitude0, 0, azimuth, s, outputs);
          const step = (c - Math.atan2(m12, M12)) * (m12 * m12 + M12 * M12);
          s += step;
          if (!(Math.abs(step) < 1e-14)) continue;
          xy[i] = lon2 * DEGREE;
          xy[i + 1] = lat2 * DEGREE;
          break;
        }
      }
    },
    limits: capLimits(p, 75 * Math.sqrt(1 - e2)),
  };
}
