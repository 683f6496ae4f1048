// A part of the data must not choose its cells, or they would not be those of the other parts.

import { type CoordinateReferenceSystem, equalsIgnoreMetadata } from "@geo/referencing";
import { GridError } from "../grid-error.js";
import { parseCellSize } from "./cell-size.js";
import { flatCRS, needsEqualArea } from "./choose-crs.js";
import type { GridRequest } from "./fit-grid.js";

/** `stated` is the data's own CRS. */
export function checkSameForParts(request: GridRequest, stated: CoordinateReferenceSystem | undefined): void {
  const { shape, size, area, crs, dataCRS, bbox, mask } = request;
  if (mask !== undefined) return;
  if (bbox === undefined) {
    checkSizeIsGiven(request, '"size" or "area"');
    const own = dataCRS ?? stated;
    if (needsEqualArea(crs, parseCellSize(shape, size, area)[0], own === undefined ? own : flatCRS(own)))
      throw refuse("CRS", 'name a projected one with the "crs" option, or give the "bbox" or "mask" option', "crs");
  }
  // Longitude and latitude are what a box is in anyway.
  if ((crs ?? dataCRS) !== undefined || !stated || (bbox && equalsIgnoreMetadata(stated, "EPSG:4326"))) return;
  throw refuse("CRS", `name it with the "crs" option. This data is in ${stated}`, "crs");
}

/** For cells without a region. `instead` names the options that give a size. */
export function checkSizeIsGiven({ cells }: Pick<GridRequest, "cells">, instead: string): void {
  if (cells !== undefined)
    throw refuse("size", `give the ${instead} option, or a region with the "bbox" or "mask" option`, "cells");
}

function refuse(what: string, remedy: string, option: string): GridError {
  const message = `Each part sees only some of the data, so the cells' ${what} cannot be chosen from it; ${remedy}`;
  return new GridError("INVALID_OPTION", message, { option });
}
