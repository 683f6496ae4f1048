import type { ZoneDescription, ZoneSource } from "@geo/analysis";
import { convertValue } from "@geo/feature";
import { parseWKB } from "@geo/geometry";
import { type CoordinateReferenceSystem, checkOptionNames, parseCRS, ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkChoice, checkPosition } from "../arguments.js";
import { type GridOptions, gridFromLayout } from "../create-grid.js";
import { tilingOf } from "../fit/cell-size.js";
import { cellsEverywhere } from "../fit/cells-everywhere.js";
import { GridError } from "../grid-error.js";
import { Lattice } from "../lattice/lattice.js";
import { type Area, Region } from "../mask/region.js";
import { checkCellCount, type Layout } from "../options.js";
import { type CellSystemName, getCellSystem } from "../systems/table.js";
import type { StoredGrid, StoredSystem } from "./describe.js";

/** The cells of some partial totals. */
export interface RestoredCells {
  readonly zones: ZoneSource;
  /** The lon/lat CRS that was asked for, if cells in metres could not be laid out in it. They can be written in it. */
  readonly preferredCRS: CoordinateReferenceSystem | undefined;
}

/**
 * Makes a grid or a system's cells again from what partial totals say of them. It needs no mask and no shift grid.
 *
 * @example
 * const totals = await mergeTotals(parts, { restoreCells });
 */
export async function restoreCells(
  description: ZoneDescription,
  options: Pick<GridOptions, "maxCells"> = {},
): Promise<RestoredCells> {
  checkKind("description", description, "an object");
  checkOptionNames(options, ["maxCells"], GridError);
  checkCellCount(0, options.maxCells);
  checkChoice("kind of cells", description.kind, ["grid", "system"]);
  checkKind("description.hints", description.hints, "an object");
  const stored = description as StoredGrid | StoredSystem;
  if (stored.kind === "grid") return restoreGrid(stored, options.maxCells);
  const { resolution, geometry, mode, mask = [], hints } = stored;
  const region = mode && { areas: mask.map(toArea), mode, regionName: hints.regionName ?? "mask" };
  const system = await getCellSystem(stored.system as CellSystemName);
  return {
    zones: system.restore({ geometry, maxCells: options.maxCells }, resolution, region),
    preferredCRS: undefined,
  };
}

function restoreGrid(stored: StoredGrid, maxCells: number | undefined): RestoredCells {
  const { vertexSpacing, geometry, indices, bbox, mask, mode, hints } = stored;
  const [crs, preferredCRS] = [stored.crs, stored.outputCRS].map((text) => (text ? parseCRS(text) : undefined));
  const [tiling, origin] = [tilingOf(stored), checkPosition("origin", stored.origin)];
  const options = { vertexSpacing, geometry, indices, maxCells };
  if (!bbox || !mode) {
    const traits = { preferredCRS, warnsOfDistortion: hints.warnsOfDistortion ?? false };
    return { zones: cellsEverywhere(new Lattice(tiling, origin, vertexSpacing), crs, options, traits), preferredCRS };
  }
  const layout: Layout = {
    ...{ crs, preferredCRS, origin, mode, bounds: ReferencedEnvelope.fromBBox(bbox, crs) },
    ...{ region: mask ? new Region(mask.map(toArea)) : Region.fromBBox(bbox), isMasked: mask !== undefined },
    ...{ regionName: hints.regionName ?? "mask", isModeGiven: hints.isModeGiven ?? true, warnings: [] },
  };
  return { zones: gridFromLayout(layout, tiling, options), preferredCRS };
}

function toArea(text: string): Area {
  return parseWKB(convertValue(text, "Binary") as Uint8Array) as Area;
}
