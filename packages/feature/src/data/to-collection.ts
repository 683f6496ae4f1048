import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeatureCollection } from "../collection/feature-collection.js";
import { COLLECTION } from "../kinds.js";
import { DataError } from "./data-error.js";
import type { FeaturesLike } from "./feature-source.js";

/** All the features of a synchronous source, or the collection itself. An asynchronous source is refused. */
export function toCollection(features: FeaturesLike): SimpleFeatureCollection {
  if (typeof features === "object" && features !== null) {
    if (isAsyncSource(features)) throw mustCollect();
    if ("getFeatures" in features) return features.getFeatures();
    if ("schema" in features) return features;
  }
  throw new DataError("INVALID_OPTION", "Expected a feature collection or a feature source");
}

/** For a function that takes only a collection. */
export function checkCollection(name: string, features: SimpleFeatureCollection): void {
  if (isAsyncSource(features)) throw mustCollect();
  checkKind(name, features, COLLECTION);
}

export function mustCollect(): DataError {
  const message = "This needs the features at once, but their source is asynchronous; pass `await source.collect()`";
  return new DataError("INVALID_OPTION", message);
}

function isAsyncSource(value: unknown): boolean {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value && "collect" in value;
}
