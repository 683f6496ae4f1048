// For the other @geo packages only. Anything here may change or go in any release.

export { checkCount } from "./batch/checks.js";
export { createColumnBuilder, NumberColumnBuilder } from "./batch/column-builder.js";
export { boxOfRows, layoutAt } from "./batch/geometry-column.js";
export { GeometryColumnBuilder, pointColumn } from "./batch/geometry-column-builder.js";
export { grown } from "./batch/growth.js";
export { EWKB_SRID } from "./batch/wkb-codes.js";
export { readWKBRow } from "./batch/wkb-reader.js";
export { wkbSizeAt, writeWKBRow } from "./batch/wkb-writer.js";
export { spoolFeatures } from "./data/flow/spool-features.js";
export { toRereadable } from "./data/flow/to-rereadable.js";
export { withXFirst } from "./data/query/reproject.js";
export { reshapeCollection } from "./data/query/reshape.js";
export { toCollection } from "./data/to-collection.js";
export { toGeoJSONCRS } from "./feature/geojson-crs.js";
export { narrowed } from "./filter/arithmetic.js";
export { type ResultType, resultTypeOf } from "./filter/result-type.js";
export { operandsOf } from "./filter/tree.js";
export { COMPLEX_TYPE, DESCRIPTOR, FEATURE, SIMPLE_FEATURE, SIMPLE_TYPE } from "./kinds.js";
export { FreeNames } from "./survey/free-name.js";
export {
  commonDateBinding,
  type DateBinding,
  dateBindingOf,
  dateValue,
  hasOffset,
  OFFSETS_LOST,
} from "./survey/iso-date.js";
export { toJsonText } from "./survey/json-text.js";
export { type FeatureRecord, ID_KIND, LayerSurvey, type SurveyFailure } from "./survey/layer-survey.js";
export { NumberRange } from "./survey/number-range.js";
export { checkTaskOptions } from "./task.js";
export type { Job, Part, PartReader } from "./thread/part.js";
export { fromRecipeSchema, type RecipeSchema, toRecipeCRS, toRecipeSchema } from "./thread/plain-schema.js";
export { createRecipe, followRecipe, type Maker, type Recipe } from "./thread/recipe.js";
export { reprojectAhead } from "./thread/reproject-ahead.js";
export { checkThreads, runJob } from "./thread/run-job.js";
export { isNumberBinding } from "./type/binding.js";
export { toJSONValue } from "./value/json.js";
