import { Message } from "./message.js";
import { doubleArea, type Pieces } from "./pieces.js";
import { type Rings, untangle } from "./untangle.js";
import { EXTENT, LINE, POINT, POLYGON, type Tile, unitAt } from "./world.js";
import type { ZoomRange } from "./zooms.js";

/** The commands of the specification, 4.3.3. */
const [MOVE_TO, LINE_TO, CLOSE_PATH] = [1, 2, 7];
/** Where tiles are crowded, vertices are rounded to this many units: two pixels on a tile of 512. */
const COARSE = 16;

/**
 * Turns pieces into the commands of one tile. All vertices are rounded to the same grid, so where a small polygon
 * collapses, its neighbours close over it.
 */
export class GeometryEncoder {
  readonly commands: Message = new Message();
  readonly #pieces: Pieces;
  readonly #makeValid: boolean;
  readonly #west: number;
  readonly #north: number;
  readonly #grid: number;
  /** Grid squares for each step of the world. */
  readonly #scale: number;
  /** The vertices that are kept are those that this zoom needs. */
  readonly #detail: number;
  /** Where points are thinned, the grid squares that have one. */
  readonly taken: Set<number> = new Set();
  readonly #path: number[] = [];
  #x = 0;
  #y = 0;

  constructor(pieces: Pieces, { zoom, column, row }: Tile, { whole, max }: ZoomRange, makeValid: boolean) {
    this.#makeValid = makeValid;
    this.#pieces = pieces;
    this.#west = column * EXTENT * unitAt(zoom);
    this.#north = row * EXTENT * unitAt(zoom);
    this.#grid = zoom < whole ? COARSE : 1;
    this.#scale = 1 / (unitAt(zoom) * this.#grid);
    // Maps magnify the highest zoom, so it keeps all that its grid can hold.
    this.#detail = zoom === max ? zoom + 2 : zoom;
  }

  /** Replaces `commands`, and gives whether the tile shows anything of the piece. */
  encode(piece: number): boolean {
    const { types, starts } = this.#pieces;
    const type = types.items[piece];
    this.commands.length = 0;
    this.#x = 0;
    this.#y = 0;
    if (type === POLYGON) this.#writeRings(piece);
    else {
      for (let path = starts.items[piece]; path < starts.items[piece + 1]; path++) {
        const length = this.#round(path, type);
        if (length >= (type === LINE ? 4 : 2)) this.#write(this.#path, 0, length, type);
      }
    }
    if (this.commands.length === 0 && this.#grid === 1) this.#writeSpeck(piece, type);
    return this.commands.length > 0;
  }

  #writeRings(piece: number): void {
    const { starts, isHole } = this.#pieces;
    const xy = this.#path;
    const rings: Rings | undefined = this.#makeValid ? { flat: [], ends: [], polygonEnds: [] } : undefined;
    let hasShell = false;
    for (let path = starts.items[piece]; path < starts.items[piece + 1]; path++) {
      const length = this.#round(path, POLYGON);
      const area = doubleArea(xy, 0, length, 2);
      const isShell = isHole.items[path] === 0;
      if (isShell) hasShell = area > 0;
      if (!hasShell || !(isShell || area < 0)) continue;
      if (!rings) {
        this.#write(xy, 0, length, POLYGON);
        continue;
      }
      for (let i = 0; i < length; i++) rings.flat.push(xy[i]);
      rings.ends.push(rings.flat.push(xy[0], xy[1]));
      rings.polygonEnds[rings.polygonEnds.length - (isShell ? 0 : 1)] = rings.ends.length;
    }
    if (!rings?.ends.length) return;
    const { flat, ends } = untangle(rings, this.#grid);
    for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++])
      this.#write(flat, start, ends[ring] - 2, POLYGON);
  }

  /** Fills `#path`, and gives how much of it is used. */
  #round(path: number, type: number): number {
    const { paths, xy: source, zooms } = this.#pieces;
    const xy = this.#path;
    let length = 0;
    for (let i = paths.items[path]; i < paths.items[path + 1]; i++) {
      if (zooms.items[i] > this.#detail) continue;
      const x = (Math.round((source.items[2 * i] - this.#west) * this.#scale) * this.#grid) | 0;
      const y = (Math.round((source.items[2 * i + 1] - this.#north) * this.#scale) * this.#grid) | 0;
      if (type !== POINT && length > 0 && x === xy[length - 2] && y === xy[length - 1]) continue;
      if (type === POINT && this.#grid > 1 && this.taken.size === this.taken.add(x * 2 * EXTENT + y).size) continue;
      // A spike that rounding has made, out and back along one line, is no part of an area.
      if (type === POLYGON && length > 2 && x === xy[length - 4] && y === xy[length - 3]) {
        length -= 2;
        continue;
      }
      xy[length++] = x;
      xy[length++] = y;
    }
    return type === POLYGON && length > 2 && xy[0] === xy[length - 2] && xy[1] === xy[length - 1] ? length - 2 : length;
  }

  /** A line or a polygon that has collapsed is kept as the least that a tile can hold, in a tile that has a vertex of it. */
  #writeSpeck(piece: number, type: number): void {
    const { paths, starts, xy } = this.#pieces;
    for (let i = paths.items[starts.items[piece]]; i < paths.items[starts.items[piece + 1]]; i++) {
      const x = Math.floor((xy.items[2 * i] - this.#west) * this.#scale);
      const y = Math.floor((xy.items[2 * i + 1] - this.#north) * this.#scale);
      if (Math.min(x, y) < 0 || Math.max(x, y) >= EXTENT) continue;
      const speck = type === LINE ? [x, y, x + 1, y + 1] : [x, y, x + 1, y, x + 1, y + 1, x, y + 1];
      this.#write(speck, 0, speck.length, type);
      return;
    }
  }

  #write(xy: readonly number[], start: number, end: number, type: number): void {
    const { commands } = this;
    const length = end - start;
    commands.varint(MOVE_TO + 8 * (type === POINT ? length / 2 : 1));
    for (let i = start; i < end; i += 2) {
      if (i === start + 2 && type !== POINT) commands.varint(LINE_TO + 8 * (length / 2 - 1));
      const dx = xy[i] - this.#x;
      const dy = xy[i + 1] - this.#y;
      commands.varint((dx << 1) ^ (dx >> 31));
      commands.varint((dy << 1) ^ (dy >> 31));
      this.#x = xy[i];
      this.#y = xy[i + 1];
    }
    if (type === POLYGON) commands.varint(CLOSE_PATH + 8);
  }
}
