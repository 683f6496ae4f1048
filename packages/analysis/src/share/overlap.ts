import { checkKind } from "@geo/referencing/internal";
import { bandAt, type Outline } from "./outline.js";
import { checkRuler, planarRuler, type Ruler } from "./ruler.js";

/** Measures in the units of the coordinates. */
export const ON_MAP: Ruler = planarRuler(undefined);

/**
 * The area that two outlines have in common, or 0 if that is no more than rounding makes.
 *
 * Along a level, an area is the sum of its edges' steps, up or down. So the length that two have in common there is
 * -½ Σ s·t·|x - x′| over each edge of one and each of the other, where s and t are 1 for a rising edge and -1 for a
 * falling one. Integrating that takes a trapezoid for each pair of edges that share some levels. No intersection is
 * built and no case is special, so shared borders and vertices need no care.
 */
export function overlapOf(first: Outline, second: Outline, ruler: Ruler): number {
  checkKind("first", first, ["an outline", "edges"]);
  checkKind("second", second, ["an outline", "edges"]);
  checkRuler(ruler);
  const [a, b] = first.edges.length <= second.edges.length ? [first, second] : [second, first];
  if (a.box[0] >= b.box[2] || a.box[2] <= b.box[0] || a.box[1] >= b.box[3] || a.box[3] <= b.box[1]) return 0;
  const area = sumPairs(a, b, ON_MAP, Math.max(a.box[0], b.box[0]));
  if (area <= Math.min(a.noise, b.noise)) return 0;
  return ruler.areaScale === undefined ? Math.max(0, sumPairs(a, b, ruler, 0)) : area * ruler.areaScale;
}

/** x counts from `origin`, to keep its digits. */
function sumPairs(a: Outline, b: Outline, ruler: Ruler, origin: number): number {
  const [own, other, { bands }] = [a.edges, b.edges, b];
  const { starts, offsets } = bands;
  // Beyond these only one outline has any area, so an edge that lies there may as well lie on them.
  const west = Math.max(a.box[0], b.box[0]);
  const east = Math.min(a.box[2], b.box[2]);
  let sum = 0;
  let gross = 0;
  for (let i = 0; i < own.length; i += 4) {
    const rises = own[i + 1] < own[i + 3];
    const bottom = rises ? own[i + 1] : own[i + 3];
    const top = rises ? own[i + 3] : own[i + 1];
    if (bottom === top || top <= b.box[1] || bottom >= b.box[3]) continue;
    const side = sideOf(own[i], own[i + 2], west, east);
    const x = (side ?? own[i]) - origin;
    const slope = side === undefined ? (own[i + 2] - own[i]) / (own[i + 3] - own[i + 1]) : 0;
    for (let band = bandAt(bands, bottom), last = bandAt(bands, top); band <= last; band++) {
      for (let k = starts[band]; k < starts[band + 1]; k++) {
        const j = offsets[k];
        const otherRises = other[j + 1] < other[j + 3];
        const y0 = Math.max(bottom, otherRises ? other[j + 1] : other[j + 3]);
        const y1 = Math.min(top, otherRises ? other[j + 3] : other[j + 1]);
        // A pair is taken in the band where it starts.
        if (y0 >= y1 || bandAt(bands, y0) !== band) continue;
        const otherSide = sideOf(other[j], other[j + 2], west, east);
        const otherX = (otherSide ?? other[j]) - origin;
        const otherSlope = otherSide === undefined ? (other[j + 2] - other[j]) / (other[j + 3] - other[j + 1]) : 0;
        const p0 = x + slope * (y0 - own[i + 1]);
        const p1 = x + slope * (y1 - own[i + 1]);
        const q0 = otherX + otherSlope * (y0 - other[j + 1]);
        const q1 = otherX + otherSlope * (y1 - other[j + 1]);
        const between = areaBetween(ruler, y0, y1, p0, p1, q0, q1);
        sum += rises === otherRises ? -between : between;
        gross += between;
      }
    }
  }
  return sum > 16 * Number.EPSILON * gross ? sum / 2 : 0;
}

/** The limit that both ends of an edge are beyond, if either. */
function sideOf(x0: number, x1: number, west: number, east: number): number | undefined {
  if (x0 < west && x1 < west) return west;
  return x0 > east && x1 > east ? east : undefined;
}

/** Without a sign, so two edges that cross make two triangles. */
function areaBetween(ruler: Ruler, y0: number, y1: number, p0: number, p1: number, q0: number, q1: number): number {
  const [below, above] = [q0 - p0, q1 - p1];
  if (below * above >= 0) return Math.abs(ruler.band(y0, y1, p0, p1, q0, q1));
  const t = below / (below - above);
  if (ruler === ON_MAP) return ((y1 - y0) * (Math.abs(below) * t + Math.abs(above) * (1 - t))) / 2;
  const [x, y] = [p0 + (p1 - p0) * t, y0 + (y1 - y0) * t];
  return Math.abs(ruler.band(y0, y, p0, x, q0, x)) + Math.abs(ruler.band(y, y1, x, p1, x, q1));
}
