import { type MultiPolygon, type PointLocation, type Polygon, signedRingArea } from "@geo/geometry";
import { boxOf } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkRuler, type Ruler } from "./ruler.js";

/** A place this close to an edge, as a part of the size of the coordinates, is on it but for rounding. */
const SLACK = 1e-14;

/** The edges of an outline, sorted into level bands of one height. An edge is in every band that it reaches. */
export interface Bands {
  readonly bottom: number;
  /** Bands to a unit of y. */
  readonly scale: number;
  /** The edges of band `i` are from `starts[i]` up to `starts[i + 1]` in `offsets`. */
  readonly starts: Uint32Array;
  /** Places in the outline's `edges`. */
  readonly offsets: Uint32Array;
}

/** The edges of a valid area, each directed to have the area on its left. */
export class Outline {
  /** The x and y of both ends of each edge. */
  readonly edges: Float64Array;
  readonly box: BBox;
  /** The distance within which a place is on an edge. */
  readonly slack: number;
  /** @internal An area no larger than this may be made by the rounding of the coordinates alone. */
  readonly noise: number;
  readonly areaOnMap: number;
  readonly #climb: number;
  #bands: Bands | undefined;

  /** `shift` moves it along x. */
  constructor(area: Polygon | MultiPolygon, shift = 0) {
    checkKind("area", area, ["a polygon", "ends"]);
    checkKind("shift", shift, "a number");
    const { flatCoordinates: flat, ends, stride } = area;
    const polygonEnds = area.type === "Polygon" ? [] : area.polygonEnds;
    const edges = new Float64Array(4 * (flat.length / stride - ends.length));
    let [size, run, climb] = [0, 0, 0];
    for (let ring = 0, polygon = 0, start = 0, at = 0; ring < ends.length; start = ends[ring++]) {
      const isShell = ring === 0 || ring === polygonEnds[polygon];
      if (isShell && ring > 0) polygon++;
      const signed = signedRingArea(flat, start, ends[ring], stride);
      const from = signed > 0 === isShell ? 0 : 2;
      size += isShell ? Math.abs(signed) : -Math.abs(signed);
      for (let i = start + stride; i < ends[ring]; i += stride, at += 4) {
        edges[at + from] = flat[i - stride] + shift;
        edges[at + from + 1] = flat[i - stride + 1];
        edges[at + 2 - from] = flat[i] + shift;
        edges[at + 3 - from] = flat[i + 1];
        run += Math.abs(edges[at + 2] - edges[at]);
        climb += Math.abs(edges[at + 3] - edges[at + 1]);
      }
    }
    const box = boxOf(edges, 4);
    const magnitude = Math.max(-box[0], -box[1], box[2], box[3]);
    this.edges = edges;
    this.box = box;
    this.slack = SLACK * magnitude;
    this.noise = Number.EPSILON * magnitude * (run + climb);
    this.areaOnMap = size;
    this.#climb = climb;
  }

  /** @internal */
  get bands(): Bands {
    this.#bands ??= this.#sortIntoBands();
    return this.#bands;
  }

  area(ruler: Ruler): number {
    checkRuler(ruler);
    if (ruler.areaScale !== undefined) return this.areaOnMap * ruler.areaScale;
    const { edges, box } = this;
    const middle = (box[0] + box[2]) / 2;
    let area = 0;
    for (let i = 0; i < edges.length; i += 4) {
      const [ax, ay, bx, by] = [edges[i], edges[i + 1], edges[i + 2], edges[i + 3]];
      if (ay < by) area += ruler.band(ay, by, middle, middle, ax, bx);
      else if (by < ay) area -= ruler.band(by, ay, middle, middle, bx, ax);
    }
    return area;
  }

