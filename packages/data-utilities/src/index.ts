export { createFeature, type EncodeFeatureOptions, encodeFeature, parse } from "./feature/feature-line.js";
export { type AttributesOfSpec, type CreateTypeOptions, createType, encodeType } from "./type/type-spec.js";
