import { cutAtAntimeridian } from "@geo/geometry";
import {
  type BBox,
  type CoordinateReferenceSystem,
  type CRSLike,
  checkOptionNames,
  equalsIgnoreMetadata,
  type Remarks,
} from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkChoice } from "../arguments.js";
import type { GridOptions } from "../create-grid.js";
import { fitsDegrees } from "../fit/cell-count.js";
import { readRegion } from "../fit/fit-grid.js";
import { GridError } from "../grid-error.js";
import { areaOf } from "../mask/areas.js";
import { type MaskAreas, reprojectAreas } from "../mask/read-mask.js";
import type { Area } from "../mask/region.js";
import { checkCellCount } from "../options.js";
import type { Measure } from "../sizing/measure.js";

/** Which cells of a system to make. Give one of `size`, `resolution` and `cells`. The mode is `"intersects"` by default. */
export interface SystemRequest
  extends Pick<GridOptions, "mask" | "maskCRS" | "mode" | "geometry" | "maxCells" | "reprojection"> {
  /** A side, such as `"10km"`, in a system whose cells go by their size. */
  readonly size?: Measure;
  /** A level, in a system whose cells go by one. */
  readonly resolution?: number;
  /** Picks the size or resolution that gives about so many cells over the region. */
  readonly cells?: number;
  readonly bbox?: BBox;
  /** The CRS of `bbox`. By default longitude and latitude if its numbers can be such, and otherwise the system's. */
  readonly crs?: CRSLike;
}

// biome-ignore format: a list of words
const KEYS: readonly (keyof SystemRequest)[] = [
  "size", "resolution", "cells", "bbox", "crs", "mask", "maskCRS", "mode", "geometry", "maxCells", "reprojection",
];

export function checkRequest(request: SystemRequest, crs: CoordinateReferenceSystem): void {
  checkKind("request", request, "an object");
  checkOptionNames(request, KEYS, GridError);
  const { bbox, mode = "intersects", geometry = "polygon" } = request;
  checkChoice("mode", mode, ["within", "center", "intersects", "clip"]);
  checkChoice("geometry", geometry, ["polygon", "center"]);
  checkCellCount(0, request.maxCells);
  if (bbox !== undefined) checkKind("request.bbox", bbox, "an array");
  if (request.reprojection !== undefined) checkKind("request.reprojection", request.reprojection, "an object");
  if (bbox === undefined && request.crs !== undefined && !equalsIgnoreMetadata(request.crs, crs)) {
    const message = `The system's cells are in ${crs}, so the "crs" option can only name the CRS of a box`;
    throw new GridError("CRS_MISMATCH", message, { option: "crs" });
  }
}

/** The box or the mask, in its own CRS. */
export function regionOf(request: SystemRequest, crs: CoordinateReferenceSystem): MaskAreas & Remarks {
  const { bbox } = request;
  const isLonLat = bbox !== undefined && request.crs === undefined && crs.kind !== "geographic" && fitsDegrees(bbox);
  const region = readRegion({ ...request, crs: request.crs ?? (isLonLat ? "EPSG:4326" : crs) }, false);
  const assumed = `The mask states no CRS, so it is taken to be in ${crs}; the "maskCRS" option names another`;
  const notes = isLonLat ? ["The box is taken as longitudes and latitudes"] : [];
  return { ...region, notes, warnings: [...(region.crs ? [] : [assumed]), ...region.warnings] };
}

/** A region as plain shapes on the system's map, with edges that are true to a small part of a cell's side. */
export function placeRegion(
  region: MaskAreas,
  crs: CoordinateReferenceSystem,
  side: number,
  reprojection: SystemRequest["reprojection"],
): Area[] {
  return reprojectAreas(region, crs, side, reprojection)
    .map((area) => areaOf(cutAtAntimeridian(area, crs)))
    .filter((area) => !area.isEmpty());
}
