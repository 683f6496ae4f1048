import type { Remarks } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import type { Layout } from "../options.js";
import type { EdgeCounts } from "../zones/region-edge.js";

/**
 * What became of the points. The features read are `binned + leftOut - extraPoints`. The counts that are optional are
 * absent where they would be 0.
 */
export interface PointTally {
  /** Points that are in a cell. */
  readonly binned: number;
  /** All the others: the sum of the next three. */
  readonly leftOut: number;
  readonly outsideGrid: number;
  /** Points that have no place in the grid's CRS, or are no place at all, like latitude 95. */
  readonly outsideDomain: number;
  readonly withoutGeometry: number;
  /** Of `outsideGrid`, those in the box or mask whose cell the mode left out. */
  readonly inDroppedCells?: number;
  /** Of `outsideGrid`, those in the box or mask that lie in the gaps between ovals. */
  readonly betweenCells?: number;
  /** Of `binned`, those that lie in the part of a cell that is outside the box or mask. */
  readonly outsideRegion?: number;
  /** The points of MultiPoints after the first of each. They carry their feature's values again. */
  readonly extraPoints?: number;
}

export type Counts = { -readonly [Key in Exclude<keyof PointTally, "leftOut">]-?: number };

export function toTally({ binned, outsideGrid, outsideDomain, withoutGeometry, ...details }: Counts): PointTally {
  const leftOut = outsideGrid + outsideDomain + withoutGeometry;
  const present = Object.entries(details).filter(([, count]) => count > 0);
  return { binned, leftOut, outsideGrid, outsideDomain, withoutGeometry, ...Object.fromEntries(present) };
}

/** How many points were counted, and how many were left out and why. */
export function summarize(counts: Counts, { regionName }: Layout): string {
  const { inDroppedCells, betweenCells } = counts;
  const reasons = [
    [counts.outsideGrid - inDroppedCells - betweenCells, "outside the grid"],
    [inDroppedCells, `in cells that were dropped at the edge of the ${regionName}`],
    [betweenCells, "between the ovals"],
    [counts.outsideDomain, "outside the CRS's domain"],
    [counts.withoutGeometry, "without usable coordinates"],
  ] as const;
  const list = reasons.filter(([count]) => count > 0).map(([count, reason]) => `${points(count)} ${reason}`);
  return `Totalled ${points(counts.binned)}; ${list.length === 0 ? "none left out" : `left out ${list.join(", ")}`}`;
}

/** What would change the tally, a sentence each. `remedy` says how to count only what is in the region. */
export function advise(
  { inDroppedCells, outsideRegion }: EdgeCounts,
  { regionName }: Pick<Layout, "regionName">,
  remedy: string,
): string[] {
  const sentences = [
    [inDroppedCells, 'Set the "mode" option to intersects or clip to keep the cells at the edge'],
    [
      outsideRegion,
      `The totals include ${points(outsideRegion)} outside the ${regionName}, in cells that cross its edge; ${remedy} only what is inside`,
    ],
  ] as const;
  return sentences.filter(([count]) => count > 0).map(([, sentence]) => sentence);
}

/** Of points that were lost by a mode that the user did not choose. */
export function warnOfDropped({ inDroppedCells }: EdgeCounts, layout: Layout): string[] {
  if (inDroppedCells === 0 || layout.isModeGiven) return [];
  return [
    `The totals lack ${points(inDroppedCells)} inside the ${layout.regionName}, since only cells wholly within it are kept unless the "mode" option is intersects or clip`,
  ];
}

/** `repeating` names the statistics that count a value again with each point. */
export function remarkOnMultiPoints({ extraPoints }: Counts, repeating: readonly string[]): Remarks {
  if (extraPoints === 0) return { notes: [], warnings: [] };
  const warning = `Each point of a MultiPoint carries its feature's whole value, so some values count more than once in ${repeating.join(", ")}`;
  return {
    notes: [`MultiPoints gave ${points(extraPoints)} more than there are features`],
    warnings: repeating.length > 0 ? [warning] : [],
  };
}

function points(count: number): string {
  return countOf(count, "point");
}
