import { MAX_STEPS } from "@geo/analysis/internal";
import { show } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { neighborSteps, spread } from "../lattice/adjacency.js";
import { byPhase, type Position, phaseOf, type Tiling } from "../lattice/tiling.js";

/** Gives the keys of the cells within some steps of a cell, its own among them. `keyOf` is -1 where there is no cell. */
export function neighborhoodsOf(
  tiling: Tiling,
  steps: number,
  keyOf: (col: number, row: number) => number,
): (cell: Position) => number[] {
  if (!(Number.isInteger(steps) && steps >= 0 && steps <= MAX_STEPS))
    throw new GridError("INVALID_OPTION", `The number of steps must be from 0 to ${MAX_STEPS}, not ${show(steps)}`);
  const moves = neighborSteps(tiling, true);
  const everywhere = { minCol: -Infinity, minRow: -Infinity, maxCol: Infinity, maxRow: Infinity };
  const offsets = byPhase((col, row) =>
    Array.from(spread(moves, [col, row], steps, everywhere), ([c, r]): Position => [c - col, r - row]),
  );
  const { girth } = tiling;
  return ([col, row]) => {
    const keys: number[] = [];
    for (const [across, up] of offsets[phaseOf(col, row)]) {
      // A neighbourhood that goes right round the globe has each cell once.
      if (girth && (2 * across >= girth || 2 * across < -girth)) continue;
      const key = keyOf(girth ? (col + across + girth) % girth : col + across, row + up);
      if (key >= 0) keys.push(key);
    }
    return keys;
  };
}
