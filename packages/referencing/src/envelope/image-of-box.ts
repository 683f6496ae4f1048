import { wrapLongitude } from "../transform/angles.js";
import type { MathTransform } from "../transform/math-transform.js";
import type { BBox } from "./bbox.js";
import { maximize, type Score, survey } from "./lattice-search.js";

/** In degrees. Nearer to a pole than this, longitude is mere rounding. */
export const POLE: number = 90 - 1e-7;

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
  return wrapBox([west, south, east, north]);
}

/** Brings the longitudes of a box within ±180°. West is then greater than east if it crosses the antimeridian. */
export function wrapBox([west, south, east, north]: BBox): BBox {
  if (!(east - west >= 0 && east - west < 360 - 1e-3)) return [-180, south, 180, north];
  // An edge on the antimeridian belongs to the side that the rest is on.
  const turns = 360 * Math.round((west + 1e-9 - wrapLongitude(west + 1e-9, 180)) / 360);
  return [west - turns, south, east - turns > 180 + 1e-9 ? east - turns - 360 : east - turns, north];
}
