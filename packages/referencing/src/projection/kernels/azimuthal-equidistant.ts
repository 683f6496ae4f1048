import geographiclib from "geographiclib-geodesic";
import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { DEGREE, EDGE } from "../maths/angles.js";

/** The azimuthal equidistant projection (EPSG method 1125): the length and azimuth of the geodesic from the centre. */
export function azimuthalEquidistant(p: KernelParameters, { e2 }: Figure): Kernel {
  const geodesic = new geographiclib.Geodesic.Geodesic(1, 1 - Math.sqrt(1 - e2));
  const latitude0 = p.latitude_of_origin / DEGREE;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const { s12 = 0, azi1 = 0, a12 } = geodesic.Inverse(latitude0, 0, phi / DEGREE, lambda / DEGREE);
        // The antipode is the map's whole rim. Only from a pole does its longitude say which point of the rim is meant.
        const distance = a12 < 180 - 1e-9 || Math.abs(latitude0) === 90 ? s12 : Number.NaN;
        xy[i] = distance * Math.sin(azi1 * DEGREE);
        xy[i + 1] = distance * Math.cos(azi1 * DEGREE);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const {
          lat2 = 0,
          lon2 = 0,
          a12,
        } = geodesic.Direct(latitude0, 0, Math.atan2(x, y) / DEGREE, Math.sqrt(x * x + y * y));
        xy[i] = a12 * DEGREE <= Math.PI + EDGE ? lon2 * DEGREE : Number.NaN;
        xy[i + 1] = lat2 * DEGREE;
      }
    },
    limits: capLimits(p, 180 * Math.sqrt(1 - e2) - 1),
  };
}
