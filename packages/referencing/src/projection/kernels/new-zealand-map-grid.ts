import type { Kernel, KernelParameters } from "../kernel.js";
import { confine, DEGREE, EDGE } from "../maths/angles.js";
import { newtonInverse } from "../maths/newton.js";

// Land Information New Zealand, OSG Technical Report 4.2. Each polynomial starts at the first power.
const A = [
  0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879, -0.0055161, 0.0026906, -0.001333, 0.00067, -0.00034,
];
const B_REAL = [0.7557853228, 0.249204646, -0.001541739, -0.10162907, -0.26623489, -0.6870983];
const B_IMAGINARY = [0, 0.003371507, 0.04105856, 0.01727609, -0.36249218, -1.1651967];

/** In degrees from the origin. The polynomials fit New Zealand, and fold not far beyond. */
const HALF_WIDTH = 23;
const HALF_HEIGHT = 15;

/** The New Zealand Map Grid (EPSG method 9811): Reilly's complex polynomial in the isometric latitude and longitude. */
export function newZealandMapGrid(p: KernelParameters): Kernel {
  const phi0 = p.latitude_of_origin;
  const perRadian = 3600e-5 / DEGREE;
  function forward(xy: Float64Array, end: number, stride: number): void {
    for (let i = 0; i < end; i += stride) {
      const lambda = xy[i];
      const phi = xy[i + 1];
      const dPhi = confine(phi - phi0, HALF_HEIGHT * DEGREE) * perRadian;
      let psi = 0;
      for (let k = A.length - 1; k >= 0; k--) psi = (psi + A[k]) * dPhi;
      let north = 0;
      let east = 0;
      for (let k = B_REAL.length - 1; k >= 0; k--) {
        const real = north + B_REAL[k];
        const imaginary = east + B_IMAGINARY[k];
        north = real * psi - imaginary * lambda;
        east = real * lambda + imaginary * psi;
      }
      xy[i] = Math.abs(lambda) <= HALF_WIDTH * DEGREE + EDGE ? east : Number.NaN;
      xy[i + 1] = north;
    }
  }
  function guess(xy: Float64Array): void {
    xy[0] /= B_REAL[0];
    xy[1] = phi0 + xy[1] / 2;
  }
  const limits = { halfWidth: HALF_WIDTH, south: phi0 / DEGREE - HALF_HEIGHT, north: phi0 / DEGREE + HALF_HEIGHT };
  return { forward, inverse: newtonInverse(forward, guess, limits), limits };
}
