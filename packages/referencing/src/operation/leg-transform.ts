import { sameEllipsoid } from "../crs/ellipsoid.js";
import type { Datum } from "../crs/model.js";
import { datumByKey } from "../database/datums.js";
import type { DatumOperation } from "../database/operation.js";
import { keyOf } from "../database/schema.js";
import { findCRS } from "../database/systems.js";
import { GeocentricTransform } from "../datum/geocentric-transform.js";
import { NADCONTransform, NTv2Transform } from "../datum/grid/horizontal-grid-transforms.js";
import type { GridFile } from "../datum/grid/registry.js";
import { VerticalTransform } from "../datum/grid/vertical-transform.js";
import { type HelmertOptions, type HelmertParameters, HelmertTransform } from "../datum/helmert-transform.js";
import { LongitudeRotation } from "../datum/longitude-rotation.js";
import { VerticalSlope } from "../datum/vertical-slope.js";
import { concatenate } from "../transform/concatenated-transform.js";
import type { MathTransform } from "../transform/math-transform.js";
import { withTrailing } from "../transform/pass-through-transform.js";
import { IdentityTransform, scaleTransform } from "../transform/projective-transform.js";
import { eastwardOffset, gridFilesOf, helmertOptions, helmertParameters, kindOf, reversedNames } from "./methods.js";
import { type Leg, singleLegs } from "./route.js";

// Every transform here works on longitude from Greenwich and latitude in degrees, and with 3 dimensions height in metres.

/** The legs must be computable, and their grids registered. */
export function legsTransform(legs: readonly Leg[], dim: 2 | 3): MathTransform {
  const parts = singleLegs(legs).map(({ operation, inverse }) => {
    const transform = operationTransform(operation, dim);
    return inverse ? transform.inverse() : transform;
  });
  return concatenate(new IdentityTransform(dim), ...parts);
}

function operationTransform(operation: DatumOperation, dim: 2 | 3): MathTransform {
  const p = operation.parameters;
  const files = gridFilesOf(operation) ?? [];

  switch (kindOf(operation)) {
    case "helmert": {
      const [source, target] = [operation.sourceDatum, operation.targetDatum].map((id) => datumByKey(keyOf(id)));
      return helmertShift(source, target, dim, helmertParameters(operation), helmertOptions(operation));
    }
    case "offsets":
      return concatenate(
        new LongitudeRotation({ longitude_offset: eastwardOffset(operation), dim }),
        scaleTransform([1, 1, 1].slice(0, dim), [0, (p[8601] ?? 0) / 3600]),
      );
    case "grid": {
      const shift = gridShift(files, dim);
      return reversedNames(operation).includes(files[0].name.toLowerCase()) ? shift.inverse() : shift;
    }
    case "geoid":
      return files[0] ? new VerticalTransform(files[0].name) : scaleTransform([1, 1, 1], [0, 0, -p[8604]]);
    case "height slope":
      return new VerticalSlope({
        latitude_of_origin: p[8617] / 3600,
        longitude_of_origin: p[8618] / 3600,
        offset: p[8603],
        north_slope: p[8730],
        east_slope: p[8731],
      });
    default: {
      // An offset counts along the axis of the CRS that it leads to.
      const up = findCRS(operation.targetCRS)?.axes[0].direction === "down" ? -1 : 1;
      if (files[0]) return new VerticalTransform(files[0].name, { multiplier: up });
      return scaleTransform([1, 1, 1], [0, 0, up * (p[8603] ?? 0)]);
    }
  }
}

export function helmertShift(
  source: Datum,
  target: Datum,
  dim: 2 | 3,
  parameters: HelmertParameters,
  options?: HelmertOptions,
): MathTransform {
  const helmert = new HelmertTransform(parameters, options);
  // A shift of zeros between GRS 1980 and WGS 84 says that coordinates stay as they are, not that they move 0.1 mm.
  if (helmert.isIdentity() && sameEllipsoid(source.ellipsoid, target.ellipsoid, 2e-4))
    return new IdentityTransform(dim);
  return concatenate(toGeocentric(source, dim), helmert, toGeocentric(target, dim).inverse());
}

export function toGeocentric({ ellipsoid }: Datum, dim: 2 | 3): MathTransform {
  return new GeocentricTransform({ semi_major: ellipsoid.semiMajorAxis, semi_minor: ellipsoid.semiMinorAxis, dim });
}

export function gridShift([first, second]: readonly GridFile[], dim: 2 | 3): MathTransform {
  return withTrailing(second ? new NADCONTransform(first.name, second.name) : new NTv2Transform(first.name), dim - 2);
}
