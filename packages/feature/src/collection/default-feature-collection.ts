import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { compileSort } from "../filter/sort.js";
import type { FeatureType } from "../type/complex-type.js";
import type { SchemaOf } from "../type/simple-feature-type.js";
import { type Arrangement, Members } from "./members.js";
import { type CollectionOptions, MemoryFeatureCollection } from "./memory-feature-collection.js";

/** Features in memory, in the order of their ids. A number at the end counts as one: `roads.9` precedes `roads.10`. */
export class DefaultFeatureCollection<out F extends Feature = SimpleFeature> extends MemoryFeatureCollection<F> {
  constructor(schema: SchemaOf<F>, features: Iterable<F> = [], options: CollectionOptions = {}) {
    checkKind("options", options, "an object");
    const members = new Members(schema, idOrder(schema));
    super(members, { id: options.id });
    members.add(features);
  }
}

/** Sorts only when read. What was sorted before stays one run, which the sort merges with the rest in linear time. */
function idOrder(schema: FeatureType): Arrangement {
  const compare = compileSort({}, schema);
  const members = new Set<Feature>();
  let sorted: Feature[] | undefined;
  return {
    scan(): Iterable<Feature> {
      if (sorted !== undefined) return sorted;
      sorted = [...members].sort(compare);
      members.clear();
      for (const feature of sorted) members.add(feature);
      return sorted;
    },
    update({ type, features }): void {
      sorted = undefined;
      for (const feature of features) {
        if (type === "added") members.add(feature);
        else members.delete(feature);
      }
    },
  };
}
