import type { ReprojectionOptions } from "@geo/feature";
import {
  type AreaOfInterest,
  type CoordinateReferenceSystem,
  type CRSTransform,
  equalsIgnoreMetadata,
  findMathTransform,
  GeoError,
  ReferencedEnvelope,
} from "@geo/referencing";
import { Ground } from "./share/ground.js";
import type { Route } from "./share/placement.js";
import type { Zones } from "./zones/zones.js";

/** How data in another CRS reaches the zones. The datum operation is by default chosen for where they lie. */
export type DatumOptions = Pick<
  ReprojectionOptions,
  "lenient" | "operation" | "areaOfInterest" | "checkRoundTrip" | "onTransform"
>;

export const REPROJECTION_OPTIONS: readonly (keyof DatumOptions)[] = [
  "lenient",
  "operation",
  "areaOfInterest",
  "checkRoundTrip",
  "onTransform",
];

export interface PlannedRoute {
  readonly route: Route;
  /** Shift grids are registered on this thread alone. */
  readonly usesGrids: boolean;
}

/** `place` is where the data is, for zones that have no end. */
export function planRoute(
  source: CoordinateReferenceSystem | undefined,
  zones: Zones,
  { onTransform, areaOfInterest, lenient, operation, checkRoundTrip }: DatumOptions,
  place?: ReferencedEnvelope,
): PlannedRoute {
  const { tolerance, schema, region = zones.finder.box } = zones;
  const options = { lenient, operation, checkRoundTrip };
  const target = schema.crs;
  if (!source || !target || equalsIgnoreMetadata(source, target))
    return { route: { source, tolerance }, usesGrids: false };

  // The area is found only if the operation depends on it, and is then kept as plain numbers.
  let found: readonly number[] | undefined;
  const wanted = areaOfInterest ?? (region ? ReferencedEnvelope.fromBBox(region, target) : place);
  const findArea = (): AreaOfInterest => {
    const area = (typeof wanted === "function" ? wanted() : wanted) as AreaOfInterest;
    const isEnvelope = typeof area === "object" && area !== null && "toBBox" in area;
    found = isEnvelope ? ReferencedEnvelope.fromBBox(area.toBBox(), area.crs ?? source).toGeographicBBox() : area;
    return found ?? area;
  };
  const transform = findMathTransform(source, target, {
    ...options,
    areaOfInterest: wanted && findArea,
    dimensions: 2,
  });
  onTransform?.(transform);
  const choice = { ...options, areaOfInterest: found };
  return {
    route: { source, target, choice, tolerance },
    usesGrids: transform.operations.some(({ grids }) => grids.length > 0),
  };
}

/** Whether the data must be looked at first: the zones are everywhere, and no one operation is good enough for that. */
export function needsPlace(
  source: CoordinateReferenceSystem | undefined,
  zones: Zones,
  options: DatumOptions,
): boolean {
  if (zones.region ?? zones.finder.box ?? options.areaOfInterest ?? options.operation) return false;
  let accuracy: number | undefined = 0;
  const onTransform = (transform: CRSTransform): void => {
    accuracy = transform.accuracy;
  };
  try {
    planRoute(source, zones, { ...options, onTransform });
  } catch (error) {
    if (error instanceof GeoError) return true;
    throw error;
  }
  return !(accuracy <= zones.tolerance * (Ground.under(zones.schema.crs)?.unit ?? 1));
}
