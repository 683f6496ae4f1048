import { Outline } from "@geo/analysis/internal";
import type { MultiPolygon, Polygon } from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import { parseCRS } from "@geo/referencing";
import { sizeOnGround } from "../../fit/cell-count.js";
import type { Position } from "../../lattice/tiling.js";
import { checkCellCount } from "../../options.js";
import type { CellRules } from "../rules.js";

/** A walk holds its cells in a Set, which takes 2²⁴. */
const MAX_WALKED = 10_000_000;
/** How many outlines, and lists of neighbours, are kept. */
const CACHED = 50_000;

/** The cells that a polygon may meet. */
export interface Covering {
  /** Those that its outline may enter. */
  readonly near: ReadonlySet<number>;
  /** The others that lie in it. */
  readonly inner: readonly number[];
}

/** Finds the cells of one resolution by stepping from each to its neighbours, so that no map has a seam for it. */
export class CellWalk {
  readonly keyAt: (x: number, y: number) => number;
  readonly outlineOf: (key: number) => Outline;
  readonly neighborsOf: (key: number) => readonly number[];
  readonly side: number;
  /** Once round the globe, if x is a longitude. */
  readonly turn: number | undefined;
  readonly rules: CellRules;
  readonly resolution: number;
  readonly maxCells: number;

  constructor(rules: CellRules, resolution: number, maxCells: number = MAX_WALKED) {
    this.rules = rules;
    this.resolution = resolution;
    this.maxCells = Math.min(maxCells, MAX_WALKED);
    this.side = rules.sideOf(resolution);
    this.turn = turnOf(parseCRS(rules.crs));
    this.keyAt = rules.locator(resolution);
    this.outlineOf = cached((key) => new Outline(this.shapeOf(key)));
    this.neighborsOf = cached((key) => rules.neighbors({ key, resolution }));
  }

  shapeOf(key: number): Polygon | MultiPolygon {
    return this.rules.outline({ key, resolution: this.resolution });
  }

  centerOf(key: number): Position {
    return this.rules.center({ key, resolution: this.resolution });
  }

  /** The cells within some steps of one, itself first. */
  within(key: number, steps: number): number[] {
    const found = new Set([key]);
    for (let step = 0, ring = [key]; step < steps && ring.length > 0; step++) {
      ring = ring.flatMap(this.neighborsOf).filter((other) => !found.has(other) && found.add(other));
    }
    return [...found];
  }

  /** The cells whose boxes a segment meets. */
  along(ax: number, ay: number, bx: number, by: number): Set<number> {
    const found = new Set([this.keyAt(ax, ay), this.keyAt(bx, by)].filter((key) => key >= 0));
    const [dx, dy] = [bx - ax, by - ay];
    for (const key of found) {
      for (const other of this.neighborsOf(key)) {
        if (found.has(other)) continue;
        const { box, slack } = this.outlineOf(other);
        const [x, y] = [(box[0] + box[2] - ax - bx) / 2, (box[1] + box[3] - ay - by) / 2];
        const [w, h] = [(box[2] - box[0]) / 2 + slack, (box[3] - box[1]) / 2 + slack];
        const isApart = Math.abs(x) > w + Math.abs(dx) / 2 || Math.abs(y) > h + Math.abs(dy) / 2;
        if (!isApart && Math.abs(x * dy - y * dx) <= w * Math.abs(dy) + h * Math.abs(dx)) found.add(other);
      }
    }
    return found;
  }

  /** Roughly how many cells a polygon meets. */
  estimate(polygon: Outline): number {
    const { box } = polygon;
    const shrink = this.turn ? Math.cos((Math.PI * (box[1] + box[3])) / this.turn) : 1;
    const span = Math.max((box[2] - box[0]) * shrink, box[3] - box[1]);
    return Math.max(sizeOnGround(polygon, this.turn) / this.side ** 2, span / this.side);
  }

  /** Refuses a walk that would be too long. The count is rough, so a few more are let through. */
  checkCount(count: number): void {
    if (count > 1.25 * this.maxCells + 16) checkCellCount(count, this.maxCells, false);
  }

  cover(polygon: Outline): Covering {
    this.checkCount(this.estimate(polygon));
    const { edges } = polygon;
    const near = new Set<number>();
    for (let i = 0; i < edges.length; i += 4) {
      for (const key of this.along(edges[i], edges[i + 1], edges[i + 2], edges[i + 3])) near.add(key);
    }
    // No edge enters any other cell, so one that touches an inner cell is inner too.
    const inner = new Set<number>();
    for (const key of near) {
      for (const other of this.neighborsOf(key)) {
        if (!near.has(other) && polygon.locate(...this.centerOf(other)) === "interior") inner.add(other);
      }
    }
    for (const key of inner) for (const other of this.neighborsOf(key)) if (!near.has(other)) inner.add(other);
    return { near, inner: [...inner] };
  }
}

function cached<T>(make: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size === CACHED) known.clear();
      value = make(key);
      known.set(key, value);
    }
    return value;
  };
}
