import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { krovak } from "./krovak.js";

// EPSG method 1042. Its correction is a cubic in the complex southing and westing, in metres, from (X₀, Y₀), plus a
// multiple of their conjugate's fourth power. C1 to C8 are paired here as real and imaginary parts.
const X0 = 1089000;
const Y0 = 654000;
const REAL = [2.946529277e-2, 1.193845912e-7, 9.233980362e-12, 1.696780024e-18];
const IMAGINARY = [2.515965696e-2, -4.668270147e-7, 1.523735715e-12, 4.408314235e-18];
const C9 = -8.331083518e-24;
const C10 = -3.689471323e-24;

/** In metres. The polynomial fits Czechia, and means nothing far from it. */
const REACH = 2.5e6;

/** Křovák's projection with the correction that fits S-JTSK/05 to the old survey. */
export function krovakModified(p: KernelParameters, figure: Figure): Kernel {
  const plain = krovak(p, figure);
  const metres = figure.a * p.scale_factor;

  /** Sets the point at `xy[i]` to (x, y), plus `sign` times the correction at the place where it is now. */
  function correct(xy: Float64Array, i: number, x: number, y: number, sign: number): void {
    const Xr = -xy[i + 1] * metres - X0;
    const Yr = -xy[i] * metres - Y0;
    let dX = 0;
    let dY = 0;
    for (let k = REAL.length - 1; k >= 0; k--) {
      const next = REAL[k] + dX * Xr - dY * Yr;
      dY = IMAGINARY[k] + dX * Yr + dY * Xr;
      dX = next;
    }
    const re = (Xr * Xr - Yr * Yr) ** 2 - (2 * Xr * Yr) ** 2;
    const im = 4 * Xr * Yr * (Xr * Xr - Yr * Yr);
    dX += C10 * re + C9 * im;
    dY += C9 * re - C10 * im;
    xy[i] = Xr * Xr + Yr * Yr < REACH * REACH ? x + (sign * dY) / metres : Number.NaN;
    xy[i + 1] = y + (sign * dX) / metres;
  }

  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      plain.forward(xy, end, stride);
      for (let i = 0; i < end; i += stride) correct(xy, i, xy[i], xy[i + 1], 1);
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        for (let n = 0; n < 3; n++) correct(xy, i, x, y, -1);
      }
      plain.inverse(xy, end, stride);
    },
    limits: { ...plain.limits, ...capLimits(p, 15) },
  };
}
