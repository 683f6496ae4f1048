import type { CRSTransform } from "@geo/referencing";
import { isShortWay, readJumps } from "../world/jumps.js";
import { lonLatAxesOf, pathInDegrees } from "../world/lon-lat.js";

/** In radii of the globe: an edge that is drawn shorter than this, about 60 km, is no streak. */
const SHORT = 0.01;
/** The halves of a smooth curve soon have about half its chord each. One that spans a tear keeps most of it. */
const MOST = 0.75;
const HALVINGS = 40;

/** Some paths in one buffer, before and after a transform. */
export interface MovedPaths {
  readonly source: ArrayLike<number>;
  readonly image: ArrayLike<number>;
  readonly stride: number;
  /** The vertex at which each path starts, and then that at which the last ends. */
  readonly offsets: ArrayLike<number>;
}

/** Whether an edge crosses a tear in a projected map, so that the line between its ends' images runs across the map. */
export function hasStreak(transform: CRSTransform, { source, image, stride, offsets }: MovedPaths): boolean {
  const { sourceCRS, targetCRS } = transform;
  const { kind, factor } = targetCRS.axes[0].unit;
  if (kind !== "length" || transform.isIdentity()) return false;
  const short = ((SHORT * (targetCRS.datum?.ellipsoid.semiMajorAxis ?? 6.4e6)) / factor) ** 2;
  const axes = lonLatAxesOf(sourceCRS);
  for (let path = 1; path < offsets.length; path++) {
    const [start, end] = [stride * offsets[path - 1], stride * offsets[path]];
    let wraps: boolean | undefined;
    for (let i = start + stride; i < end; i += stride) {
      const before = i - stride;
      if (!((image[i] - image[before]) ** 2 + (image[i + 1] - image[before + 1]) ** 2 > short)) continue;
      const from = [source[before], source[before + 1], image[before], image[before + 1]];
      const to = [source[i], source[i + 1], image[i], image[i + 1]];
      const east = axes ? (to[axes.longitude] - from[axes.longitude]) * axes.degrees : 0;
      if (axes && Math.abs(east) > 180) {
        wraps ??= isShortWay(readJumps(pathInDegrees(Array.prototype.slice.call(source, start, end), stride, axes), 2));
        if (wraps) to[axes.longitude] -= (360 * Math.round(east / 360)) / axes.degrees;
      }
      if (isTorn(transform, from, to, short)) return true;
    }
  }
  return false;
}

/** Each end is a point and its image. The half that is drawn longer is followed for as long as it hardly shrinks. */
function isTorn(transform: CRSTransform, from: readonly number[], to: readonly number[], short: number): boolean {
  let [a, b] = [from, to];
  for (let step = 0; step < HALVINGS; step++) {
    const [x, y] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const drawn = [x, y, 0];
    transform.transformPoints(drawn, drawn, { stride: 3, onFailure: "count" });
    const middle = [x, y, drawn[0], drawn[1]];
    const whole = squareOfChord(a, b);
    [a, b] = squareOfChord(a, middle) > squareOfChord(middle, b) ? [a, middle] : [middle, b];
    if (!(squareOfChord(a, b) > Math.max(MOST ** 2 * whole, short))) return false;
  }
  return true;
}

function squareOfChord(a: readonly number[], b: readonly number[]): number {
  return (a[2] - b[2]) ** 2 + (a[3] - b[3]) ** 2;
}
