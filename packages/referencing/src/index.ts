export type { AxisOrderOptions } from "./crs/axis-order.js";
export { createProjectedCRS } from "./crs/create-projected.js";
export type { CoordinateReferenceSystem, CRSLike } from "./crs/crs.js";
export { CRSError, type CRSErrorCode } from "./crs/crs-error.js";
export { decode } from "./crs/decode.js";
export { getHorizontalCRS } from "./crs/horizontal.js";
export { identify } from "./crs/identify.js";
export type {
  AreaOfUse,
  Axis,
  Conversion,
  CRSKind,
  Datum,
  DatumEnsemble,
  Ellipsoid,
  Identified,
  PrimeMeridian,
  ProjOptions,
  ToWGS84,
  Unit,
  VerticalDatum,
} from "./crs/model.js";
export { equalsIgnoreMetadata, parseCRS } from "./crs/parse-crs.js";
export { type SearchOptions, searchCRS } from "./crs/search.js";
export { type GeocentricParameters, GeocentricTransform } from "./datum/geocentric-transform.js";
export { NADCONTransform, NTv2Transform } from "./datum/grid/horizontal-grid-transforms.js";
export { registerGrid, registerGridFile, registerGridFolder } from "./datum/grid/register-grid.js";
export { unregisterGrid } from "./datum/grid/registry.js";
export { VerticalTransform } from "./datum/grid/vertical-transform.js";
export { type HelmertOptions, type HelmertParameters, HelmertTransform } from "./datum/helmert-transform.js";
export { type MolodenskyParameters, MolodenskyTransform } from "./datum/molodensky-transform.js";
export type { BBox } from "./envelope/bbox.js";
export { ReferencedEnvelope } from "./envelope/referenced-envelope.js";
export { GeoError, type GeoErrorOptions } from "./geo-error.js";
export type { AreaOfInterest } from "./operation/area-of-interest.js";
export type { CRSTransform, TransformLegs } from "./operation/crs-transform.js";
export type { Remarks } from "./operation/describe-shift.js";
export { type FindTransformOptions, findMathTransform } from "./operation/find-math-transform.js";
export type { MissingGrid } from "./operation/operation-grids.js";
export type { OperationInfo } from "./operation/shift.js";
export { checkOptionNames } from "./option-names.js";
export { createProjection, type MapProjectionClass, registerProjection } from "./projection/create-projection.js";
export { getProjectionDomain } from "./projection/crs-domain.js";
export type { ProjectionCap, ProjectionDomain, ProjectionLobe } from "./projection/domain.js";
export type { Kernel as ProjectionKernel, Limits as ProjectionLimits } from "./projection/kernel.js";
export { type CustomProjectionMethod, MapProjection } from "./projection/map-projection.js";
export type { ProjectionMethod, ProjectionParameter, ProjectionParameters } from "./projection/method.js";
export { useProj4 } from "./projection/proj4-adapter.js";
export { ProjectionError, type ProjectionErrorCode } from "./projection/projection-error.js";
export { allMethods as getProjectionMethods } from "./projection/registry.js";
export { AbstractMathTransform, type MathTransformDefinition } from "./transform/abstract-math-transform.js";
export { ConcatenatedTransform, concatenate } from "./transform/concatenated-transform.js";
export { ExponentialTransform1D, LogarithmicTransform1D } from "./transform/exponential-transforms.js";
export type { CoordinateArray, MathTransform, TransformPointsOptions } from "./transform/math-transform.js";
export type { Matrix } from "./transform/matrix.js";
export type { ParameterDescriptor, ParameterDescriptorGroup, ParameterValues } from "./transform/parameters.js";
export { parseMathTransform } from "./transform/parse-math-transform.js";
export { type PassThroughOptions, PassThroughTransform } from "./transform/pass-through-transform.js";
export { IdentityTransform, LinearTransform1D, ProjectiveTransform } from "./transform/projective-transform.js";
export type { TransformStep } from "./transform/step.js";
export { TransformError, type TransformErrorCode } from "./transform/transform-error.js";
export { type ControlPoint, WarpTransform2D } from "./transform/warp-transform.js";
export { toPROJJSON } from "./wkt/write/projjson.js";
export type { WKTOptions } from "./wkt/write/write-wkt.js";
