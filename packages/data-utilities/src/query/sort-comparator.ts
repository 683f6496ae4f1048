import { compileSort, type FeatureComparator, type FeatureType, type SortByLike } from "@geo/feature";

/** A comparator for `Array.prototype.sort`, in the order that a query's `sortBy` gives. */
export function sortComparator(sortBy: SortByLike): FeatureComparator {
  const comparators = new WeakMap<FeatureType, FeatureComparator>();
  return (a, b) => {
    let compare = comparators.get(a.featureType);
    if (compare === undefined) {
      compare = compileSort(sortBy, a.featureType);
      comparators.set(a.featureType, compare);
    }
    return compare(a, b);
  };
}
