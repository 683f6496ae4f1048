import {
  type CoordinateReferenceSystem,
  type CRSLike,
  checkOptionNames,
  equalsIgnoreMetadata,
  ReferencedEnvelope,
} from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkBounds, checkChoice, checkPosition, show, showCount } from "./arguments.js";
import type { GridBuilder } from "./builder/grid-feature-builder.js";
import type { GridElement } from "./element/grid-element.js";
import { GridError } from "./grid-error.js";
import type { Position } from "./lattice/tiling.js";
import { cutToBounds, type Mask, readMask, reprojectAreas } from "./mask/read-mask.js";
import { type Area, type GridMode, Region } from "./mask/region.js";
import type { GridReprojection } from "./transform-onto.js";

/** The options that grids of cells and grids of lines have in common. */
export interface LayoutOptions<E extends GridElement> {
  /** A point that the lattice starts from. By default, the lower left corner of the bounds. */
  readonly origin?: Position;
  /** Cuts the bounds to an area. Invalid polygons are repaired, and listed in the grid's `warnings`. */
  readonly mask?: Mask;
  /** The CRS of a mask that states none, such as a geometry. By default, the grid's. */
  readonly maskCRS?: CRSLike;
  /** How a mask in another CRS is transformed. */
  readonly reprojection?: GridReprojection;
  /** By default `"within"` without a mask, and `"intersects"` with one. */
  readonly mode?: GridMode;
  /** The greatest distance between vertices. Ignored unless it is above 0 and below half of the shortest side. */
  readonly vertexSpacing?: number;
  /** Gives the features your own type, attributes and ids, and can leave some out. */
  readonly builder?: GridBuilder<E>;
  /** Refuses at once to make more cells or lines than this, which usually means a size in the wrong unit. */
  readonly maxCells?: number;
}

/** What the common options come to. */
export interface Layout {
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly bounds: ReferencedEnvelope;
  readonly origin: Position;
  readonly mode: GridMode;
  readonly isModeGiven: boolean;
  readonly region: Region;
  /** Otherwise the region is just the bounds. */
  readonly isMasked: boolean;
  /** What the user gave as the region. A box becomes a mask in a CRS that was chosen for it. */
  readonly regionName: "box" | "mask";
  /** The CRS that the user had in mind, if `crs` was chosen in its place. */
  readonly givenCRS?: CoordinateReferenceSystem | undefined;
  /** The one that was asked for by name, if `crs` was chosen in its place. */
  readonly preferredCRS?: CoordinateReferenceSystem | undefined;
  /** Whether `crs` is an equal-area one that was chosen for the region. */
  readonly isEqualArea?: boolean;
  readonly warnings: string[];
}

const LAYOUT_KEYS: readonly string[] = [
  "origin",
  "mask",
  "maskCRS",
  "reprojection",
  "mode",
  "vertexSpacing",
  "builder",
  "maxCells",
];

export function resolveLayout<E extends GridElement>(
  bounds: ReferencedEnvelope,
  cellSize: number,
  options: LayoutOptions<E>,
  otherKeys: readonly string[],
): Layout {
  checkOptionNames(options, [...LAYOUT_KEYS, ...otherKeys], GridError);
  const bbox = checkBounds(bounds).toBBox();
  if (options.builder !== undefined && Object(options.builder) !== options.builder) {
    throw new GridError("INVALID_BUILDER", `The builder is ${String(options.builder)}`);
  }
  const stated = commonCRS(bounds.crs, options.builder?.type?.crs);
  const mask = options.mask === undefined ? undefined : readMask(options.mask, options.maskCRS, stated);
  // Bounds without a CRS can only be meant in the mask's.
  const crs = stated ?? mask?.crs;
  const areas = mask && reprojectAreas(mask, crs, cellSize, options.reprojection);
  return createLayout(ReferencedEnvelope.fromBBox(bbox, crs), areas, options, mask?.warnings ?? []);
}

/** `mask` holds valid areas in the CRS of the bounds. */
export function createLayout(
  bounds: ReferencedEnvelope,
  mask: readonly Area[] | undefined,
  options: { readonly origin?: Position; readonly mode?: GridMode },
  warnings: string[],
): Layout {
  const { mode = mask ? "intersects" : "within", origin = [bounds.minX, bounds.minY] } = options;
  checkChoice("mode", mode, ["within", "center", "intersects", "clip"]);
  checkPosition("origin", origin);
  const region = mask
    ? cutToBounds(mask, bounds, mode === "within" || mode === "clip")
    : Region.fromBBox(bounds.toBBox());
  if (region.areas.length === 0) warnings.push("The mask has no area inside the bounds, so the grid is empty");
  const [isModeGiven, isMasked] = [options.mode !== undefined, mask !== undefined];
  const regionName = isMasked ? "mask" : "box";
  return { crs: bounds.crs, bounds, origin, mode, isModeGiven, region, isMasked, regionName, warnings };
}

export function checkCellCount(count: number, maxCells: number = Number.MAX_SAFE_INTEGER, isExact = true): void {
  checkKind("maxCells", maxCells, "a number");
  if (!(maxCells >= 0)) throw new GridError("INVALID_OPTION", `maxCells must be 0 or more, not ${show(maxCells)}`);
  const limit = Math.min(maxCells, Number.MAX_SAFE_INTEGER);
  if (count <= limit) return;
  const found = isExact ? showCount(count) : `about ${showCount(Number(count.toPrecision(2)))}`;
  throw new GridError("TOO_MANY_CELLS", `The grid would have ${found} cells, over the limit of ${showCount(limit)}`);
}

function commonCRS(
  bounds: CoordinateReferenceSystem | undefined,
  builder: CoordinateReferenceSystem | undefined,
): CoordinateReferenceSystem | undefined {
  if (bounds === undefined || builder === undefined || equalsIgnoreMetadata(bounds, builder)) return builder ?? bounds;
  throw new GridError(
    "CRS_MISMATCH",
    `The bounds are in ${bounds.id ?? bounds.name}, but the builder's feature type is in ${builder.id ?? builder.name}`,
  );
}
