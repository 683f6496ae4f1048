import { createRecipe, type Maker } from "@geo/feature/internal";
import { GridError } from "../../grid-error.js";
import type { Position } from "../../lattice/tiling.js";
import { CURVE_TOLERANCE } from "../../mask/read-mask.js";
import type { CellRules, KeyedCell } from "../rules.js";
import { rememberingLocator } from "./locator.js";
import { outlineOfArcs } from "./outline.js";

/** In square degrees. */
const GLOBE: number = 360 ** 2 / Math.PI;
const FINEST = 15;
/** The powers of 8. */
const SPANS: readonly number[] = /* @__PURE__ */ Array.from({ length: FINEST + 1 }, (_, i) => 8 ** i);

/** Loads h3-js, and makes the rules of H3. */
export const h3Rules: Maker<undefined, CellRules> = {
  name: "@geo/grid:h3",
  url: import.meta.url,
  async make(): Promise<CellRules> {
    let h3: typeof import("h3-js");
    try {
      h3 = await import("h3-js");
    } catch (cause) {
      throw new GridError("MISSING_PACKAGE", "H3 needs a package of its own: npm install h3-js", { cause });
    }
    const sideOf = (resolution: number): number => Math.sqrt(GLOBE / (120 * 7 ** resolution + 2));
    const centerOf = (code: string): Position => {
      const [lat, lon] = h3.cellToLatLng(code);
      return [lon, lat];
    };
    return {
      name: "h3",
      crs: "EPSG:4326",
      resolutions: Array.from({ length: FINEST + 1 }, (_, i) => i),
      example: "8928308280fffff",
      sideOf,
      format,
      parse(text): KeyedCell | undefined {
        const code = /^\d{18}$/.test(text) ? BigInt(text).toString(16) : text.toLowerCase().replace(/^(0x)?0?/, "");
        if (!/^8[\da-f]{14}$/.test(code) || !h3.isValidCell(code)) return undefined;
        const resolution = Number.parseInt(code[1], 16);
        return { key: keyOf(code, resolution), resolution };
      },
      locator: (resolution) =>
        rememberingLocator(h3.getPentagons(0).map(centerOf), resolution, (lon, lat) =>
          keyOf(h3.latLngToCell(lat, lon, resolution), resolution),
        ),
      outline: (cell) =>
        outlineOfArcs(h3.cellToBoundary(format(cell), true), CURVE_TOLERANCE * sideOf(cell.resolution)),
      center: (cell) => centerOf(format(cell)),
      neighbors: (cell) =>
        h3
          .gridDisk(format(cell), 1)
          .map((code) => keyOf(code, cell.resolution))
          .filter((key) => key !== cell.key),
      relatives: (cell, resolution) =>
        resolution <= cell.resolution
          ? [Math.floor(cell.key / SPANS[cell.resolution - resolution])]
          : h3.cellToChildren(format(cell), resolution).map((code) => keyOf(code, resolution)),
      recipe: () => createRecipe(h3Rules, undefined),
    };
  },
};

/** An index ends in 52 bits: the base cell, and three for each resolution, which are 7 where unused. A key drops those. */
function keyOf(code: string, resolution: number): number {
  return Math.floor(Number.parseInt(code.slice(2), 16) / SPANS[FINEST - resolution]);
}

function format({ key, resolution }: KeyedCell): string {
  return `8${resolution.toString(16)}${((key + 1) * SPANS[FINEST - resolution] - 1).toString(16).padStart(13, "0")}`;
}
