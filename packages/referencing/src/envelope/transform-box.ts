import { getHorizontalCRS } from "../crs/horizontal.js";
import type { CRSTransform } from "../operation/crs-transform.js";
import { normalizeAxes } from "../operation/frame.js";
import { concatenate } from "../transform/concatenated-transform.js";
import type { BBox } from "./bbox.js";
import { mapCorners, partOnGlobe } from "./geographic-bounds.js";
import { geographicImageOfBox, imageOfBox } from "./image-of-box.js";

/** The bounds in the target CRS of a box in the source CRS. Undefined if no point in it can be transformed. */
export function transformBox(transform: CRSTransform, box: BBox): BBox | undefined {
  if (transform.isIdentity()) return box;
  const [source, target] = [transform.sourceCRS, transform.targetCRS].map(getHorizontalCRS);
  const part = source && partOnGlobe(box, source);
  if (!part) return undefined;
  if (target?.kind !== "geographic") return imageOfBox(transform, part);
  const toDegrees = normalizeAxes(target);
  const image = geographicImageOfBox(concatenate(transform, toDegrees), part);
  return image && mapCorners(toDegrees.inverse(), image[0] > image[2] ? [-180, image[1], 180, image[3]] : image);
}
