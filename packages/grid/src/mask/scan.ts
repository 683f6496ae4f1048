import type { Lattice } from "../lattice/lattice.js";
import { phaseOf } from "../lattice/tiling.js";
import { RowPattern } from "../selection/row-pattern.js";
import { addInterval, type Crossing, mergeSpans, type Spans, spansInside, subtractSpans } from "../selection/spans.js";
import type { GridMode, Region } from "./region.js";
import { Sweep } from "./sweep.js";

/** What a region's outline does to the even, or to the odd, cells of one row. */
interface Lane {
  /** Where it crosses the line through their centres, as a slide along u. */
  readonly crossings: Crossing[];
  /** The cells that it meets, as half-open intervals of column pairs. */
  readonly met: number[];
}

export interface ScannedRow {
  readonly row: number;
  readonly selected: RowPattern;
  /** In the "clip" mode, the cells that have to be cut. */
  readonly cut?: RowPattern;
}

/**
 * Selects the cells of a region, in rows from `minRow` to `maxRow`.
 *
 * A cell that the outline does not enter is wholly inside or wholly outside, as its centre is. So one walk along the
 * outline, noting the cells that it enters and where it crosses the lines of centres, settles every cell.
 */
export function scanRegion(
  lattice: Lattice,
  region: Region,
  mode: GridMode,
  minRow: number,
  maxRow: number,
): ScannedRow[] {
  const { x, y, shapes } = lattice;
  const [colPitch, rowPitch] = lattice.tiling.pitch;
  const tolerance = lattice.tolerance(region.bbox);
  // A centre on the outline is in the region; a cell that the outline only touches is not entered.
  const sweeps = shapes.map(({ outline, center }) =>
    mode === "center" ? new Sweep([center], -tolerance) : new Sweep(outline, tolerance),
  );
  const bottom = Math.min(...shapes.map(({ box }) => box[1]));
  const top = Math.max(...shapes.map(({ box }) => box[3]));
  const addCells = (pairs: number[], oddCol: number, from: number, to: number): void => {
    const start = ceiling((from / colPitch - oddCol) / 2);
    const end = Math.floor((to / colPitch - oddCol) / 2) + 1;
    if (start < end) addInterval(pairs, start, end);
  };

  const rows = new Map<number, Lane[]>();
  region.forEachEdge((ax, ay, bx, by) => {
    const au = x.indexOf(ax);
    const av = y.indexOf(ay);
    const bu = x.indexOf(bx);
    const bv = y.indexOf(by);
    const first = Math.max(minRow, ceiling((Math.min(av, bv) - top) / rowPitch));
    const last = Math.min(maxRow, Math.floor((Math.max(av, bv) - bottom) / rowPitch));
    for (let row = first; row <= last; row++) {
      const lanes = rows.get(row) ?? addRow(rows, row);
      const v = row * rowPitch;
      for (let oddCol = 0; oddCol < 2; oddCol++) {
        const phase = phaseOf(oddCol, row);
        const sweep = sweeps[phase];
        if (sweep.meet(au, av - v, bu, bv - v)) addCells(lanes[oddCol].met, oddCol, sweep.from, sweep.to);
        const { center } = shapes[phase];
        const level = v + center[1];
        if (av > level === bv > level) continue;
        const at = au + ((level - av) / (bv - av)) * (bu - au) - center[0];
        lanes[oddCol].crossings.push({ at, turn: av > bv ? 1 : -1 });
      }
    }
  });

  const select = ({ crossings, met }: Lane, oddCol: number): Spans => {
    const slides = spansInside(crossings);
    const inside: number[] = [];
    for (let i = 0; i < slides.length; i += 2) addCells(inside, oddCol, slides[i], slides[i + 1]);
    return mode === "within" ? subtractSpans(mergeSpans(inside), mergeSpans(met)) : mergeSpans(inside.concat(met));
  };
  return Array.from(rows, ([row, [even, odd]]): ScannedRow => {
    const selected = new RowPattern(select(even, 0), select(odd, 1));
    const cut = mode === "clip" ? new RowPattern(mergeSpans(even.met), mergeSpans(odd.met)) : undefined;
    return { row, selected, cut };
  }).sort((a, b) => a.row - b.row);
}

/** `Math.ceil` without its -0, which would make V8 give up its integer code for rows and columns. */
function ceiling(value: number): number {
  const floor = Math.floor(value);
  return floor < value ? floor + 1 : floor;
}

function addRow(rows: Map<number, Lane[]>, row: number): Lane[] {
  const lanes = [0, 1].map((): Lane => ({ crossings: [], met: [] }));
  rows.set(row, lanes);
  return lanes;
}
