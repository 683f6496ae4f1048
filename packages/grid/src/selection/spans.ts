/** A set of numbers as ascending, disjoint intervals: start, end, start, end, … */
export type Spans = readonly number[];

/** A place where a line crosses a polygon's outline: +1 going in, -1 going out. */
export interface Crossing {
  readonly at: number;
  readonly turn: number;
}

/** Where the turns add up to more than zero: the inside of the polygons that were crossed, overlapping or not. */
export function spansInside(crossings: Crossing[]): Spans {
  // Going in before going out joins spans that meet.
  crossings.sort((a, b) => a.at - b.at || b.turn - a.turn);
  const spans: number[] = [];
  let depth = 0;
  for (const { at, turn } of crossings) {
    if (depth > 0 !== depth + turn > 0) spans.push(at);
    depth += turn;
  }
  return spans;
}

/** Adds an interval to some others. Along an outline it mostly meets the last one, and then widens that instead. */
export function addInterval(intervals: number[], start: number, end: number): void {
  const last = intervals.length - 2;
  if (last >= 0 && start <= intervals[last + 1] && end >= intervals[last]) {
    intervals[last] = Math.min(intervals[last], start);
    intervals[last + 1] = Math.max(intervals[last + 1], end);
  } else {
    intervals.push(start, end);
  }
}

/** The union of intervals (start, end, start, end, …) that may overlap and come in any order. */
export function mergeSpans(intervals: readonly number[]): Spans {
  if (intervals.length <= 2) return intervals;
  // Sorting starts and ends apart keeps the union.
  const starts = intervals.filter((_, i) => i % 2 === 0).sort(ascending);
  const ends = intervals.filter((_, i) => i % 2 === 1).sort(ascending);
  const spans = [starts[0]];
  for (let i = 1; i < starts.length; i++) if (starts[i] > ends[i - 1]) spans.push(ends[i - 1], starts[i]);
  spans.push(ends[ends.length - 1]);
  return spans;
}

function ascending(a: number, b: number): number {
  return a - b;
}

/** Visits, in order, each interval that lies in `a`, in `b` or in both. */
export function overlaySpans(
  a: Spans,
  b: Spans,
  visit: (start: number, end: number, inA: boolean, inB: boolean) => void,
): void {
  let i = 0;
  let j = 0;
  let start = 0;
  while (i < a.length || j < b.length) {
    const isFromA = j === b.length || (i < a.length && a[i] <= b[j]);
    const end = isFromA ? a[i] : b[j];
    if ((i % 2 === 1 || j % 2 === 1) && end > start) visit(start, end, i % 2 === 1, j % 2 === 1);
    if (isFromA) i++;
    else j++;
    start = end;
  }
}

export function intersectSpans(a: Spans, b: Spans): Spans {
  return subtractSpans(a, subtractSpans(a, b));
}

export function subtractSpans(a: Spans, b: Spans): Spans {
  const rest: number[] = [];
  overlaySpans(a, b, (start, end, _, inB) => {
    if (!inB) rest.push(start, end);
  });
  return rest;
}
