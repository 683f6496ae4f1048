import {
  type BBox,
  type CoordinateReferenceSystem,
  findMathTransform,
  GeoError,
  ReferencedEnvelope,
} from "@geo/referencing";
import type { ReprojectionOptions } from "../query.js";

export type CRSTransform = ReturnType<typeof findMathTransform>;

/** The part of a CRS that x and y belong to. */
export function horizontalOf(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  return crs.components?.[0] ?? crs;
}

/** The transform of x and y that suits data within some bounds, which are asked for only if the datum changes. */
export function findTransformFor(
  source: CoordinateReferenceSystem,
  target: CoordinateReferenceSystem,
  getBounds: () => ReferencedEnvelope,
  { lenient, operation, areaOfInterest }: ReprojectionOptions = {},
): CRSTransform {
  const [from, to] = [source, target].map((crs) => horizontalOf(crs).datum);
  const isOneDatum = from === to || (from?.id !== undefined && from.id === to?.id);
  const area = areaOfInterest ?? (isOneDatum || operation !== undefined ? undefined : inDegrees(getBounds(), source));
  return findMathTransform(source, target, { lenient, operation, areaOfInterest: area, dimensions: 2 });
}

/** Undefined for bounds that are nowhere on the Earth: the features at fault are then reported one by one. */
function inDegrees(bounds: ReferencedEnvelope, crs: CoordinateReferenceSystem): BBox | undefined {
  if (bounds.isEmpty()) return undefined;
  try {
    const degrees = ReferencedEnvelope.fromBBox(bounds.toBBox(), crs).transform("EPSG:4326", { lenient: true });
    return degrees.isEmpty() ? undefined : degrees.toBBox();
  } catch (error) {
    if (error instanceof GeoError) return undefined;
    throw error;
  }
}
