import { UsageError } from "../terminal/failure.js";
import type { GridFlags } from "./command.js";

/** A flag that would do nothing is refused, since its user expects something of it. */
const NEEDS: readonly [flags: readonly (keyof GridFlags)[], needs: string, isMet: (flags: GridFlags) => boolean][] = [
  [["layer", "where", "maskCrs"], "--mask", ({ mask }) => mask !== undefined],
  [["pointsLayer", "pointsWhere", "pointsCrs"], "--points", ({ points }) => points !== undefined],
  [["stat", "dropEmpty"], "--points or --data", ({ points, data }) => (points ?? data) !== undefined],
  [
    ["by", "long", "measure", "insideMask", "dataLayer", "dataWhere", "dataCrs", "smooth", "hotSpots", "fromCells"],
    "--data",
    ({ data }) => data !== undefined,
  ],
  [["mode", "insideMask"], "--bbox or --mask", ({ bbox, mask }) => (bbox ?? mask) !== undefined],
  [["resolution"], "--system", ({ system }) => system !== undefined],
  [["system", "partial"], "--data in place of --points", ({ points }) => points === undefined],
  [["partial"], "--data", ({ data }) => data !== undefined],
  [["levels"], "--shape lines", ({ shape }) => shape === "lines"],
  [["points", "data", "centers", "area"], "a shape other than lines", ({ shape }) => shape !== "lines"],
  [["orientation"], "--shape hexagon or triangle", ({ shape }) => shape === "hexagon" || shape === "triangle"],
];

export function checkFlags(flags: GridFlags): void {
  if ((flags.size ?? flags.area ?? flags.cells ?? flags.system ?? flags.resolution) === undefined)
    throw new UsageError("give the cells' --size or --area, or about how many --cells");
  if ((flags.bbox ?? flags.mask ?? flags.data) === undefined) {
    throw new UsageError("give the region as a --bbox or a --mask, or the --data that the cells are for");
  }
  for (const [names, needs, isMet] of NEEDS) {
    const given = names.find((name) => flags[name] !== undefined);
    if (given && !isMet(flags)) throw new UsageError(`the "${given}" option needs ${needs}`);
  }
}
