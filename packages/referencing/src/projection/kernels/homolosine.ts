import type { Kernel, KernelFactory } from "../kernel.js";
import { confine, DEGREE, EDGE } from "../maths/angles.js";
import { mollweide } from "./mollweide.js";

/** Where the sinusoidal and Mollweide parallels are equally long: 40°44′11.8″. */
const JOIN = 0.7109307819790236;

/** Each lobe's west edge, central meridian and east edge in degrees, for the north and then the south. */
const LOBES = {
  whole: [[[-180, 0, 180]], [[-180, 0, 180]]],
  land: [
    [
      [-180, -100, -40],
      [-40, 30, 180],
    ],
    [
      [-180, -160, -100],
      [-100, -60, -20],
      [-20, 20, 80],
      [80, 140, 180],
    ],
  ],
  ocean: [
    [
      [-180, -140, -90],
      [-90, -10, 60],
      [60, 130, 180],
    ],
    [
      [-180, -110, -60],
      [-60, 20, 90],
      [90, 150, 180],
    ],
  ],
};

/** Goode's homolosine projection (1925): sinusoidal near the equator and Mollweide beyond, in lobes. */
export function homolosine(layout: "whole" | "land" | "ocean"): KernelFactory {
  return (): Kernel => {
    const [north, south] = LOBES[layout].map((half) => half.map((lobe) => lobe.map((degrees) => degrees * DEGREE)));
    const polar = mollweide();
    const point = Float64Array.of(0, JOIN);
    polar.forward(point, 2, 2);
    const drop = point[1] - JOIN;

    /** Lobes meet at the equator, where x is λ, so either picks one. A shared edge belongs to the western lobe. */
    function lobeAt(across: number, up: number): number[] {
      const half = up >= 0 ? north : south;
      let k = 0;
      while (k < half.length - 1 && across > half[k][2] + 1e-14) k++;
      return half[k];
    }

    const lobes = LOBES[layout].flatMap((half, k) =>
      half.map(([west, , east]) => ({ west, south: k ? -90 : 0, east, north: k ? 0 : 90 })),
    );
    return {
      forward(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const lambda = xy[i];
          const phi = xy[i + 1];
          const middle = lobeAt(lambda, phi)[1];
          if (Math.abs(phi) <= JOIN) {
            xy[i] = middle + (lambda - middle) * Math.cos(phi);
            continue;
          }
          point[0] = lambda - middle;
          point[1] = phi;
          polar.forward(point, 2, 2);
          xy[i] = middle + point[0];
          xy[i + 1] = point[1] - Math.sign(phi) * drop;
        }
      },
      inverse(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const x = xy[i];
          const y = xy[i + 1];
          const lobe = lobeAt(x, y);
          const middle = lobe[1];
          if (Math.abs(y) <= JOIN) {
            point[0] = (x - middle) / Math.cos(y);
          } else {
            point[0] = x - middle;
            point[1] = y + Math.sign(y) * drop;
            polar.inverse(point, 2, 2);
            xy[i + 1] = point[1];
          }
          const centre = (lobe[0] + lobe[2]) / 2;
          const slack = EDGE / Math.cos(xy[i + 1]);
          xy[i] = centre + confine(middle + point[0] - centre, lobe[2] - centre, slack);
        }
      },
      limits: layout === "whole" ? {} : { lobes },
    };
  };
}
