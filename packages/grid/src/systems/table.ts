import { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkBounds, checkChoice, checkSize, show, showCount } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { REACH } from "../zones/endless-zones.js";
import { BNG } from "./bng.js";
import { CellSystem } from "./cell-system.js";
import { h3Rules } from "./h3/rules.js";
import { INSPIRE } from "./inspire.js";
import { outlinedZones } from "./outlined/zones.js";
import { QUADKEY } from "./quadkey.js";
import type { CellRules, SystemTraits } from "./rules.js";
import { squareZones } from "./square-zones.js";
import { rulesOfSquares, type SquareRules } from "./squares.js";

/** The systems that come with the package. */
export type CellSystemName = "inspire" | "bng" | "quadkey" | "h3";

const SYSTEMS: Record<CellSystemName, () => CellSystem | Promise<CellSystem>> = {
  inspire: () => createSquareSystem(INSPIRE),
  bng: () => createSquareSystem(BNG),
  quadkey: () => createSquareSystem(QUADKEY),
  h3: async () => createCellSystem(await h3Rules.make(undefined)),
};

/**
 * A system of cells by its name. H3 needs the package h3-js, which is loaded now.
 *
 * @example
 * const bng = await getCellSystem("bng");
 * bng.cellAt([530_047, 180_422], "1km"); // "TQ3080"
 */
export async function getCellSystem(name: CellSystemName): Promise<CellSystem> {
  return SYSTEMS[checkChoice("cell system", name, Object.keys(SYSTEMS) as CellSystemName[])]();
}

/** A system of your own, of squares that need only their codes. */
export function createSquareSystem(rules: SquareRules): CellSystem {
  checkRules(rules, ["format", "parse", ...(rules?.sideOf === undefined ? [] : (["sideOf"] as const))]);
  checkKind("rules.extent", rules.extent, "an array");
  const { width, height } = checkBounds(ReferencedEnvelope.fromBBox(rules.extent));
  for (const resolution of rules.resolutions) {
    const side = checkSize("side", rules.sideOf?.(resolution) ?? resolution);
    const fits = (count: number): boolean => count < REACH && Math.abs(count / Math.round(count) - 1) < 1e-12;
    if (fits(width / side) && fits(height / side)) continue;
    const message = `The extent ${show(rules.extent)} must be a whole number of sides of ${side} each way, and under ${showCount(REACH)}`;
    throw new GridError("INVALID_BOUNDS", message);
  }
  return new CellSystem(rulesOfSquares(rules), rules.sideOf === undefined, (plan) => squareZones(rules, plan));
}

/** A system of your own, of cells of any shape. */
export function createCellSystem(rules: CellRules): CellSystem {
  checkRules(rules, ["sideOf", "locator", "format", "parse", "outline", "center", "neighbors", "relatives"]);
  return new CellSystem(rules, false, (plan) => outlinedZones(rules, plan));
}

function checkRules<Rules extends SystemTraits>(rules: Rules, methods: readonly (keyof Rules & string)[]): void {
  checkKind("rules", rules, "an object");
  checkKind("rules.name", rules.name, "text");
  checkKind("rules.resolutions", rules.resolutions, "an array");
  for (const method of methods) checkKind(`rules.${method}`, rules[method], "a function");
}
