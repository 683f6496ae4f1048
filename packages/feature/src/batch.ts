// Features as columns, for those who write a format, a source or a fast loop. Little here checks its input.

export { toBatches, toFeatures } from "./batch/adapters.js";
export { BatchBuilder } from "./batch/batch-builder.js";
export { type Column, type NumberColumn, type ValueColumn, valueAt } from "./batch/column.js";
export type { ColumnBuilder } from "./batch/column-builder.js";
export type { ColumnSlot } from "./batch/feature-batch.js";
export { type BatchIds, FeatureBatch } from "./batch/feature-batch.js";
export { type GeometryColumn, geometryAt, ROW_LAYOUTS, ROW_TYPES } from "./batch/geometry-column.js";
export { type BatchContent, withFeatures } from "./data/flow/content.js";
export { readBatches } from "./data/flow/flow-of.js";
