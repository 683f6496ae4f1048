import type { View } from "@geo/analysis";
import { withDecodedShapes } from "@geo/analysis/internal";
import type { AnyFeatures, TaskOptions } from "@geo/feature";
import type { Geometry } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { areaOf } from "../mask/areas.js";
import type { CellCode, CellSystem } from "./cell-system.js";

/**
 * A view of a table of codes as the polygons of their cells, in the system's CRS. They replace any geometry that it
 * had. A bad code is an error with its row, when that is read; a row without a code has no geometry.
 *
 * @example
 * const census = fromCells(await readFeatures("census.csv"), await getCellSystem("inspire"), "GRD_ID");
 */
export function fromCells<Features extends AnyFeatures>(
  features: Features,
  system: CellSystem,
  field: string,
  options: TaskOptions = {},
): View<Features> {
  checkKind("system", system, ["a cell system", "outline"]);
  const { crs, rules } = system;
  // A cell across the antimeridian has two parts.
  const binding = crs.kind === "geographic" ? "MultiPolygon" : "Polygon";
  const decode = (code: unknown): Geometry => {
    const outline = system.outline(code as CellCode);
    return binding === "Polygon" ? outline : areaOf(outline);
  };
  return withDecodedShapes(features, { field, crs, binding, decode, hasLeadingZeros: rules.hasLeadingZeros }, options);
}
