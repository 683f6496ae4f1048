import { createRectangle } from "@geo/geometry";
import { unionOfBoxes } from "@geo/geometry/internal";
import {
  type BBox,
  type CoordinateReferenceSystem,
  type CRSLike,
  checkOptionNames,
  ReferencedEnvelope,
  type Remarks,
} from "@geo/referencing";
import { checkKind, describeMisplacement } from "@geo/referencing/internal";
import { checkBounds } from "../arguments.js";
import { type GridOptions, gridFromLayout } from "../create-grid.js";
import type { Grid } from "../grid.js";
import { GridError } from "../grid-error.js";
import { type LineGrid, linesFromLayout } from "../lines/ortho-lines.js";
import type { OrthoLineDef } from "../lines/place-lines.js";
import { type MaskAreas, readMask, reprojectAreas } from "../mask/read-mask.js";
import { createLayout, type Layout } from "../options.js";
import { inUnitsOf, type Measure, parseLength, type Quantity } from "../sizing/measure.js";
import { chooseSize, fitsDegrees } from "./cell-count.js";
import { type GridShape, parseCellSize, parseSides, tilingFor } from "./cell-size.js";
import { chooseCRS, describeChoice, flatCRS } from "./choose-crs.js";
import { describeDistortion } from "./distortion.js";
import { checkFitsGlobe, describeHugeAngle } from "./plausible-size.js";

/** A grid as a person would ask for it. Give `size`, `area` or `cells`, and `bbox` or `mask`. */
export interface GridRequest<Shape extends GridShape = GridShape>
  extends Omit<GridOptions, "vertexSpacing" | "builder"> {
  readonly shape: Shape;
  /** A side's length. Oblongs take a width and a height, `"20x10km"`, as ovals and lines may. */
  readonly size?: Measure;
  /** A cell's area. */
  readonly area?: Measure;
  /** Picks a round size that gives about so many cells over the region. */
  readonly cells?: number;
  /** For lines: the spacings of levels 2, 3 and so on, above the level 1 that `size` gives. */
  readonly levels?: readonly Measure[];
  /** In `crs`. Without one, a size with a unit makes it longitude and latitude, in which west may exceed east. */
  readonly bbox?: BBox;
  /** By default the mask's. With `"auto"`, or if a size in metres meets longitude and latitude, an equal-area one. */
  readonly crs?: CRSLike;
  /** The CRS of the data that will be totalled. Without `crs`, a `bbox` is in this. */
  readonly dataCRS?: CRSLike;
  readonly vertexSpacing?: Measure;
}

/** A grid, and what was chosen for it. Its warnings are the grid's, and those about the request. */
export interface FittedGrid<G extends Grid | LineGrid = Grid | LineGrid> extends Remarks {
  readonly grid: G;
  /** The grid's CRS, if it is an equal-area one that was chosen for the region. */
  readonly chosenCRS: CoordinateReferenceSystem | undefined;
  /** The lon/lat CRS that was asked for, if cells in metres could not be laid out in it. They can be written in it. */
  readonly preferredCRS: CRSLike | undefined;
  /** The shortest side of a cell, in the units of the grid's CRS. */
  readonly sideLen: number;
}

// biome-ignore format: a list of words
export const REQUEST_KEYS: readonly (keyof GridRequest)[] = [
  "shape", "size", "area", "cells", "levels", "bbox", "mask", "maskCRS", "crs", "dataCRS", "mode", "origin",
  "orientation", "vertexSpacing", "geometry", "indices", "maxCells", "reprojection",
];

/**
 * Fits a grid to a region: reads sizes with units, chooses the CRS, and takes the bounds from the mask. Over a mask,
 * the lattice starts from the CRS's origin, so that grids of separate areas line up.
 *
 * @example
 * const { grid } = fitGrid({ shape: "hexagon", size: "25km", mask: countries.getFeatures("name = 'Norway'") });
 */
