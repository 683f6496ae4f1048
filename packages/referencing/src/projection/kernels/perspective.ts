import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { DEGREE, HALF_PI } from "../maths/angles.js";
import { invalidParameter } from "../parameter-values.js";

/** A sphere as a camera above it sees it, looking straight down or tilted: Snyder (23-3) and (23-8) to (23-13). */
export function perspective(p: KernelParameters, { a }: Figure): Kernel {
  if (p.height <= 0) throw invalidParameter("A perspective view", "height", p.height, "positive");
  const h = p.height / a;
  const P = 1 + h;
  const { latitude_of_origin: phi0, azimuth = 0, tilt = 0 } = p;
  const [sin0, sinAzimuth, sinTilt] = [phi0, azimuth, tilt].map(Math.sin);
  const [cos0, cosAzimuth, cosTilt] = [phi0, azimuth, tilt].map(Math.cos);
  // The widest cone of sight that stays on the globe and well in front of the camera.
  const sight = Math.min(Math.asin(1 / P), 0.95 * (HALF_PI - Math.abs(tilt)));
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const sinPhi = Math.sin(xy[i + 1]);
        const cosPhi = Math.cos(xy[i + 1]);
        const front = cosPhi * Math.cos(xy[i]);
        const east = cosPhi * Math.sin(xy[i]);
        const north = cos0 * sinPhi - sin0 * front;
        const up = sin0 * sinPhi + cos0 * front;
        const ahead = north * cosAzimuth + east * sinAzimuth;
        const depth = ahead * sinTilt + (P - up) * cosTilt;
        const k = P * up >= 1 && depth > 0 ? h / depth : Number.NaN;
        xy[i] = k * cosTilt * (east * cosAzimuth - north * sinAzimuth);
        xy[i + 1] = k * ahead;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        // The line of sight, and how far along it the sphere is.
        const right = xy[i];
        const ahead = xy[i + 1] * cosTilt;
        const down = h - xy[i + 1] * sinTilt;
        const A = right * right + ahead * ahead + down * down;
        const t = down > 0 ? (P * down - Math.sqrt((P * down) ** 2 - A * (P * P - 1))) / A : Number.NaN;
        const east = t * (right * cosAzimuth + ahead * sinAzimuth);
        const north = t * (ahead * cosAzimuth - right * sinAzimuth);
        const up = P - t * down;
        const front = up * cos0 - north * sin0;
        xy[i] = Math.atan2(east, front);
        xy[i + 1] = Math.atan2(up * sin0 + north * cos0, Math.sqrt(east * east + front * front));
      }
    },
    limits: capLimits(p, (0.999 * (Math.asin(Math.min(1, P * Math.sin(sight))) - sight)) / DEGREE),
  };
}
