import type { MathTransform } from "../transform/math-transform.js";
import type { BBox } from "./bbox.js";

/** Points in a box with their images, which are NaN where there is none. */
export interface Lattice {
  readonly box: BBox;
  /** The first `size` × `size` points are a square lattice, row by row. Any others lie on the rim of the domain. */
  readonly size: number;
  readonly points: Float64Array;
  readonly images: Float64Array;
}

/** Something to make as large as possible, from the image of a point. NaN where it does not apply. */
export type Score = (x: number, y: number) => number;

/** The search ends at this share of the box's side. */
const RESOLUTION = 1e-14;
/** A point that stays the best for this many halvings is at a corner, or on a summit to within rounding. */
const PATIENCE = 24;

/** A finer lattice is tried if the first finds nothing, since the domain may be a small part of the box. */
export function survey(transform: MathTransform, box: BBox): Lattice | undefined {
  for (const size of [33, 513]) {
    const lattice = sample(transform, box, size, 1);
    if (lattice.images.some(Number.isFinite)) return lattice;
  }
  return undefined;
}

/**
 * Closes in on the highest peaks of the lattice with ever smaller lattices. That needs no smoothness, so it finds the
 * bulge of an edge, a pole, a tear in the map and the rim of the domain alike.
 */
export function maximize(transform: MathTransform, lattice: Lattice, score: Score): number {
  const [minX, minY, maxX, maxY] = lattice.box;
  const scores = scoresOf(lattice, score);
  let best = -Infinity;
  for (const peak of peaks(scores, lattice.size)) {
    let [x, y] = lattice.points.subarray(2 * peak);
    let value = scores[peak];
    for (let reach = 1 / (lattice.size - 1), idle = 0; reach > RESOLUTION && idle < PATIENCE; reach /= 2, idle++) {
      const [dx, dy] = [reach * (maxX - minX), reach * (maxY - minY)];
      const box: BBox = [
        Math.max(x - dx, minX),
        Math.max(y - dy, minY),
        Math.min(x + dx, maxX),
        Math.min(y + dy, maxY),
      ];
      const closer = sample(transform, box, 7, reach);
      for (const [n, candidate] of scoresOf(closer, score).entries()) {
        if (candidate > value) [value, x, y, idle] = [candidate, closer.points[2 * n], closer.points[2 * n + 1], 0];
      }
    }
    best = Math.max(best, value);
  }
  return best;
}

/** `share` is the box's size beside that of the whole, which tells how closely to trace the rim. */
function sample(transform: MathTransform, box: BBox, size: number, share: number): Lattice {
  const between = (from: number, to: number, i: number): number =>
    i === size - 1 ? to : from + ((to - from) * i) / (size - 1);
  const points = new Float64Array(2 * size * size);
  for (let n = 0; n < size * size; n++) {
    points[2 * n] = between(box[0], box[2], n % size);
    points[2 * n + 1] = between(box[1], box[3], Math.floor(n / size));
  }
  const images = imagesOf(transform, points);
  if (!images.includes(Number.NaN)) return { box, size, points, images };
  const rim = traceRim(transform, { box, size, points, images }, Math.log2(share / RESOLUTION));
  return { box, size, points: joined(points, rim), images: joined(images, imagesOf(transform, rim)) };
}

/** Bisects between each two neighbours of which only one has an image, and returns the last points that have one. */
function traceRim(transform: MathTransform, { size, points, images }: Lattice, halvings: number): Float64Array {
  const inside: number[] = [];
  const outside: number[] = [];
  const compare = (a: number, b: number): void => {
    if (Number.isNaN(images[2 * a]) === Number.isNaN(images[2 * b])) return;
    const [good, bad] = Number.isNaN(images[2 * a]) ? [b, a] : [a, b];
    inside.push(points[2 * good], points[2 * good + 1]);
    outside.push(points[2 * bad], points[2 * bad + 1]);
  };
  for (let n = 0; n < size * size; n++) {
    if (n % size > 0) compare(n - 1, n);
    if (n >= size) compare(n - size, n);
  }
  const results: number[] = [];
  for (let round = 0; round < halvings && inside.length > 0; round++) {
    const middles = inside.map((ordinate, i) => (ordinate + outside[i]) / 2);
    transform.transformPoints(middles, results, { onFailure: "count" });
    for (let i = 0; i < middles.length; i++) (Number.isNaN(results[i]) ? outside : inside)[i] = middles[i];
  }
  return Float64Array.from(inside);
}

/** The best point of all, and the three highest in the square that no neighbour beats. Of equals the first counts. */
function peaks(scores: Float64Array, size: number): Set<number> {
  const square = scores.subarray(0, size * size);
  const found: number[] = [];
  for (let n = 0; n < square.length; n++) {
    const [value, column] = [square[n], n % size];
    const isBeaten =
      (column > 0 && square[n - 1] >= value) ||
      (column < size - 1 && square[n + 1] > value) ||
      square[n - size] >= value ||
      square[n + size] > value;
    if (!isBeaten && !Number.isNaN(value)) found.push(n);
  }
  const top = scores.indexOf(
    scores.reduce((most, value) => (Number.isNaN(value) ? most : Math.max(most, value)), -Infinity),
  );
  return new Set(top < 0 ? [] : [top, ...found.sort((a, b) => scores[b] - scores[a]).slice(0, 3)]);
}

function scoresOf({ images }: Lattice, score: Score): Float64Array {
  return new Float64Array(images.length / 2).map((_, n) => score(images[2 * n], images[2 * n + 1]));
}

function imagesOf(transform: MathTransform, points: Float64Array): Float64Array {
  const images = points.slice();
  transform.transformPoints(images, images, { onFailure: "count" });
  return images;
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
