import type { ZoneSource } from "@geo/analysis";
import type { Zones } from "@geo/analysis/internal";
import { type CoordinateReferenceSystem, checkOptionNames } from "@geo/referencing";
import type { GridOptions } from "../create-grid.js";
import { GridError } from "../grid-error.js";
import type { Lattice } from "../lattice/lattice.js";
import { describeLattice, type StoredGrid } from "../stored/describe.js";
import { endlessZones } from "../zones/endless-zones.js";
import { describeDistortion } from "./distortion.js";

interface Traits extends Pick<Zones, "measure" | "assumedCRS"> {
  readonly preferredCRS: CoordinateReferenceSystem | undefined;
  /** The size was given as a length, which the CRS may not keep. */
  readonly warnsOfDistortion: boolean;
}

/** The cells of a grid that has no region. */
export function cellsEverywhere(
  lattice: Lattice,
  crs: CoordinateReferenceSystem | undefined,
  { geometry = "polygon", indices = false, maxCells }: Pick<GridOptions, "geometry" | "indices" | "maxCells">,
  { measure, assumedCRS, preferredCRS, warnsOfDistortion }: Traits,
): ZoneSource {
  const describe = (): StoredGrid => ({
    ...describeLattice(lattice, crs, preferredCRS, { geometry, indices }),
    hints: { warnsOfDistortion },
  });
  return {
    toZones(options): Zones {
      checkOptionNames(options, ["insideMask"], GridError);
      if (options?.insideMask) throw needsRegion("insideMask");
      const zones = endlessZones(lattice, crs, { geometry, indices, maxCells });
      const warnings: string[] = [];
      const list: Zones["list"] = (hit, how) => {
        const cells = zones.list(hit, how);
        if (warnsOfDistortion && crs && hit().length > 0) {
          const { center } = cells.feature(hit()[hit().length >> 1]).getBounds();
          if (center) warnings.push(...describeDistortion(crs, center));
        }
        return cells;
      };
      return { ...zones, list, describe, warnings, measure, assumedCRS };
    },
  };
}

export function needsRegion(option: string): GridError {
  return new GridError("INVALID_OPTION", `The "${option}" option needs the "bbox" or "mask" option`, { option });
}
