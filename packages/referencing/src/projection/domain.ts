/** A part of an interrupted map, in degrees. Its longitudes count from the central meridian. */
export interface ProjectionLobe {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** All within `radius` degrees of arc from a centre, with longitudes and latitudes taken as those of a sphere. */
export interface ProjectionCap {
  readonly longitude: number;
  readonly latitude: number;
  readonly radius: number;
}

/**
 * Where a CRS can draw, in degrees, with longitudes from its own prime meridian. Every point inside all the limits can
 * be projected. Where a map runs off to infinity, the limit stops short at a useful size.
 */
export interface ProjectionDomain {
  readonly centralMeridian: number;
  /** The meridian along which the map is torn, if there is one: 180° from the central one. */
  readonly cutMeridian?: number;
  /** How far the map reaches on each side of the central meridian: 180 for all the way round. */
  readonly halfWidth: number;
  readonly south: number;
  readonly north: number;
  /** The lobes of an interrupted map. The map is torn between neighbours in the same hemisphere. */
  readonly lobes?: readonly ProjectionLobe[];
  readonly cap?: ProjectionCap;
}
