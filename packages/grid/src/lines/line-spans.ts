import type { Region } from "../mask/region.js";
import { firstIndex } from "../selection/search.js";
import { type Crossing, mergeSpans, type Spans, spansInside } from "../selection/spans.js";
import type { LineOrientation } from "./ortho-line.js";

/** For lines at ascending values, the stretches of each that lie in a region or along its outline. */
export function spansInRegion(region: Region, orientation: LineOrientation, values: readonly number[]): Spans[] {
  const crossings = values.map((): Crossing[] => []);
  const alongOutline = values.map((): number[] => []);
  // s runs along the lines and t across them.
  const addEdge = (as: number, at: number, bs: number, bt: number): void => {
    const [low, high] = at < bt ? [at, bt] : [bt, at];
    for (let i = firstIndex(values.length, (k) => values[k] >= low); values[i] <= high; i++) {
      if (at === bt) alongOutline[i].push(Math.min(as, bs), Math.max(as, bs));
      else if (values[i] < high) {
        const crossing = values[i] === bt ? bs : as + ((values[i] - at) / (bt - at)) * (bs - as);
        crossings[i].push({ at: crossing, turn: at > bt ? 1 : -1 });
      }
    }
  };
  // Swapping x and y mirrors the plane, so the edge is turned round to keep the inside on its left.
  region.forEachEdge((ax, ay, bx, by) =>
    orientation === "horizontal" ? addEdge(ax, ay, bx, by) : addEdge(by, bx, ay, ax),
  );

  return values.map((_, i) => {
    const spans = mergeSpans(alongOutline[i].concat(spansInside(crossings[i])));
    // A line that only touches a corner has a span of no length, whose two ends are equal.
    return spans.filter((end, k) => end !== spans[k ^ 1]);
  });
}
