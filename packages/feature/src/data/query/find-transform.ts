import {
  type CoordinateReferenceSystem,
  type CRSTransform,
  findMathTransform,
  getHorizontalCRS,
  ReferencedEnvelope,
} from "@geo/referencing";
import type { ReprojectionOptions } from "../query.js";

/** The part of a CRS that x and y belong to. */
export function horizontalOf(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  return getHorizontalCRS(crs) ?? crs;
}

/** The transform of x and y that suits data within some bounds, which are asked for only if the datum changes. */
export function findTransformFor(
  source: CoordinateReferenceSystem,
  target: CoordinateReferenceSystem,
  getBounds: () => ReferencedEnvelope,
  { lenient, operation, areaOfInterest, checkRoundTrip }: ReprojectionOptions = {},
): CRSTransform {
  const [from, to] = [source, target].map((crs) => horizontalOf(crs).datum);
  const isOneDatum = from === to || (from?.id !== undefined && from.id === to?.id);
  const bounds = areaOfInterest || isOneDatum || operation !== undefined ? undefined : getBounds();
  const area = bounds?.isEmpty() === false ? ReferencedEnvelope.fromBBox(bounds.toBBox(), source) : areaOfInterest;
  return findMathTransform(source, target, { lenient, operation, areaOfInterest: area, checkRoundTrip, dimensions: 2 });
}
