export { type BinnedGrid, type BinOptions, binPoints, binPointsAsync } from "./binning/bin-points.js";
export type { AttributeStatistic, Reducer, Statistic } from "./binning/statistic.js";
export type { PointTally } from "./binning/tally.js";
export {
  DEFAULT_GEOMETRY_ATTRIBUTE_NAME,
  type GridBuilder,
  GridFeatureBuilder,
} from "./builder/grid-feature-builder.js";
export {
  createHexagonalGrid,
  createOblongGrid,
  createOvalGrid,
  createSquareGrid,
  createTriangularGrid,
  type GridOptions,
} from "./create-grid.js";
export type { GridCell } from "./element/grid-cell.js";
export type { ElementGeometryOptions, GridElement } from "./element/grid-element.js";
export {
  type CellOptions,
  createHexagon,
  createOblong,
  createOval,
  createTriangle,
  type OrientedCellOptions,
} from "./element/single-cells.js";
export type { GridShape } from "./fit/cell-size.js";
export { type FittedGrid, fitGrid, type GridRequest } from "./fit/fit-grid.js";
export { type FitOptions, type FittedZones, fitGridToData } from "./fit/fit-to-data.js";
export type { Grid } from "./grid.js";
export { GridError, type GridErrorCode } from "./grid-error.js";
export type { CellAddress, NeighborOptions } from "./lattice/address.js";
export { hexagonAreaToSideLength, hexagonSideLengthToArea } from "./lattice/hexagon.js";
export type { Orientation, Position } from "./lattice/tiling.js";
export type { LineOrientation, OrthoLine } from "./lines/ortho-line.js";
export { createOrthoLines, type LineGrid, type OrthoLineOptions } from "./lines/ortho-lines.js";
export type { OrthoLineDef } from "./lines/place-lines.js";
export type { Mask } from "./mask/read-mask.js";
export type { GridMode } from "./mask/region.js";
export type { LayoutOptions } from "./options.js";
export { findEqualAreaCRS } from "./sizing/equal-area-crs.js";
export { expandToInclude } from "./sizing/expand-to-include.js";
export type { Measure } from "./sizing/measure.js";
export { type RestoredCells, restoreCells } from "./stored/restore-cells.js";
export type { CellAtOptions, CellCode, CellSystem, SystemZones } from "./systems/cell-system.js";
export { fromCells } from "./systems/from-cells.js";
export type { SystemRequest } from "./systems/request.js";
export type { CellRules, KeyedCell, SystemTraits } from "./systems/rules.js";
export type { Square, SquareRules } from "./systems/squares.js";
export type { SystemGrid } from "./systems/system-grid.js";
export { type CellSystemName, createCellSystem, createSquareSystem, getCellSystem } from "./systems/table.js";
export type { GridReprojection } from "./transform-onto.js";
