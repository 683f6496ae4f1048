import type { CellRange } from "./lattice.js";
import { byPhase, meshCorners, type Position, phaseOf, surroundings, type Tiling } from "./tiling.js";

/** For each phase, the steps in columns and rows to the cells that share a side or, if `diagonal`, just a corner. */
export function neighborSteps(tiling: Tiling, diagonal: boolean): Position[][] {
  return byPhase((col, row) => {
    const own = new Set(meshCorners(tiling, col, row).map(String));
    const isNeighbor = ([otherCol, otherRow]: Position): boolean => {
      const shared = meshCorners(tiling, otherCol, otherRow).filter((corner) => own.has(String(corner))).length;
      return shared === 2 || (diagonal && shared === 1);
    };
    return surroundings(col, row)
      .filter(isNeighbor)
      .map(([otherCol, otherRow]): Position => [otherCol - col, otherRow - row]);
  });
}

/** The cells at most `limit` steps from a cell, nearest first. The search stays within two cells of the range. */
export function* spread(steps: Position[][], start: Position, limit: number, range: CellRange): Generator<Position> {
  let inner = new Map<string, Position>();
  let ring = new Map([[String(start), start]]);
  for (let distance = 0; ring.size > 0; distance++) {
    yield* ring.values();
    if (distance === limit) return;
    const outer = new Map<string, Position>();
    for (const [col, row] of ring.values()) {
      for (const [across, up] of steps[phaseOf(col, row)]) {
        const next: Position = [col + across, row + up];
        const key = String(next);
        if (isNear(range, next) && !ring.has(key) && !inner.has(key)) outer.set(key, next);
      }
    }
    [inner, ring] = [ring, outer];
  }
}

function isNear({ minCol, minRow, maxCol, maxRow }: CellRange, [col, row]: Position): boolean {
  return col >= minCol - 2 && col <= maxCol + 2 && row >= minRow - 2 && row <= maxRow + 2;
}
