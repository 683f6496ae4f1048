import { wrapLongitude } from "../transform/angles.js";
import type { MathTransform } from "../transform/math-transform.js";
import type { BBox } from "./bbox.js";

/** The images of a square lattice of points, row by row. Those that have none are NaN. */
interface Lattice {
  readonly box: BBox;
  /** Points along each side. */
  readonly size: number;
  readonly images: Float64Array;
}

/** Something to make as large as possible, from the image of a point. NaN where it does not apply. */
type Score = (x: number, y: number) => number;

/** In degrees. Nearer to a pole than this, longitude is mere rounding. */
const POLE = 90 - 1e-7;

/** The bounds of the images of all the points in a box that have one. Undefined if none does. */
export function imageOfBox(transform: MathTransform, box: BBox): BBox | undefined {
  const lattice = survey(transform, box);
  if (!lattice) return undefined;
  const most = (score: Score): number => maximize(transform, lattice, score);
  return [0 - most((x) => -x), 0 - most((_, y) => -y), most((x) => x), most((_, y) => y)];
}

/**
 * The same for a transform to longitude and latitude in degrees. West is greater than east if the image crosses the
 * antimeridian, and one that goes round the globe or a pole has all longitudes.
 */
export function geographicImageOfBox(transform: MathTransform, box: BBox): BBox | undefined {
  const lattice = survey(transform, box);
  if (!lattice) return undefined;
  const most = (score: Score): number => maximize(transform, lattice, score);
  const [south, north] = [0 - most((_, y) => -y), most((_, y) => y)].map((y) =>
    Math.abs(y) > POLE ? 90 * Math.sign(y) : y,
  );

  // Longitudes count from the meridian opposite the widest gap between them, so that they do not jump within the image.
  const longitudes = lattice.images.filter((_, i) => i % 2 === 0 && Math.abs(lattice.images[i + 1]) <= POLE).sort();
  const gaps = longitudes.map((x, i) => (longitudes[i + 1] ?? longitudes[0] + 360) - x);
  const widest = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b), 0));
  const middle = longitudes[widest] + gaps[widest] / 2 - 180;
  const [west, east] = [-1, 1].map(
    (sign) =>
      sign * most((x, y) => (Math.abs(y) <= POLE ? sign * (x - 360 * Math.round((x - middle) / 360)) : Number.NaN)),
  );
  if (!(east - west >= 0 && east - west < 360 - 1e-3)) return [-180, south, 180, north];
  // An edge on the antimeridian belongs to the side that the rest is on.
  const turns = 360 * Math.round((west + 1e-9 - wrapLongitude(west + 1e-9, 180)) / 360);
  return [west - turns, south, east - turns > 180 + 1e-9 ? east - turns - 360 : east - turns, north];
}

/** A finer lattice is tried if the first finds nothing, since the domain may be a small part of the box. */
function survey(transform: MathTransform, box: BBox): Lattice | undefined {
  for (const size of [33, 513]) {
    const lattice = sample(transform, box, size);
    if (lattice.images.some(Number.isFinite)) return lattice;
  }
  return undefined;
}

function sample(transform: MathTransform, box: BBox, size: number): Lattice {
  const images = new Float64Array(2 * size * size);
  for (let n = 0; n < size * size; n++) {
    images[2 * n] = between(box[0], box[2], (n % size) / (size - 1));
    images[2 * n + 1] = between(box[1], box[3], Math.floor(n / size) / (size - 1));
  }
  transform.transformPoints(images, images, { onFailure: "count" });
  return { box, size, images };
}

function between(from: number, to: number, share: number): number {
  return share === 1 ? to : from + (to - from) * share;
}

/**
 * Closes in on the highest peaks of the lattice with ever smaller lattices. That needs no smoothness, so it finds the
 * bulge of an edge, a pole, a tear in the map and the rim of the domain alike.
 */
function maximize(transform: MathTransform, lattice: Lattice, score: Score): number {
  const [minX, minY, maxX, maxY] = lattice.box;
  let best = -Infinity;
  for (const peak of peaks(lattice, score).slice(0, 3)) {
    let [x, y] = positionOf(lattice, peak);
    let value = score(lattice.images[2 * peak], lattice.images[2 * peak + 1]);
    for (let reach = 1 / (lattice.size - 1); reach > 1e-13; reach /= 2) {
      const [dx, dy] = [reach * (maxX - minX), reach * (maxY - minY)];
      const box: BBox = [
        Math.max(x - dx, minX),
        Math.max(y - dy, minY),
        Math.min(x + dx, maxX),
        Math.min(y + dy, maxY),
      ];
      const closer = sample(transform, box, 7);
      for (let n = 0; n < 49; n++) {
        const candidate = score(closer.images[2 * n], closer.images[2 * n + 1]);
        if (!(candidate > value)) continue;
        value = candidate;
        [x, y] = positionOf(closer, n);
      }
    }
    best = Math.max(best, value);
  }
  return best;
}

function positionOf({ box, size }: Lattice, n: number): [number, number] {
  return [between(box[0], box[2], (n % size) / (size - 1)), between(box[1], box[3], Math.floor(n / size) / (size - 1))];
}

/** The points that no neighbour beats, the highest first. Of equal neighbours only the first counts. */
function peaks({ size, images }: Lattice, score: Score): number[] {
  const scores = new Float64Array(size * size).map((_, n) => score(images[2 * n], images[2 * n + 1]));
  const found: number[] = [];
  for (let n = 0; n < scores.length; n++) {
    const [value, column] = [scores[n], n % size];
    const isBeaten =
      (column > 0 && scores[n - 1] >= value) ||
      (column < size - 1 && scores[n + 1] > value) ||
      scores[n - size] >= value ||
      scores[n + size] > value;
    if (!isBeaten && !Number.isNaN(value)) found.push(n);
  }
  return found.sort((a, b) => scores[b] - scores[a]);
}
