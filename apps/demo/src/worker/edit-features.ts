import {
  compileFilter,
  findGeometryProblem,
  isGeometry,
  LazyFeatureCollection,
  mapGeometries,
  type SimpleFeature,
  type SimpleFeatureCollection,
} from "@geo/feature";
import { reshapeCollection } from "@geo/feature/internal";
import { countOf, showNumber } from "@geo/referencing/internal";
import type { EditRecipe } from "../model/recipe.js";
import { hold } from "./read-files.js";
import type { Made } from "./results.js";

export function editFeatures(made: Made, edit: EditRecipe): Made {
  const { filter } = edit;
  const before = filter === "" ? made.features : made.features.subCollection(filter);
  const after =
    edit.kind === "fix"
      ? hold("Fixing", reshapeCollection(before, { makeValid: true }))
      : hold("Simplifying", reshapeCollection(before, { simplify: edit.tolerance }));
  const note =
    edit.kind === "fix"
      ? `Fixed ${countOf(before.toArray().filter(findGeometryProblem).length, "geometry", "geometries")}`
      : `Simplified from ${showNumber(countVertices(before))} to ${countOf(countVertices(after), "vertex", "vertices")}`;
  if (filter === "") return { ...made, features: after, notes: [...made.notes, note] };
  return {
    ...made,
    features: putBack(after, made.features, filter),
    notes: [...made.notes, `${note} where ${filter}`],
  };
}

/** All the features in their order, with the edited ones in place of those that pass the filter. */
function putBack(
  edited: SimpleFeatureCollection,
  all: SimpleFeatureCollection,
  filter: string,
): SimpleFeatureCollection {
  const { schema } = edited;
  const passes = compileFilter(filter, all.schema);
  // An edit may turn a column of polygons into one of multipolygons.
  const isWidened = schema.geometryDescriptor?.binding !== all.schema.geometryDescriptor?.binding;
  const kept = mapGeometries(all, (geometry) => geometry, { binding: isWidened ? "multi" : "same" }).toArray();
  const changed = edited.toArray().values();
  const merged = all
    .toArray()
    .map((feature, i) => (passes(feature) ? (changed.next().value as SimpleFeature) : kept[i]));
  const features = merged.map((feature) => feature.derive(schema, feature.getAttributes().slice()));
  return new LazyFeatureCollection(schema, () => features, { size: () => features.length });
}

function countVertices(features: SimpleFeatureCollection): number {
  let count = 0;
  for (const feature of features) {
    for (const value of feature.getAttributes()) if (isGeometry(value)) count += value.getNumPoints();
  }
  return count;
}
