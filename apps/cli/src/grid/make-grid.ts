import type { SimpleFeatureCollection } from "@geo/feature";
import { type FittedGrid, fitGrid, GridError } from "@geo/grid";
import type { CRSLike } from "@geo/referencing";
import type { Reprojection } from "../crs/datum-shifts.js";
import { nameCRS } from "../crs/read-crs.js";
import { UsageError, withFlags } from "../terminal/failure.js";
import { note, warn } from "../terminal/messages.js";
import type { GridFlags } from "./command.js";

export function makeGrid(
  flags: GridFlags,
  mask: SimpleFeatureCollection | undefined,
  crs: CRSLike | undefined,
  reprojection: Reprojection,
): FittedGrid {
  const { shape, size, area, levels, bbox, mode, origin, orientation, vertexSpacing, maxCells } = flags;
  const geometry = flags.centers ? "center" : "polygon";
  const cells = { shape, size, area, levels, orientation, vertexSpacing, geometry, indices: true } as const;
  if (mask?.isEmpty()) {
    const problem = flags.where === undefined ? "has no features" : `has no feature where ${flags.where}`;
    throw new GridError("INVALID_MASK", `${flags.mask} ${problem}`);
  }
  if (mask && mask.schema.crs === undefined && crs !== undefined && crs !== "auto") {
    warn(`${flags.mask} states no CRS, so it is taken to be in ${crs}; --mask-crs names another`);
  }

  let fitted: FittedGrid;
  try {
    fitted = fitGrid({ ...cells, bbox, mask, crs, mode, origin, maxCells, reprojection });
  } catch (error) {
    throw error instanceof GridError ? explain(error, flags) : error;
  }
  const { grid, chosenCRS } = fitted;
  if (chosenCRS) note(`Using the equal-area CRS ${nameCRS(chosenCRS)}: ${chosenCRS.toProjString()}`);
  for (const warning of grid.warnings) warn(withFlags(warning));
  if (grid.getCount() === 0) warn("No cell fits the region; try a smaller --size, or --mode intersects");
  return fitted;
}

function explain(error: GridError, { size, area }: GridFlags): Error {
  if (error.code === "INVALID_SIZE" && error.option === undefined)
    return new UsageError(error.message, { cause: error });
  if (error.code !== "TOO_MANY_CELLS") return error;
  const given = size === undefined ? `--area ${area}` : `--size ${size}`;
  const cause = /^[\d.e+\-x]+$/.test(String(size ?? area))
    ? `${given} has no unit, so it is in the CRS's; did you mean ${size ?? area}${size === undefined ? "km2" : "km"}?`
    : `Is ${given} in the unit that you meant?`;
  return new GridError(error.code, `${error.message}. ${cause} --max-cells lifts the limit.`, { cause: error });
}