  /** Where a point lies. The boundary is `slack` wide. */
  locate(x: number, y: number): PointLocation {
    if (typeof x !== "number" || typeof y !== "number")
      for (const each of [x, y]) checkKind("x and y", each, "a number");
    const { edges, box, slack } = this;
    const west = x - slack;
    const east = x + slack;
    const south = y - slack;
    const north = y + slack;
    if (!(east >= box[0] && west <= box[2] && north >= box[1] && south <= box[3])) return "exterior";
    const bands = this.bands;
    const { starts, offsets } = bands;
    const band = bandAt(bands, y);
    let isInside = false;
    for (let k = starts[band], end = starts[band + 1]; k < end; k++) {
      const i = offsets[k];
      const ay = edges[i + 1];
      const by = edges[i + 3];
      if (ay > north ? by > north : ay < south && by < south) continue;
      const ax = edges[i];
      const bx = edges[i + 2];
      if (ax > east && bx > east) continue;
      const side = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
      const isNear = Math.abs(side) <= slack * (Math.abs(bx - ax) + Math.abs(by - ay));
      if (isNear && (ax >= west || bx >= west)) return "boundary";
      if (ay > y !== by > y && side < 0 === by > ay) isInside = !isInside;
    }
    return isInside ? "interior" : "exterior";
  }

  /** Adds the fractions of the way from a to b at which their line meets the edges that are near them. */
  cut(ax: number, ay: number, bx: number, by: number, fractions: number[]): void {
    if (typeof ax !== "number" || typeof ay !== "number" || typeof bx !== "number" || typeof by !== "number") {
      for (const ordinate of [ax, ay, bx, by]) checkKind("ordinate", ordinate, "a number");
    }
    checkKind("fractions", fractions, "an array");
    const { edges, bands, slack } = this;
    const [dx, dy] = [bx - ax, by - ay];
    const [west, east] = [Math.min(ax, bx) - slack, Math.max(ax, bx) + slack];
    const near = slack * (Math.abs(dx) + Math.abs(dy));
    const end = bands.starts[bandAt(bands, Math.max(ay, by)) + 1];
    for (let k = bands.starts[bandAt(bands, Math.min(ay, by))]; k < end; k++) {
      const i = bands.offsets[k];
      if (edges[i] < west ? edges[i + 2] < west : edges[i] > east && edges[i + 2] > east) continue;
      const [px, py, qx, qy] = [edges[i] - ax, edges[i + 1] - ay, edges[i + 2] - ax, edges[i + 3] - ay];
      const before = dx * py - dy * px;
      const after = dx * qy - dy * qx;
      // Each vertex starts one edge, so an end that is on the line is left to the next.
      const isOnLine = Math.abs(before) <= near;
      if (!isOnLine && (Math.abs(after) <= near || before > 0 === after > 0)) continue;
      const t = isOnLine ? 0 : before / (before - after);
      fractions.push(((px + (qx - px) * t) * dx + (py + (qy - py) * t) * dy) / (dx * dx + dy * dy));
    }
  }

  /** As many bands as will hold each edge about twice. */
  #sortIntoBands(): Bands {
    const { edges, box, slack } = this;
    const height = box[3] - box[1];
    const count = Math.ceil(((edges.length / 4) * height) / this.#climb) || 1;
    const starts = new Uint32Array(count + 1);
    const frame = { bottom: box[1], scale: height > 0 ? count / height : 0, starts };
    const visit = (place: (band: number, edge: number) => void): void => {
      for (let i = 0; i < edges.length; i += 4) {
        const last = bandAt(frame, Math.max(edges[i + 1], edges[i + 3]) + slack);
        for (let band = bandAt(frame, Math.min(edges[i + 1], edges[i + 3]) - slack); band <= last; band++)
          place(band, i);
      }
    };
    visit((band) => starts[band]++);
    for (let band = 0; band < count; band++) starts[band + 1] += starts[band];
    const offsets = new Uint32Array(starts[count]);
    visit((band, edge) => {
      offsets[--starts[band]] = edge;
    });
    return { bottom: frame.bottom, scale: frame.scale, starts, offsets };
  }
}

/** The band that holds a level, or else the nearest. */
export function bandAt({ bottom, scale, starts }: Omit<Bands, "offsets">, y: number): number {
  return Math.max(0, Math.min(starts.length - 2, (y - bottom) * scale)) | 0;
}
