import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { FeatureComparator } from "../../filter/sort.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";

type Features = Iterable<SimpleFeature>;

export function* keep(features: Features, test: (feature: SimpleFeature) => boolean): Features {
  for (const feature of features) if (test(feature)) yield feature;
}

/** The features from `start` up to `end`. Reads none beyond. */
export function* page(features: Features, start: number, end: number): Features {
  let index = 0;
  for (const feature of features) {
    if (index >= start) yield feature;
    if (++index >= end) return;
  }
}

/** The first `limit` features of a stable sort, holding only about twice as many at a time. */
export function* sortFirst(features: Features, compare: FeatureComparator, limit: number): Features {
  const held: SimpleFeature[] = [];
  let last: SimpleFeature | undefined;
  for (const feature of features) {
    if (last !== undefined && compare(feature, last) >= 0) continue;
    if (held.push(feature) < 2 * limit + 32) continue;
    held.sort(compare).length = limit;
    last = held[limit - 1];
  }
  yield* held.sort(compare).slice(0, limit);
}

/** Features of another type, whose values stand at `indices` in the old ones. */
export function* retype(features: Features, schema: SimpleFeatureType, indices: readonly number[]): Features {
  for (const feature of features) {
    const values = feature.getAttributes();
    const picked = indices.map((index) => values[index]);
    yield feature.derive(schema, picked);
  }
}
