import type Flatbush from "flatbush";
import { boxOf } from "../flat/box.js";
import { clipRing } from "../flat/clip-ring.js";
import { toPositions } from "../flat/path.js";
import { interpolate, sideOfLine } from "../flat/vertex.js";
import { intersectRegions, type Region } from "../planar/region.js";
import { type AreaLocator, createAreaLocator } from "../topology/area-locator.js";
import { boxAround, type Edge, edgesOf, indexBoxes } from "../topology/edge.js";

type Path = readonly number[];

/** An area in x and y that many shapes are clipped to. They keep their Z and M. */
export class Stencil {
  readonly region: Region;
  readonly #edges: readonly Edge[];
  readonly #index: Flatbush;
  readonly #locate: AreaLocator;

  constructor(region: Region) {
    this.region = region;
    this.#edges = edgesOf(region);
    this.#index = indexBoxes(this.#edges);
    this.#locate = createAreaLocator(this.#edges);
  }

  covers(x: number, y: number): boolean {
    return this.#locate(x, y) !== "exterior";
  }

  clipRegion(region: Region, stride: number): Region {
    if (region.length === 0) return region;
    const box = boxOf(region.flat(), stride);
    if (this.#index.search(...box).length === 0) return this.covers(box[0], box[1]) ? region : [];
    // A small shape is overlaid with only the nearby part of a long outline.
    const near = boxAround(box, (box[2] - box[0] + box[3] - box[1]) / 100);
    const unknown = new Array<number>(stride - 2).fill(NaN);
    const rings = this.region.map((ring) =>
      toPositions(clipRing(ring, 2, near), 2).flatMap((xy) => [...xy, ...unknown]),
    );
    const clipped = intersectRegions(region, rings, stride);
    return stride === 2 ? clipped : clipped.map((ring) => fillUnknown(ring, stride, region[0]));
  }

  /** The stretches of a line that are covered, in order. */
  clipLine(line: Path, stride: number): Path[] {
    const pieces: number[][] = [];
    let piece: number[] | undefined;
    for (let i = stride; i < line.length; i += stride) {
      const stops = this.#stopsAlong(line.slice(i - stride, i), line.slice(i, i + stride));
      for (let k = 1; k < stops.length; k++) {
        const [from, to] = [stops[k - 1], stops[k]];
        if (!this.covers((from[0] + to[0]) / 2, (from[1] + to[1]) / 2)) piece = undefined;
        else if (piece) piece.push(...to);
        else {
          piece = [...from, ...to];
          pieces.push(piece);
        }
      }
    }
    return pieces;
  }

  /** The ends of an edge, and between them each place where it meets the outline. */
  #stopsAlong(a: Path, b: Path): Path[] {
    const stops = new Map<number, Path>();
    const edge: Edge = [a[0], a[1], b[0], b[1]];
    for (const i of this.#index.search(...boxAround(edge, 0))) {
      const [px, py, qx, qy] = this.#edges[i];
      const before = sideOfLine(a[0], a[1], px, py, qx, qy);
      const after = sideOfLine(b[0], b[1], px, py, qx, qy);
      if (before * after >= 0 || sideOfLine(px, py, ...edge) * sideOfLine(qx, qy, ...edge) > 0) continue;
      const crossing = interpolate(a, b, before / (before - after));
      if (px === qx) crossing[0] = px;
      if (py === qy) crossing[1] = py;
      stops.set(before / (before - after), crossing);
    }
    return [a, ...[...stops].sort(([s], [t]) => s - t).map(([, crossing]) => crossing), b];
  }
}

/** Gives the outline's vertices a Z and M between those of the shape's own vertices before and after them. */
function fillUnknown(ring: Path, stride: number, fallback: Path): Path {
  const vertices = toPositions(ring, stride).slice(0, -1);
  const known = vertices.flatMap((vertex, i) => (Number.isNaN(vertex[2]) ? [] : [i]));
  if (known.length === 0) for (const vertex of vertices) vertex.splice(2, 2, ...fallback.slice(2, stride));
  known.forEach((from, k) => {
    const to = known[k + 1] ?? known[0] + vertices.length;
    for (let i = from + 1; i < to; i++) {
      const between = interpolate(vertices[from], vertices[to % vertices.length], (i - from) / (to - from));
      vertices[i % vertices.length].splice(2, 2, ...between.slice(2));
    }
  });
  return [...vertices, vertices[0]].flat();
}
