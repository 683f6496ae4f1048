export { createProjection, type MapProjectionClass, registerProjection } from "./create-projection.js";
export { getProjectionDomain } from "./crs-domain.js";
export type { ProjectionCap, ProjectionDomain, ProjectionLobe } from "./domain.js";
export type { Kernel as ProjectionKernel, Limits as ProjectionLimits } from "./kernel.js";
export { type CustomProjectionMethod, MapProjection } from "./map-projection.js";
export type { ProjectionMethod, ProjectionParameter, ProjectionParameters } from "./method.js";
export { useProj4 } from "./proj4-adapter.js";
export { ProjectionError, type ProjectionErrorCode } from "./projection-error.js";
export { allMethods as getProjectionMethods } from "./registry.js";
