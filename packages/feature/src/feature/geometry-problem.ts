import { isGeometry, type ValidityProblem, validateGeometry } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_FEATURE } from "../kinds.js";
import type { SimpleFeature } from "./simple-feature.js";

/** The first fault in any of a feature's geometries, or undefined if they are all valid. */
export function findGeometryProblem(feature: SimpleFeature): ValidityProblem | undefined {
  checkKind("feature", feature, SIMPLE_FEATURE);
  for (const value of feature.getAttributes()) {
    const problem = isGeometry(value) ? validateGeometry(value) : undefined;
    if (problem) return problem;
  }
  return undefined;
}
