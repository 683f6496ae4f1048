import { findGeometryProblem, isGeometry, type SimpleFeatureCollection } from "@geo/feature";
import { reshapeCollection } from "@geo/feature/internal";
import { countOf } from "../model/count-of.js";
import type { Edit } from "../model/recipe.js";
import { hold } from "./read-files.js";
import type { Made } from "./results.js";

export function editFeatures(made: Made, edit: Edit): Made {
  const { features: before, notes, writing } = made;
  if (edit.kind === "fix") {
    const features = hold("Fixing", reshapeCollection(before, { makeValid: true }));
    const note = `Fixed ${countOf(before.toArray().filter(findGeometryProblem).length, "geometry", "geometries")}`;
    return { ...made, features, notes: [...notes, note], writing: { ...writing, makeValid: true } };
  }
  const features = hold("Simplifying", reshapeCollection(before, { simplify: edit.tolerance }));
  const [from, to] = [before, features].map(countVertices);
  const note = `Simplified from ${from.toLocaleString("en")} to ${countOf(to, "vertex", "vertices")}`;
  return { ...made, features, notes: [...notes, note] };
}

function countVertices(features: SimpleFeatureCollection): number {
  let count = 0;
  for (const feature of features) {
    for (const value of feature.getAttributes()) if (isGeometry(value)) count += value.getNumPoints();
  }
  return count;
}
