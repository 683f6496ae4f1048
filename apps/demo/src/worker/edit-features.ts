import { type Geometry, makeValid, mapGeometries, simplify } from "@geo/feature";
import { countOf } from "../model/count-of.js";
import type { Edit } from "../model/recipe.js";
import { hold } from "./read-files.js";
import type { Made } from "./results.js";

export function editFeatures({ features, notes, warnings }: Made, edit: Edit): Made {
  const tally = { changed: 0, before: 0, after: 0 };
  function change(geometry: Geometry): Geometry {
    const result = edit.kind === "fix" ? makeValid(geometry) : simplify(geometry, edit.tolerance);
    tally.changed += Number(result !== geometry);
    tally.before += geometry.getNumPoints();
    tally.after += result.getNumPoints();
    return result;
  }
  // Either edit can split a polygon.
  const binding = features.schema.geometryDescriptor?.binding === "Polygon" ? "multi" : "same";
  const edited = hold(edit.kind === "fix" ? "Fixing" : "Simplifying", mapGeometries(features, change, { binding }));
  const note =
    edit.kind === "fix"
      ? `Fixed ${countOf(tally.changed, "geometry", "geometries")}`
      : `Simplified from ${tally.before.toLocaleString("en")} to ${countOf(tally.after, "vertex", "vertices")}`;
  return { features: edited, notes: [...notes, note], warnings };
}
