import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { geostationary } from "./geostationary.js";

// The image grid of the non-HRV channels, from EUMETSAT's MSG Level 1.5 Image Data Format Description.
const EQUATORIAL_RADIUS = 6378169;
const POLAR_RADIUS = 6356583.8;
const ORBIT_RADIUS = 42164000;
const PIXELS_PER_RADIAN = 781648343 / 2 ** 16;
const CENTRE_PIXEL = 1856;

/** Meteosat Second Generation imagery: columns westwards and rows northwards, in place of metres. */
export function meteosat(p: KernelParameters, { a }: Figure): Kernel {
  const height = ORBIT_RADIUS - EQUATORIAL_RADIUS;
  const figure = { a: EQUATORIAL_RADIUS, e2: 1 - (POLAR_RADIUS / EQUATORIAL_RADIUS) ** 2 };
  const view = geostationary("y")({ ...p, satellite_height: height }, figure);
  const scale = (PIXELS_PER_RADIAN * EQUATORIAL_RADIUS) / (height * a);
  const centre = CENTRE_PIXEL / a;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      view.forward(xy, end, stride);
      for (let i = 0; i < end; i += stride) {
        xy[i] = centre - scale * xy[i];
        xy[i + 1] = centre + scale * xy[i + 1];
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        xy[i] = (centre - xy[i]) / scale;
        xy[i + 1] = (xy[i + 1] - centre) / scale;
      }
      view.inverse(xy, end, stride);
    },
    limits: view.limits,
  };
}