export function fitGrid(request: GridRequest<"lines">): FittedGrid<LineGrid>;
export function fitGrid(request: GridRequest<Exclude<GridShape, "lines">>): FittedGrid<Grid>;
export function fitGrid(request: GridRequest): FittedGrid;
export function fitGrid(request: GridRequest): FittedGrid {
  checkKind("request", request, "an object");
  if (request.bbox !== undefined) checkKind("request.bbox", request.bbox, "an array");
  if (request.levels !== undefined) checkKind("request.levels", request.levels, "an array");
  if (request.reprojection !== undefined) checkKind("request.reprojection", request.reprojection, "an object");
  checkOptionNames(request, REQUEST_KEYS, GridError);
  const { shape, bbox, mask, levels = [] } = request;
  if (request.cells !== undefined) {
    const sized = chooseSize(request, readRegion(request, bbox !== undefined && fitsDegrees(bbox)));
    const fitted = fitGrid(sized.request);
    return { ...fitted, notes: [sized.note, ...fitted.notes] };
  }
  const size = parseCellSize(shape, request.size, request.area);
  const spacing =
    request.vertexSpacing === undefined ? undefined : parseLength("vertex spacing", request.vertexSpacing);
  if (shape !== "lines" && levels.length > 0) throw new GridError("INVALID_OPTION", "Only lines have levels");

  const asked = request.crs ?? (mask === undefined ? request.dataCRS : undefined);
  const region = readRegion(request, size[0].kind !== undefined);
  const { crs, isEqualArea } = chooseCRS(asked, size[0], region.areas, region.crs);
  checkFitsGlobe(size, crs);
  const tiling = tilingFor(shape, size, crs, request.orientation);
  const named = request.crs === "auto" ? undefined : request.crs;
  const layout: Layout = {
    ...layOut(request, region, crs, tiling.side, mask !== undefined || isEqualArea),
    isModeGiven: request.mode !== undefined,
    regionName: mask === undefined ? "box" : "mask",
    isEqualArea,
    preferredCRS: isEqualArea && named !== undefined ? flatCRS(named) : undefined,
    givenCRS: named === undefined ? region.crs : flatCRS(named),
  };
  layout.warnings.push(...describeHugeAngle(size, layout.bounds));
  if (size[0].kind === "length" && crs && !isEqualArea) {
    layout.warnings.push(...describeDistortion(crs, layout.bounds.center as [number, number]));
  }

  const options = { ...request, vertexSpacing: spacing && inUnitsOf(crs, spacing) };
  const grid =
    shape === "lines"
      ? linesFromLayout(
          layout,
          lineDefinitions([size, ...levels.map((level) => parseSides("level", level))], crs),
          options,
        )
      : gridFromLayout(layout, tiling, options);
  const chosenCRS = isEqualArea ? crs : undefined;
  const warnings = [...grid.warnings];
  if (mask !== undefined && region.crs === undefined && named !== undefined) {
    warnings.unshift(`The mask states no CRS, so it is taken to be in ${named}; the "maskCRS" option names another`);
  }
  const extent = unionOfBoxes(region.areas.map((area) => area.getBounds().toBBox()));
  const misplaced = mask && describeMisplacement(ReferencedEnvelope.fromBBox(extent, region.crs ?? named));
  if (misplaced) warnings.push(misplaced.replace('"assumeCRS"', '"maskCRS"'));
  if (grid.getCount() === 0) {
    warnings.push('No cell fits the region; try a smaller size, or set the "mode" option to intersects');
  }
  return {
    grid,
    chosenCRS,
    preferredCRS: chosenCRS && named,
    sideLen: tiling.side,
    notes: describeChoice(chosenCRS),
    warnings,
  };
}

/** The box or the mask, in its own CRS. With `hasUnit`, a box without a CRS is in longitude and latitude. */
export function readRegion(
  { bbox, mask, maskCRS, crs, dataCRS }: Pick<GridRequest, "bbox" | "mask" | "maskCRS" | "crs" | "dataCRS">,
  hasUnit: boolean,
): MaskAreas {
  if ((bbox === undefined) === (mask === undefined))
    throw new GridError("INVALID_BOUNDS", "Give either a bbox or a mask");
  const region =
    mask === undefined
      ? readBox(bbox as BBox, crs ?? dataCRS, hasUnit)
      : readMask(mask, maskCRS, crs === "auto" ? undefined : crs);
  if (region.areas.every((area) => area.isEmpty())) throw new GridError("INVALID_MASK", "The mask has no polygons");
  return region;
}

function readBox([west, south, east, north]: BBox, asked: CRSLike | undefined, hasUnit: boolean): MaskAreas {
  const isLonLat = asked === "auto" || (asked === undefined && hasUnit);
  const crs = isLonLat ? flatCRS("EPSG:4326") : asked === undefined ? undefined : flatCRS(asked);
  const turn = crs?.kind === "geographic" ? Math.round((2 * Math.PI) / crs.axes[0].unit.factor) : undefined;
  if (turn && (Math.max(-south, north) > turn / 4 || Math.max(-west, east) > turn)) {
    const box = `[${[west, south, east, north].join(", ")}]`;
    const message = `The box ${box} is not west, south, east, north in degrees; name its CRS with the "crs" option`;
    throw new GridError("INVALID_BOUNDS", message, { option: "crs" });
  }
  const bounds = ReferencedEnvelope.fromBBox([west, south, turn && west > east ? east + turn : east, north]);
  return { areas: [createRectangle(checkBounds(bounds).toBBox())], crs, warnings: [] };
}

function layOut(
  request: GridRequest,
  region: MaskAreas,
  crs: CoordinateReferenceSystem | undefined,
  sideLen: number,
  isMasked: boolean,
): Layout {
  const areas = reprojectAreas(region, crs, sideLen, request.reprojection).filter((area) => !area.isEmpty());
  if (areas.length === 0) throw new GridError("INVALID_MASK", `No part of the region lies in the domain of ${crs}`);
  const bounds = ReferencedEnvelope.fromBBox(unionOfBoxes(areas.map((area) => area.getBounds().toBBox())), crs);
  if (!isMasked) return createLayout(bounds, undefined, request, region.warnings);
  const { origin = [0, 0], mode = request.mask === undefined ? "within" : "intersects" } = request;
  return createLayout(bounds, areas, { origin, mode }, region.warnings);
}

function lineDefinitions(levels: readonly Quantity[][], crs: CoordinateReferenceSystem | undefined): OrthoLineDef[] {
  return levels.flatMap(([across, up = across], i): OrthoLineDef[] => [
    { orientation: "vertical", level: i + 1, spacing: inUnitsOf(crs, across) },
    { orientation: "horizontal", level: i + 1, spacing: inUnitsOf(crs, up) },
  ]);
}
