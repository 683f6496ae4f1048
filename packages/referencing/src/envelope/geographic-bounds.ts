import { isPlanetocentric } from "../crs/axes.js";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import { getHorizontalCRS } from "../crs/horizontal.js";
import { normalizeAxes, toFrame } from "../operation/frame.js";
import type { MathTransform } from "../transform/math-transform.js";
import type { BBox } from "./bbox.js";
import { geographicImageOfBox, POLE, wrapBox } from "./image-of-box.js";

/**
 * A box's longitudes from Greenwich and latitudes, in degrees on its own datum, with west greater than east across the
 * antimeridian. Undefined if it is empty or nowhere on the globe.
 */
export function geographicBounds(box: BBox, crs: CoordinateReferenceSystem): BBox | undefined {
  const horizontal = getHorizontalCRS(crs);
  const part = horizontal?.datum && partOnGlobe(box, horizontal);
  if (!part) return undefined;
  const degrees = isPlainLonLat(horizontal) && mapCorners(normalizeAxes(horizontal), part);
  if (degrees && degrees[1] >= -POLE && degrees[3] <= POLE) return wrapBox(degrees);
  return geographicImageOfBox(toFrame(horizontal, 2), part);
}

/** Whether a CRS differs from its frame only in the order, direction and unit of its axes. */
function isPlainLonLat({ kind, conversion, axes, datum }: CoordinateReferenceSystem): boolean {
  return kind === "geographic" && !conversion && !isPlanetocentric(axes) && datum?.primeMeridian.longitude === 0;
}

/** Cuts a geographic box at the poles and to one turn. Undefined if nothing is left, or if what is left is endless. */
export function partOnGlobe(box: BBox, crs: CoordinateReferenceSystem): BBox | undefined {
  if (box[0] > box[2]) return undefined;
  if (crs.kind !== "geographic") return box.every(Number.isFinite) ? box : undefined;
  const toDegrees = normalizeAxes(crs);
  const finite = box.map((edge) => Math.min(Math.max(edge, -1e9), 1e9)) as unknown as BBox;
  const [west, south, east, north] = mapCorners(toDegrees, finite);
  if (south > 90 || north < -90) return undefined;
  const [from, to] = east - west > 360 ? [-180, 180] : [west, east];
  return mapCorners(toDegrees.inverse(), [from, Math.max(south, -90), to, Math.min(north, 90)]);
}

/** The image of a box under a transform that only swaps, turns round and scales the axes. */
export function mapCorners(transform: MathTransform, box: BBox): BBox {
  const [a, b] = [transform.transform([box[0], box[1]]), transform.transform([box[2], box[3]])];
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];
}
