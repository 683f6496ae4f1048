import type { SimpleFeatureType } from "@geo/feature";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import type { Zones } from "../zones/zones.js";

/** What is known of the data apart from its totals. */
export interface DataFacts {
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly isCRSAssumed: boolean;
  /** Its type is one of lines or polygons, whether or not it has any. */
  readonly holdsShapes: boolean;
}

export function factsOf(zones: Zones, types: readonly SimpleFeatureType[]): DataFacts {
  const [first] = types;
  const holdsShapes = types.some(({ geometryDescriptor }) => /Line|Polygon/.test(geometryDescriptor?.binding ?? ""));
  return { crs: first && crsOfData(zones, first), isCRSAssumed: first?.crs === undefined, holdsShapes };
}

/** The one that it states, or is taken to be in. */
export function crsOfData(zones: Zones, type: SimpleFeatureType): CoordinateReferenceSystem | undefined {
  return type.crs ?? zones.assumedCRS ?? zones.schema.crs;
}

/** Where the data or the zones state no CRS. */
export function describeAssumptions(zones: Zones, types: readonly SimpleFeatureType[]): string[] {
  const assumptions = types.flatMap((type) => {
    const crs = crsOfData(zones, type);
    if (type.crs && !zones.schema.crs) {
      return [`The ${zones.noun}s have no CRS, so ${type.typeName} is taken as it is, in ${crs}`];
    }
    if (type.crs || !crs) return [];
    return [`${type.typeName} states no CRS, so it is taken to be in ${crs}; the "assumeCRS" option names another`];
  });
  return [...new Set(assumptions)];
}
