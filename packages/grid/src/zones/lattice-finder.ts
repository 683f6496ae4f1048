import { Outline, overlapOf, type Pieces, type Ruler, type ZoneFinder } from "@geo/analysis/internal";
import { Polygon } from "@geo/geometry";
import type { BBox } from "@geo/referencing";
import type { CellRange, Lattice } from "../lattice/lattice.js";
import { Locator, UNCLEAR } from "../lattice/locator.js";
import { type Strip, stripsOf } from "../lattice/strips.js";
import type { Position } from "../lattice/tiling.js";
import { Raster } from "./raster.js";

/** Which tiles of a lattice are zones, and their keys. */
export interface Tiles {
  /** Holds them all. Absent if they have no end. */
  readonly range?: CellRange;
  readonly box?: BBox;
  /** -1 for a tile that is no zone. */
  keyOf(col: number, row: number): number;
  addressOf(key: number): Position;
  /** The zone that holds a point, decided without rounding, or -1. */
  keyAt(x: number, y: number): number;
  /** Whether only a part of a cell is the zone. Absent if that is so of none. */
  isTrimmed?(col: number, row: number): boolean;
  /** That part. */
  trim?(col: number, row: number): Outline;
  /** Whether a trimmed zone's own area is still the whole cell's. */
  readonly looksWhole?: boolean;
  /** Refuses a polygon that would have pieces in too many tiles. */
  checkCount?(count: number): void;
}

/** A point this close to a side, in mesh squares, is left to the exact test. */
const MARGIN = 1e-4;
const POINT = new Float64Array(2);
const KEY = new Float64Array(1);

/** Finds the cells of a lattice, in time that does not depend on their number. */
export class LatticeFinder implements ZoneFinder {
  readonly box: BBox | undefined;
  readonly #lattice: Lattice;
  readonly #tiles: Tiles;
  readonly #strips: readonly Strip[];
  readonly #raster: Raster;
  /** Of a tile on the map. */
  readonly #area: number;
  readonly #margin: number;
  readonly #locator: Locator;
  #addresses = new Int32Array(0);

  constructor(lattice: Lattice, tiles: Tiles) {
    const { mesh, pitch, figure } = lattice.tiling;
    this.box = tiles.box;
    this.#lattice = lattice;
    this.#tiles = tiles;
    this.#strips = stripsOf(lattice.tiling);
    this.#locator = new Locator(lattice);
    this.#raster = new Raster(lattice);
    this.#area = mesh[0] * pitch[0] * mesh[1] * pitch[1];
    this.#margin = figure ? Infinity : MARGIN + 8 * lattice.tolerance(tiles.box ?? [0, 0, 0, 0]);
  }

  keyAt(x: number, y: number): number {
    POINT[0] = x;
    POINT[1] = y;
    this.keysAt(POINT, KEY);
    return KEY[0] >= 0 ? KEY[0] : this.#tiles.keyAt(x, y);
  }

