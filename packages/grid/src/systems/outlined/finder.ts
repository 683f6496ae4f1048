import {
  fromPlainArea,
  Outline,
  overlapOf,
  type Pieces,
  type PlainArea,
  type Ruler,
  type ZoneFinder,
} from "@geo/analysis/internal";
import { followRecipe, type Maker, type Recipe } from "@geo/feature/internal";
import { boxesMeet } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { GridMode } from "../../mask/region.js";
import type { EdgeCounts } from "../../zones/region-edge.js";
import type { CellRules } from "../rules.js";
import { CellWalk } from "./cell-walk.js";
import { SelectedRegion } from "./selected-region.js";

/** Two cells work out a corner that they share to within this part of the coordinates' range. */
const ROUNDING = 1e-14;

/** Cells of a system as plain data. */
export interface PlainCells {
  readonly rules: Recipe<CellRules>;
  readonly resolution: number;
  readonly maxCells: number;
  readonly region: { readonly area: PlainArea; readonly mode: GridMode } | undefined;
  readonly insideMask: boolean;
}

/** Makes the finder of a system's cells on a thread. */
export const systemFinder: Maker<PlainCells, ZoneFinder> = {
  name: "@geo/grid:system",
  url: import.meta.url,
  async make({ rules, resolution, maxCells, region, insideMask }): Promise<ZoneFinder> {
    const walk = new CellWalk(await followRecipe(rules), resolution, maxCells);
    return new WalkingFinder(
      walk,
      region && new SelectedRegion(walk, fromPlainArea(region.area), region.mode),
      insideMask,
    );
  },
};

/** Finds cells of any shape: all of them, or those of a region. */
export class WalkingFinder implements ZoneFinder {
  readonly #walk: CellWalk;
  readonly #region: SelectedRegion | undefined;
  /** Whether only the part of a cell that is in the region counts. */
  readonly #isTrimmed: boolean;
  readonly #trimmed = new Map<number, Outline>();
  #counts: EdgeCounts = { inDroppedCells: 0, betweenCells: 0, outsideRegion: 0 };

  constructor(walk: CellWalk, region: SelectedRegion | undefined, insideMask: boolean) {
    this.#walk = walk;
    this.#region = region;
    this.#isTrimmed = insideMask || region?.mode === "clip";
  }

  keyAt(x: number, y: number): number {
    const region = this.#region;
    if (region === undefined) return this.#walk.keyAt(x, y);
    const { box } = region;
    const margin = this.#walk.side;
    if (y < box[1] - margin || y > box[3] + margin) return -1;
    const key = this.#walk.keyAt(x, y);
    if (!region.keys.has(key)) return -1;
    return this.#isTrimmed && region.crossed.has(key) && region.outline.locate(x, y) === "exterior" ? -1 : key;
  }

  cut(ax: number, ay: number, bx: number, by: number, fractions: number[]): void {
    const [walk, region, dx, dy] = [this.#walk, this.#region, bx - ax, by - ay];
    const [from, to] = region ? stretchIn(region.box, ax, ay, dx, dy) : [0, 1];
    if (from > to) return;
    walk.checkCount(((to - from) * Math.hypot(dx, dy)) / walk.side);
    for (const key of walk.along(ax + from * dx, ay + from * dy, ax + to * dx, ay + to * dy)) {
      if (region?.keys.has(key) ?? true) this.#outlineOf(key).cut(ax, ay, bx, by, fractions);
    }
  }

  share(polygon: Outline, ruler: Ruler, pieces: Pieces): void {
    const [walk, region] = [this.#walk, this.#region];
    if (region && !boxesMeet(region.box, polygon.box)) return;
    const isVast = region !== undefined && walk.estimate(polygon) > region.keys.size;
    const { near, inner } = isVast ? { near: region.keys, inner: [] } : walk.cover(polygon);
    const isZone = (key: number): boolean => region?.keys.has(key) ?? true;
    for (const key of inner) if (isZone(key)) pieces.push(key, this.#outlineOf(key).area(ruler));

    // A polygon that is itself made of cells would leave slivers in those around it. They go to a true piece.
    const thin = (ROUNDING * (walk.turn ?? Math.max(...polygon.box.map(Math.abs)))) / walk.side;
    const whole = polygon.area(ruler);
    const found: [key: number, area: number][] = [];
    let slivers = 0;
    for (const key of near) {
      const area = isZone(key) ? overlapOf(polygon, this.#outlineOf(key), ruler) : 0;
      if (area === 0) continue;
      if (area > thin * Math.min(whole, walk.outlineOf(key).area(ruler))) found.push([key, area]);
      else slivers += area;
    }
    for (const [i, [key, area]] of found.entries()) pieces.push(key, i === 0 ? area + slivers : area);
  }

  areaOf(key: number, ruler: Ruler): number {
    return (this.#region?.mode === "clip" ? this.#outlineOf(key) : this.#walk.outlineOf(key)).area(ruler);
  }

  notePoint(x: number, y: number, key: number): void {
    const region = this.#region;
    if (region === undefined || (key >= 0 && !region.crossed.has(key))) return;
    const isInside = region.outline.locate(x, y) !== "exterior";
    if (key >= 0 && !isInside) this.#counts.outsideRegion++;
    if (key < 0 && isInside) this.#counts.inDroppedCells++;
  }

  takeCounts(): EdgeCounts {
    const counts = this.#counts;
    this.#counts = { inDroppedCells: 0, betweenCells: 0, outsideRegion: 0 };
    return counts;
  }

  #outlineOf(key: number): Outline {
    if (!this.#isTrimmed || !this.#region?.crossed.has(key)) return this.#walk.outlineOf(key);
    const outline = this.#trimmed.get(key) ?? new Outline(this.#region.clip(key));
    this.#trimmed.set(key, outline);
    return outline;
  }
}

/** The fractions of a segment between which it is in a box. They cross over if it never is. */
function stretchIn(box: BBox, x: number, y: number, dx: number, dy: number): [from: number, to: number] {
  let [from, to] = [0, 1];
  for (const [start, step, low, high] of [
    [x, dx, box[0], box[2]],
    [y, dy, box[1], box[3]],
  ]) {
    if (step === 0 && (start < low || start > high)) return [1, 0];
    if (step === 0) continue;
    const [a, b] = [(low - start) / step, (high - start) / step];
    [from, to] = [Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b))];
  }
  return [from, to];
}
