export { copyValue as duplicate, simplifyFilter, valuesEqual as attributesEqual } from "@geo/feature";
export { collection, collectionCast, type Features, reader, results } from "./collection/collect.js";
export { close, iterator } from "./collection/iterators.js";
export { simple } from "./collection/simple.js";
export { bounds, count, fidSet, first, list, visit } from "./collection/summary.js";
export { defaultValue, defaultValues } from "./feature/defaults.js";
export { createFeature, type EncodeFeatureOptions, encodeFeature, parse } from "./feature/feature-line.js";
export { type ReTypeOptions, reType } from "./feature/retype.js";
export { type TemplateOptions, template, templateFeature } from "./feature/template.js";
export { FilterAttributeExtractor } from "./query/filter-attribute-extractor.js";
export { mixQueries } from "./query/mix-queries.js";
export { addMandatoryProperties, attributeNames, propertyNames, resolvePropertyNames } from "./query/property-names.js";
export { sortComparator } from "./query/sort-comparator.js";
export { type ConnectionParameters, canProcess, type Param, toConnectionParameters } from "./store/parameters.js";
export { createView, dataStore, source } from "./store/source.js";
export { compare, compareNames, isMatch, type MatchOptions } from "./type/compare.js";
export { createSubType, type SubTypeOptions } from "./type/sub-type.js";
export {
  type AttributesOfSpec,
  type CreateTypeOptions,
  createType,
  encodeType,
  encodeType as spec,
} from "./type/type-spec.js";
