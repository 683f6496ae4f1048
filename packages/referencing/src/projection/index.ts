export type { ProjectionCap, ProjectionDomain, ProjectionLobe } from "./domain.js";
export type { ProjectionParameter, ProjectionParameters } from "./method.js";
export { ProjectionError, type ProjectionErrorCode } from "./projection-error.js";
