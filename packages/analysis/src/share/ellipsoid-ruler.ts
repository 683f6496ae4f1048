import type { CoordinateReferenceSystem } from "@geo/referencing";
import { AnalysisError } from "../analysis-error.js";
import { Ground } from "./ground.js";
import { type MeasureKind, planarRuler, type Ruler } from "./ruler.js";

/** In metres: the steps in which an edge and an area are integrated. Each leaves an error under 1e-10. */
const ARC_STEP = 25_000;
const AREA_STEP = 250_000;

/** The three-point Gauss–Legendre rule, from 0 to 1. */
const NODES: readonly number[] = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const WEIGHTS: readonly number[] = [5 / 18, 8 / 18, 5 / 18];

/** The projections that keep areas on the ellipsoid, and not only on a sphere. */
const EQUAL_AREA = /^(albers.*|equal.earth|(lambert.)?(azimuthal|cylindrical).equal.area)$/i;

export function createRuler(crs: CoordinateReferenceSystem | undefined, measure: MeasureKind): Ruler {
  if (measure === "planar") return planarRuler(crs);
  const ground = Ground.under(crs);
  if (ground === undefined) {
    const problem = crs ? `${crs} is not tied to the globe` : "the zones have no CRS";
    throw new AnalysisError("NO_CRS", `Cannot measure on the ellipsoid, since ${problem}`, { option: "measure" });
  }
  const length: Ruler["length"] = (...edge) => lengthOn(ground, ...edge);
  if (EQUAL_AREA.test(crs?.conversion?.method ?? "")) return { ...planarRuler(crs), length };
  return {
    areaScale: undefined,
    precision: ground.pole === undefined ? 1e-8 : 1e-10,
    length,
    band: (...band) => bandOn(ground, ...band),
  };
}

function lengthOn(ground: Ground, ax: number, ay: number, bx: number, by: number): number {
  const steps = Math.ceil(((Math.abs(bx - ax) + Math.abs(by - ay)) * ground.unit) / ARC_STEP);
  const [dx, dy] = [(bx - ax) / steps, (by - ay) / steps];
  let length = 0;
  for (let i = 0; i < steps; i++) {
    length += ground.arc(ax + i * dx, ay + i * dy, ax + (i + 1) * dx, ay + (i + 1) * dy) || 0;
  }
  return length;
}

function bandOn(ground: Ground, y0: number, y1: number, l0: number, l1: number, r0: number, r1: number): number {
  const { pole = Infinity } = ground;
  const bottom = Math.max(y0, -pole);
  const height = Math.min(y1, pole) - bottom;
  const steps = Math.ceil((height * ground.unit) / AREA_STEP);
  let sum = 0;
  for (let i = 0; i < 3 * steps; i++) {
    const y = bottom + (height * (Math.floor(i / 3) + NODES[i % 3])) / steps;
    const t = (y - y0) / (y1 - y0);
    const left = l0 + (l1 - l0) * t;
    sum += WEIGHTS[i % 3] * along(ground, y, left, r0 + (r1 - r0) * t - left);
  }
  return steps > 0 ? (sum * height) / steps : 0;
}

/** The density, integrated along a level. What is off the map has none. */
function along(ground: Ground, y: number, left: number, width: number): number {
  if (ground.isZonal) return width * (ground.density(left + width / 2, y) || 0);
  const steps = Math.ceil((Math.abs(width) * ground.unit) / AREA_STEP);
  let sum = 0;
  for (let i = 0; i < 3 * steps; i++) {
    sum += WEIGHTS[i % 3] * (ground.density(left + (width * (Math.floor(i / 3) + NODES[i % 3])) / steps, y) || 0);
  }
  return steps > 0 ? (sum * width) / steps : 0;
}
