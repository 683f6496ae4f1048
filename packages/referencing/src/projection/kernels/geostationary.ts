import { capLimits, type Figure, type InvertibleKernel, type KernelParameters } from "../kernel.js";
import { confine, DEGREE, HALF_PI } from "../maths/angles.js";
import { parallelRadius } from "../maths/conformal.js";
import { invalidParameter } from "../parameter-values.js";

/**
 * The view from a geostationary satellite: its two scanning angles times its height (CGMS, LRIT/HRIT Global
 * Specification, 4.4.3.2). Meteosat sweeps about its y axis, and GOES about x.
 */
export function geostationary(sweep: "x" | "y"): (p: KernelParameters, figure: Figure) => InvertibleKernel {
  return (p: KernelParameters, { a, e2 }: Figure): InvertibleKernel => {
    const h = p.satellite_height / a;
    if (h <= 0) throw invalidParameter("Geostationary satellite", "satellite_height", p.satellite_height, "positive");
    const r = 1 + h;
    const b2 = 1 - e2;
    const sweepsX = sweep === "x";
    return {
      forward(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const lambda = xy[i];
          const phi = xy[i + 1];
          const m = parallelRadius(phi, e2);
          const front = m * Math.cos(lambda);
          const east = m * Math.sin(lambda);
          const north = b2 * m * Math.tan(phi);
          const depth = r * front >= 1 ? r - front : Number.NaN;
          xy[i] = h * Math.atan(east / (sweepsX ? Math.sqrt(north * north + depth * depth) : depth));
          xy[i + 1] = h * Math.atan(north / (sweepsX ? depth : Math.sqrt(east * east + depth * depth)));
        }
      },
      inverse(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const x = xy[i];
          const y = xy[i + 1];
          const tanX = Math.tan(confine(x / h, HALF_PI));
          const tanY = Math.tan(confine(y / h, HALF_PI));
          // The line of sight goes this far east and north for each unit of depth.
          const east = sweepsX ? tanX * Math.sqrt(1 + tanY * tanY) : tanX;
          const north = sweepsX ? tanY : tanY * Math.sqrt(1 + tanX * tanX);
          const A = 1 + east * east + (north * north) / b2;
          const depth = (r - Math.sqrt(r * r - A * (r * r - 1))) / A;
          const front = r - depth;
          xy[i] = Math.atan2(depth * east, front);
          xy[i + 1] = Math.atan2(depth * north, b2 * Math.sqrt(front * front + (depth * east) ** 2));
        }
      },
      limits: capLimits({ central_meridian: p.central_meridian }, Math.acos(1 / r) / DEGREE - 0.01),
    };
  };
}
