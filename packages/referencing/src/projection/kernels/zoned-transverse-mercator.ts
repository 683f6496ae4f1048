import { wrapLongitude } from "../../transform/angles.js";
import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { DEGREE } from "../maths/angles.js";
import { invalidParameter } from "../parameter-values.js";
import { transverseMercator } from "./transverse-mercator.js";

/** EPSG method 9824: each point is projected in its own zone, whose number leads the easting as millions of metres. */
export function zonedTransverseMercator(p: KernelParameters, figure: Figure): Kernel {
  const width = p.zone_width;
  const count = Math.round((2 * Math.PI) / width);
  if (!(count >= 1 && count <= 360))
    throw invalidParameter("A zoned grid", "zone_width", width / DEGREE, "from 1 to 360 degrees");
  const inZone = transverseMercator(p, figure);
  const metre = 1 / (figure.a * p.scale_factor);
  const middle = (zone: number): number => (zone - 0.5) * width - Math.PI;
  const point = new Float64Array(2);
  const lobes = Array.from({ length: count }, (_, k) => {
    return { west: (360 * k) / count - 180, south: -90, east: (360 * (k + 1)) / count - 180, north: 90 };
  });
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const zone = Math.min(count, Math.floor((lambda + Math.PI) / width + 1e-12) + 1);
        point[0] = lambda - middle(zone);
        point[1] = phi;
        inZone.forward(point, 2, 2);
        xy[i] = Math.abs(point[0]) < 5e5 * metre ? point[0] + zone * 1e6 * metre : Number.NaN;
        xy[i + 1] = point[1];
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const zone = Math.round(x / metre / 1e6);
        point[0] = x - zone * 1e6 * metre;
        point[1] = y;
        inZone.inverse(point, 2, 2);
        xy[i] = zone >= 1 && zone <= count ? wrapLongitude(point[0] + middle(zone), Math.PI) : Number.NaN;
        xy[i + 1] = point[1];
      }
    },
    centralMeridian: p.initial_longitude + Math.PI,
    limits: { lobes },
  };
}
