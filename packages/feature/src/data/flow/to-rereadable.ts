import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import type { TaskOptions } from "../../task.js";
import { toCollection } from "../to-collection.js";
import { type AnyFeatures, AsyncFeatureSource } from "./async-feature-source.js";

/** Features for work that reads them more than once, without waiting. An asynchronous source is collected in memory. */
export async function toRereadable(features: AnyFeatures, options: TaskOptions): Promise<SimpleFeatureCollection> {
  return features instanceof AsyncFeatureSource ? features.collect(options) : toCollection(features);
}
