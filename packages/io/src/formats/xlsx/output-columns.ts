import { type Binding, isGeometryBinding, type SimpleFeature, type SimpleFeatureType } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import type { PrecisionOptions } from "../../core/decimal/precision.js";
import { roundDecimal } from "../../core/decimal/print-decimal.js";
import { FormatError } from "../../core/format-error.js";
import { isInDegrees } from "../../core/table/geometry-columns.js";
import { checkChoice } from "../../core/table/options.js";
import type { Losses } from "../../core/write/losses.js";

/** They mean what they do for CSV, but points have columns of coordinates by default. */
export interface SheetWriteOptions extends PrecisionOptions {
  readonly geometryAs?: "wkt" | "xy";
  readonly xColumn?: string;
  readonly yColumn?: string;
  readonly zColumn?: string;
}

export interface OutputColumn {
  readonly name: string;
  readonly binding: Binding;
  /** Whether it holds the points' Z. */
  readonly isHeight?: boolean;
  valueOf(feature: SimpleFeature): unknown;
}

/** A column for each attribute, with one for each ordinate instead of a point. A new one for heights comes last. */
export function outputColumns(
  schema: SimpleFeatureType,
  options: SheetWriteOptions,
  file: string,
  losses: Losses,
): OutputColumn[] {
  checkChoice("geometryAs", options.geometryAs, ["wkt", "xy"], file);
  const { attributeDescriptors, geometryIndex, geometryDescriptor, crs } = schema;
  const isPoints = geometryDescriptor?.binding === "Point" || options.xColumn !== undefined;
  const columns = attributeDescriptors.map(
    ({ localName, binding }, index): OutputColumn => ({
      name: localName,
      binding: isGeometryBinding(binding) ? "Geometry" : binding,
      valueOf: (feature) => feature.getAttributes()[index],
    }),
  );
  if (geometryIndex < 0) return columns;
  const others = columns.filter((_, index) => index !== geometryIndex);
  const free = new FreeNames(others.map(({ name }) => name));
  // A reader knows the column by its name, even when its first rows are empty.
  if ((options.geometryAs ?? (isPoints ? "xy" : "wkt")) === "wkt")
    return [{ ...columns[geometryIndex], name: free.take("geometry") }, ...others];

  function ordinate(name: string, axis: number): OutputColumn {
    const replaced = others.find((column) => column.name === name);
    function ordinateOf(feature: SimpleFeature): unknown {
      const [geometry, own] = [feature.getDefaultGeometry(), replaced?.valueOf(feature) ?? null];
      if (geometry === null || geometry.isEmpty()) return own;
      if (geometry.type !== "Point") {
        const problem = `columns of coordinates cannot hold a ${geometry.type}; set the "geometryAs" option to "wkt"`;
        throw new FormatError("CANNOT_HOLD", problem, { file, place: `feature ${feature.id}`, option: "geometryAs" });
      }
      if (axis === 0 && geometry.m !== undefined) losses.add("M values are dropped", feature);
      const value = axis === 2 ? geometry.z : geometry.flatCoordinates[axis];
      if (value === undefined) return own;
      if (own !== null && Number(own) !== value)
        losses.add(`attribute ${name} is replaced by the point's own`, feature);
      return options.precision === undefined ? value : roundDecimal(value, options.precision);
    }
    return { name, binding: "Double", isHeight: axis === 2, valueOf: ordinateOf };
  }
  const [x, y] = isInDegrees(crs) ? ["lon", "lat"] : ["x", "y"];
  const ordinates = [options.xColumn ?? x, options.yColumn ?? y, options.zColumn ?? free.take("z")].map(ordinate);
  const added = ordinates.filter(({ name }) => !others.some((column) => column.name === name));
  return [
    ...added.filter(({ isHeight }) => !isHeight),
    ...others.map((column) => ordinates.find(({ name }) => name === column.name) ?? column),
    ...added.filter(({ isHeight }) => isHeight),
  ];
}
