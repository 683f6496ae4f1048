import type { FeaturesLike } from "@geo/feature";
import { createRectangle, cutAtAntimeridian, densify, type Geometry } from "@geo/geometry";
import { unionOfBoxes } from "@geo/geometry/internal";
import {
  type CoordinateReferenceSystem,
  type CRSLike,
  createProjectedCRS,
  findMathTransform,
  getHorizontalCRS,
  parseCRS,
  ReferencedEnvelope,
} from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { readFeatures, schemaOf } from "../features-like.js";
import { GridError } from "../grid-error.js";
import { type Cap, enclosingCap } from "./enclosing-cap.js";

/** This many degrees from its centre, the azimuthal projection makes a circle an ellipse of 8 to 5. */
const MAX_RADIUS = 75;
/** Edges are followed in steps of this part of the region's extent. */
const STEP = 1 / 64;

/**
 * An equal-area CRS in metres, on the region's own datum: Lambert azimuthal, centred on the region wherever it lies,
 * or Equal Earth if it covers much of the world. An envelope may run past 180°, as `[176, -21, 183, -12]` does.
 *
 * @example
 * findEqualAreaCRS(ReferencedEnvelope.fromBBox([4, 58, 31, 71], "EPSG:4326"));
 */
export function findEqualAreaCRS(region: ReferencedEnvelope | FeaturesLike): CoordinateReferenceSystem {
  checkKind("region", region, ["an envelope or features", "toBBox", "getSchema", "schema"]);
  if (region instanceof ReferencedEnvelope) {
    return equalAreaAround(region.isEmpty() ? [] : [createRectangle(region.toBBox())], region.crs);
  }
  const geometries = Array.from(readFeatures(region), (feature) => feature.getDefaultGeometry() ?? []).flat();
  const { crs } = schemaOf(region);
  return equalAreaAround(
    geometries.map((geometry) => cutAtAntimeridian(geometry, crs)),
    crs,
  );
}

export function equalAreaAround(geometries: readonly Geometry[], crs: CRSLike | undefined): CoordinateReferenceSystem {
  const source = crs === undefined ? undefined : getHorizontalCRS(crs);
  const base = source && parseCRS(source.baseCRS ?? source, { axisOrder: "xy" });
  if (source === undefined || base?.kind !== "geographic") {
    const has = source === undefined ? "has no CRS" : `is in ${source}, which is not tied to the globe`;
    throw new GridError("NO_CRS", `Cannot choose an equal-area CRS for a region that ${has}`);
  }

  const capAround = (flat: readonly number[]): Cap | undefined => {
    const points = Float64Array.from(flat);
    findMathTransform(source, base, { dimensions: 2 }).transformPoints(points, undefined, { onFailure: "count" });
    return enclosingCap(
      points.map((angle) => angle * base.axes[0].unit.factor),
      MAX_RADIUS,
    );
  };
  // A vertex of each shape is often enough to show that they span the world.
  const rough = capAround(geometries.flatMap(({ flatCoordinates }) => flatCoordinates.slice(0, 2)));
  const cap = rough?.radius === 180 ? rough : capAround(outlinePoints(geometries));
  if (cap === undefined) throw new GridError("INVALID_BOUNDS", `The region has no point on the globe of ${source}`);
  if (cap.radius > MAX_RADIUS) {
    return createProjectedCRS(base, { name: `${base.name} / Equal Earth`, method: "Equal Earth", parameters: {} });
  }

  // Round figures make the CRS easy to quote, and the same for regions that hardly differ.
  const isPolar = 90 - Math.abs(cap.latitude) < cap.radius / 4;
  const round = (degrees: number): number => Math.round(degrees * 10) / 10 + 0;
  const [longitude, latitude] = isPolar
    ? [0, 90 * Math.sign(cap.latitude)]
    : [round(cap.longitude), round(cap.latitude)];
  const place = `${Math.abs(latitude)}${latitude < 0 ? "S" : "N"} ${Math.abs(longitude)}${longitude < 0 ? "W" : "E"}`;
  return createProjectedCRS(base, {
    name: `${base.name} / Lambert azimuthal equal area at ${place}`,
    method: "Lambert Azimuthal Equal Area",
    parameters: { latitude_of_center: latitude, longitude_of_center: longitude },
  });
}

function outlinePoints(geometries: readonly Geometry[]): number[] {
  const [minX, minY, maxX, maxY] = unionOfBoxes(geometries.map((geometry) => geometry.getBounds().toBBox()));
  const step = STEP * Math.max(maxX - minX, maxY - minY);
  const points: number[] = [];
  const add = (geometry: Geometry): void => {
    if (geometry.type === "GeometryCollection") {
      for (const member of geometry.geometries) add(member);
      return;
    }
    const { flatCoordinates: flat, stride } = geometry;
    for (let i = 0; i < flat.length; i += stride) points.push(flat[i], flat[i + 1]);
  };
  for (const geometry of geometries) add(step > 0 ? densify(geometry, step) : geometry);
  return points;
}