  keysAt(points: Float64Array, keys: Float64Array): void {
    const tiles = this.#tiles;
    if (this.#addresses.length < points.length) this.#addresses = new Int32Array(2 * points.length);
    const addresses = this.#addresses;
    this.#locator.locateAll(points, this.#margin, addresses);
    for (let i = 0; i < keys.length; i++) {
      const col = addresses[2 * i];
      const row = addresses[2 * i + 1];
      keys[i] = col === UNCLEAR || tiles.isTrimmed?.(col, row) ? -1 : tiles.keyOf(col, row);
    }
  }

  cut(ax: number, ay: number, bx: number, by: number, fractions: number[]): void {
    const { x, y, tiling } = this.#lattice;
    const [strips, tiles] = [this.#strips, this.#tiles];
    const [au, av, bu, bv] = [x.indexOf(ax), y.indexOf(ay), x.indexOf(bx), y.indexOf(by)];
    const range = this.#rangeOf([Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)]);
    if (range === undefined) return;
    tiles.checkCount?.(range.maxCol - range.minCol + range.maxRow - range.minRow);
    const [west, east] = [(range.minCol - 1) * tiling.pitch[0], (range.maxCol + 3) * tiling.pitch[0]];
    const [low, high] = [Math.min(av, bv), Math.max(av, bv)];
    const lastLevel = Math.min(Math.floor(high), (range.maxRow + 2) * tiling.pitch[1]);
    for (let level = Math.max(Math.floor(low), (range.minRow - 1) * tiling.pitch[1]); level <= lastLevel; level++) {
      const periodRow = Math.floor(level / strips.length);
      const strip = strips[level - periodRow * strips.length];
      if (level > low) fractions.push((y.at(level) - ay) / (by - ay));
      const trapezoidAt = (v: number, ifLevel: number): number => {
        const u = av === bv ? ifLevel : au + ((bu - au) * (v - av)) / (bv - av);
        return strip.trapezoidAt(Math.max(west, Math.min(east, u)), v - level);
      };
      const ends = [trapezoidAt(Math.max(low, level), au), trapezoidAt(Math.min(high, level + 1), bu)];
      for (let first = Math.min(...ends), k = first, last = Math.max(...ends); k <= last; k++) {
        if (k > first) {
          const before = ax - x.at(strip.side(k, av - level));
          const fraction = before / (before - (bx - x.at(strip.side(k, bv - level))));
          if (fraction > 0) fractions.push(fraction);
        }
        if (!tiling.figure && !tiles.isTrimmed) continue;
        const [col, row] = [strip.colOf(k), 2 * periodRow + strip.rowOf(k)];
        if (tiling.figure || tiles.isTrimmed?.(col, row)) this.#outlineOf(col, row).cut(ax, ay, bx, by, fractions);
      }
    }
  }

  share(polygon: Outline, ruler: Ruler, pieces: Pieces): void {
    const tiles = this.#tiles;
    const range = this.#rangeOf(polygon.box);
    if (range === undefined) return;
    const spread = range.maxCol - range.minCol + range.maxRow - range.minRow;
    tiles.checkCount?.(Math.max(spread, polygon.areaOnMap / this.#area));
    const whole = this.#lattice.tiling.figure ? 0 : this.#area * (ruler.areaScale ?? 0);
    this.#raster.fill(polygon, range, (first, row, count, part) => {
      for (let col = first; col < first + count; col++) {
        const key = tiles.keyOf(col, row);
        if (key < 0) continue;
        const isPlain = whole > 0 && !tiles.isTrimmed?.(col, row);
        const area = isPlain ? part * whole : this.#areaIn(col, row, part === 1 ? undefined : polygon, ruler);
        if (area > 0) pieces.push(key, area);
      }
    });
  }

  areaOf(key: number, ruler: Ruler): number {
    const tiles = this.#tiles;
    const isWhole = !tiles.isTrimmed || tiles.looksWhole;
    if (isWhole && ruler.areaScale !== undefined && !this.#lattice.tiling.figure) return this.#area * ruler.areaScale;
    return (isWhole ? this.#wholeOutline(...tiles.addressOf(key)) : this.#outlineOf(...tiles.addressOf(key))).area(
      ruler,
    );
  }

  /** The area of a polygon in a zone, or without one the zone's own. */
  #areaIn(col: number, row: number, polygon: Outline | undefined, ruler: Ruler): number {
    const zone = this.#outlineOf(col, row);
    return polygon ? overlapOf(polygon, zone, ruler) : zone.area(ruler);
  }

  /** The zones that may meet a box. */
  #rangeOf(box: BBox): CellRange | undefined {
    const near = this.#lattice.rangeAround(box);
    const { range = near } = this.#tiles;
    const [minCol, maxCol] = [Math.max(near.minCol, range.minCol), Math.min(near.maxCol, range.maxCol)];
    const [minRow, maxRow] = [Math.max(near.minRow, range.minRow), Math.min(near.maxRow, range.maxRow)];
    return minCol <= maxCol && minRow <= maxRow ? { minCol, minRow, maxCol, maxRow } : undefined;
  }

  #outlineOf(col: number, row: number): Outline {
    return (this.#tiles.isTrimmed?.(col, row) && this.#tiles.trim?.(col, row)) || this.#wholeOutline(col, row);
  }

  #wholeOutline(col: number, row: number): Outline {
    const ring = this.#lattice.ring(col, row);
    return new Outline(new Polygon(ring, [ring.length]));
  }
}
