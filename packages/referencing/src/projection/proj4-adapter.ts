import { loadProj4 } from "#proj4";
import type { Figure, Kernel, KernelFactory, KernelParameters, Limits, Loop } from "./kernel.js";
import { DEGREE } from "./maths/angles.js";
import { newtonInverse } from "./maths/newton.js";
import { ProjectionError } from "./projection-error.js";

interface Point {
  x: number;
  y: number;
}

/** What we use of a projection of proj4's: it works in radians and metres, and fails a point in several ways. */
interface Formula {
  forward(point: Point): Partial<Point> | null | undefined;
  inverse(point: Point): Partial<Point> | null | undefined;
}

interface Proj4 {
  Proj: new (definition: string) => Formula;
}

/** The keys of our parameters in a PROJ string, and whether each is an angle. */
const KEYS: Record<string, readonly [string, boolean]> = {
  latitude_of_origin: ["lat_0", true],
  standard_parallel_1: ["lat_1", true],
  azimuth: ["azi", true],
  tilt: ["tilt", true],
  height: ["h", false],
};

/** How far, in radians, proj4's own inverse may be from a point before we take the map to have folded there. */
const FOLDED = 1e-3;

let provided: unknown;

/**
 * Supplies the proj4 library, for the few rare methods that need it. Node finds it unaided; in a browser this call is
 * what puts it in the bundle.
 */
export function useProj4(library: { readonly Proj: unknown }): void {
  provided = library;
}

/** A kernel from proj4's projection of this name, with our guarantees: no folding, and an exact inverse or NaN. */
export function fromProj4(name: string, limits?: (p: KernelParameters, figure: Figure) => Limits): KernelFactory {
  return (p: KernelParameters, figure: Figure): Kernel => {
    const formula = createFormula(name, p, figure);
    const project = loopOver((point) => formula.forward(point), 1, 1 / figure.a);
    const unproject = loopOver((point) => formula.inverse(point), figure.a, 1);
    const back = new Float64Array(2);
    return {
      forward(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const lambda = xy[i];
          const phi = xy[i + 1];
          back[0] = lambda;
          back[1] = phi;
          project(back, 2, 2);
          xy[i] = back[0];
          xy[i + 1] = back[1];
          unproject(back, 2, 2);
          const across = Math.sin((back[0] - lambda) / 2) * 2 * Math.cos(phi);
          if (!(Math.abs(across) + Math.abs(back[1] - phi) < FOLDED)) xy[i] = Number.NaN;
        }
      },
      inverse: newtonInverse(project, unproject),
      limits: limits?.(p, figure),
    };
  };
}

function createFormula(name: string, p: KernelParameters, { a, e2 }: Figure): Formula {
  const proj4 = (provided ?? loadProj4()) as Proj4 | undefined;
  if (!proj4) {
    const remedy = 'import proj4 from "proj4" and call useProj4(proj4) first';
    throw new ProjectionError("PROJ4_NOT_LOADED", `The projection "${name}" needs the proj4 library: ${remedy}`);
  }
  const terms = [`+proj=${name} +a=${a} +b=${a * Math.sqrt(1 - e2)} +lon_0=0 +k_0=1 +x_0=0 +y_0=0`];
  for (const [parameter, [key, isAngle]] of Object.entries(KEYS)) {
    if (parameter in p)
      terms.push(`+${name === "col_urban" && key === "h" ? "h_0" : key}=${p[parameter] / (isAngle ? DEGREE : 1)}`);
  }
  try {
    return new proj4.Proj(terms.join(" "));
  } catch (cause) {
    throw new ProjectionError("INVALID_PARAMETER", `proj4 refuses "${terms.join(" ")}"`, { cause });
  }
}

function loopOver(compute: Formula["forward"], before: number, after: number): Loop {
  return (xy: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      let result: ReturnType<Formula["forward"]>;
      try {
        if (Number.isFinite(xy[i] + xy[i + 1])) result = compute({ x: xy[i] * before, y: xy[i + 1] * before });
      } catch {
        // Some of its formulas throw for a point off the map.
      }
      xy[i] = (result?.x ?? Number.NaN) * after;
      xy[i + 1] = (result?.y ?? Number.NaN) * after;
    }
  };
}
