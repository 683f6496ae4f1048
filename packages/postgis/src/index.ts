/// <reference lib="esnext.disposable" preserve="true" />

export { openDataStore, type PostGISDataStore } from "./data-store.js";
export type { PostGISFeatureStore } from "./feature-store.js";
export type { OpenOptions, ReadOptions, WriteOptions, WriteResult } from "./options.js";
export { PostGISError, type PostGISErrorCode } from "./postgis-error.js";
export { readFeatures } from "./read-features.js";
export { writeFeatures } from "./write-features.js";
