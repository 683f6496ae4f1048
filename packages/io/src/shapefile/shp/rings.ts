import { type Layout, MultiPolygon } from "@geo/feature";
import { findShells } from "./ring-nesting.js";

/** The `polygonEnds` of one polygon of one ring, shared since most records have it. */
const ONE_RING: readonly number[] = [1];

/** The polygons that a record's rings make, whatever their order and winding. Open rings are closed. */
export function assembleRings(flat: number[], ends: number[], layout: Layout): MultiPolygon {
  const stride = layout.length;
  for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++]) {
    if (isClosed(flat, start, ends[ring], stride)) continue;
    const closed = new RingList(flat, stride);
    for (const [i, end] of ends.entries()) closed.addRing(i > 0 ? ends[i - 1] : 0, end);
    return assembleRings(closed.flat, closed.ends, layout);
  }
  if (ends.length === 1) return new MultiPolygon(flat, ends, ONE_RING, layout);

  const shells = findShells(flat, ends, layout);
  const order = Array.from(ends.keys()).sort(
    (a: number, b: number): number => shells[a] - shells[b] || Number(b === shells[b]) - Number(a === shells[a]),
  );
  const polygonEnds: number[] = [];
  for (let i = 1; i <= order.length; i++) if (i === order.length || shells[order[i]] === order[i]) polygonEnds.push(i);
  if (order.every((ring: number, i: number): boolean => ring === i)) {
    return new MultiPolygon(flat, ends, polygonEnds, layout);
  }
  const sorted = new RingList(flat, stride);
  for (const ring of order) sorted.addRing(ring > 0 ? ends[ring - 1] : 0, ends[ring]);
  return new MultiPolygon(sorted.flat, sorted.ends, polygonEnds, layout);
}

/** Closed rings, copied out of a record's vertices. Offsets count ordinates. */
export class RingList {
  readonly flat: number[] = [];
  readonly ends: number[] = [];
  readonly #source: readonly number[];
  readonly #stride: number;

  constructor(source: readonly number[], stride: number) {
    this.#source = source;
    this.#stride = stride;
  }

  addRing(start: number, end: number): void {
    for (let i = start; i < end; i++) this.flat.push(this.#source[i]);
    if (!isClosed(this.#source, start, end, this.#stride)) this.#addVertex(start);
    this.ends.push(this.flat.length);
  }

  addTriangle(a: number, b: number, c: number): void {
    for (const vertex of [a, b, c, a]) this.#addVertex(vertex);
    this.ends.push(this.flat.length);
  }

  #addVertex(start: number): void {
    for (let i = 0; i < this.#stride; i++) this.flat.push(this.#source[start + i]);
  }
}

function isClosed(flat: readonly number[], start: number, end: number, stride: number): boolean {
  return flat[start] === flat[end - stride] && flat[start + 1] === flat[end - stride + 1];
}
