import { wrapLongitude } from "../../transform/angles.js";
import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { confine, DEGREE, HALF_PI } from "../maths/angles.js";

/** Longitude and latitude, in degrees in place of metres, on a globe turned so that the origin lies at (0, 0). */
export function rotatedPole(p: KernelParameters, { a }: Figure): Kernel {
  const degrees = 1 / (a * DEGREE);
  const tilt = p.latitude_of_origin;
  const spin = p.axis_rotation ?? 0;
  function turn(xy: Float64Array, i: number, lambda: number, phi: number, angle: number): void {
    const east = Math.cos(phi) * Math.sin(lambda);
    const front = Math.cos(phi) * Math.cos(lambda);
    const turned = Math.cos(angle) * front + Math.sin(angle) * Math.sin(phi);
    xy[i] = Math.atan2(east, turned);
    xy[i + 1] = Math.atan2(
      Math.cos(angle) * Math.sin(phi) - Math.sin(angle) * front,
      Math.sqrt(east * east + turned * turned),
    );
  }
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        turn(xy, i, xy[i], xy[i + 1], tilt);
        xy[i] = wrapLongitude(xy[i] + spin, Math.PI) * degrees;
        xy[i + 1] *= degrees;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        turn(xy, i, x / degrees - spin, confine(y / degrees, HALF_PI), -tilt);
      }
    },
    limits: capLimits(p, 89),
  };
}

/** The same, given the latitude of the new north pole, which lies opposite the central meridian. */
export function generalOblique(p: KernelParameters, figure: Figure): Kernel {
  return rotatedPole({ ...p, latitude_of_origin: HALF_PI - p.latitude_of_origin }, figure);
}
