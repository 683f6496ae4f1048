import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkChoice, checkPosition } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { oblongTiling } from "../lattice/oblong.js";
import { ovalTiling } from "../lattice/oval.js";
import { LATTICE_SHAPES, type Shape } from "../lattice/shapes.js";
import type { Orientation, Tiling, TilingDefinition } from "../lattice/tiling.js";
import { inUnitsOf, type Measure, parseAreaRoot, parseLength, type Quantity } from "../sizing/measure.js";

/** What `fitGrid` can lay out. */
export type GridShape = "square" | "oblong" | "hexagon" | "triangle" | "oval" | "lines";

const SHAPES: Record<GridShape, Shape> = {
  ...LATTICE_SHAPES,
  oval: { lengths: [1, 2], tiling: (width, height) => ovalTiling(oblongTiling(width, height)) },
  lines: { lengths: [1, 2], tiling: oblongTiling },
};

/** The width and the height that a size or an area asks for. They are equal if it gives only one. */
export function parseCellSize(shape: GridShape, size: Measure | undefined, area: Measure | undefined): Quantity[] {
  const { lengths, tiling } = SHAPES[checkChoice("shape", shape, Object.keys(SHAPES) as GridShape[])];
  if (area !== undefined && size === undefined && shape !== "oblong") {
    const root = parseAreaRoot("area", area);
    const side = { ...root, value: root.value / Math.sqrt(tiling(1, 1, undefined).area) };
    return [side, side];
  }
  const sides = size === undefined || area !== undefined ? [] : parseSides("size", size);
  if (sides.length >= lengths[0] && sides.length <= lengths[1]) return [sides[0], sides[1] ?? sides[0]];
  const needs = shape === "oblong" ? "a size with a width and a height, like 20x10km" : "either one size or an area";
  throw new GridError(
    "INVALID_SIZE",
    `The shape "${shape}" takes ${needs}${size === undefined ? "" : `, not ${size}`}`,
  );
}

/** Reads "25km", "20km x 10km" or "20x10km". */
export function parseSides(name: string, size: Measure): Quantity[] {
  const parts = typeof size === "string" ? size.split(/[x×]/i) : [size];
  if (parts.length === 1) return [parseLength(name, size)];
  const unit = /\d\.?\s*([^\d.]*)$/.exec(String(size))?.[1] ?? "";
  return parts.map((part) => parseLength(name, /[\d.]\s*$/.test(String(part)) ? `${part}${unit}` : part));
}

export function tilingFor(
  shape: GridShape,
  [width, height]: readonly Quantity[],
  crs: CoordinateReferenceSystem | undefined,
  orientation: Orientation | undefined,
): Tiling {
  return SHAPES[shape].tiling(inUnitsOf(crs, width), inUnitsOf(crs, height), orientation);
}

export function tilingOf({ shape, size, orientation }: TilingDefinition): Tiling {
  const { tiling } = SHAPES[checkChoice("shape", shape, Object.keys(SHAPES) as GridShape[])];
  return tiling(...checkPosition("size", size), orientation);
}
