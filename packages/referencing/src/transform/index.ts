export { AbstractMathTransform, type MathTransformDefinition } from "./abstract-math-transform.js";
export { ConcatenatedTransform, concatenate } from "./concatenated-transform.js";
export type { CoordinateArray, MathTransform, TransformPointsOptions } from "./math-transform.js";
export type { Matrix } from "./matrix.js";
export type { ParameterDescriptor, ParameterDescriptorGroup, ParameterValues } from "./parameters.js";
export { IdentityTransform, LinearTransform1D, ProjectiveTransform } from "./projective-transform.js";
export type { TransformStep } from "./step.js";
export { TransformError, type TransformErrorCode } from "./transform-error.js";
