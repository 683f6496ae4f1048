import { unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { FormatError } from "../../core/format-error.js";
import type { PMTilesWriteOptions } from "./options.js";
import { doubleArea, type Pieces } from "./pieces.js";
import { EXTENT, MAX_ZOOM, POINT, POLYGON, unitAt, WORLD } from "./world.js";

/** A tile with more features than this is slow to fetch and to draw. */
const CROWD = 100_000;
/** At the highest zoom a typical edge is this many units long, and points are typically this far apart. */
const [EDGE_UNITS, POINT_UNITS] = [96, 512];
/** The tiles at the highest zoom: the most where it is chosen, and the most where it is asked for. */
const [USUAL_TILES, MAX_TILES] = [250_000, 10_000_000];

export interface ZoomRange {
  readonly min: number;
  readonly max: number;
  /** The lowest zoom at which no tile is crowded. Below it, features are thinned. */
  readonly whole: number;
  /** Of the data, in steps. */
  readonly box: BBox;
  /** The highest zoom at which one tile is as large as the data. */
  readonly fitting: number;
}

export function checkZooms(options: PMTilesWriteOptions, file: string): void {
  for (const option of ["minZoom", "maxZoom"] as const) {
    const zoom = options[option];
    const least = option === "maxZoom" ? (options.minZoom ?? 0) : 0;
    if (zoom === undefined || (Number.isInteger(zoom) && zoom >= least && zoom <= MAX_ZOOM)) continue;
    const problem = `the "${option}" option must be a whole number from ${least} to ${MAX_ZOOM}, not ${String(zoom)}`;
    throw new FormatError("INVALID_OPTION", problem, { file, option });
  }
}

export function chooseZooms(pieces: Pieces, { minZoom, maxZoom }: PMTilesWriteOptions, file: string): ZoomRange {
  const { box, points, edge, area, length } = measure(pieces);
  const side = Math.max(box[2] - box[0], box[3] - box[1]);
  const fitting = Math.max(Math.min(Math.floor(Math.log2(WORLD / side)), 14), 0);
  const zoomFor = (steps: number, units: number): number => Math.ceil(Math.log2((unitAt(0) * units) / steps));
  const tilesAt = (zoom: number): number => area / (EXTENT * unitAt(zoom)) ** 2 + length / (2 * EXTENT * unitAt(zoom));
  // A few points cost few tiles at any zoom, and zoom 10 puts them within 5 m.
  const forPoints = Math.max(Math.min(zoomFor(side / Math.sqrt(points), POINT_UNITS), 14), points <= CROWD ? 10 : 0);
  let chosen = Math.min(
    Math.max(edge > 0 ? zoomFor(edge, EDGE_UNITS) : 0, points > 0 ? forPoints : 0, fitting + 4),
    16,
  );
  while (chosen > 0 && tilesAt(chosen) > USUAL_TILES) chosen--;
  let whole = 0;
  while (whole < (maxZoom ?? 16) && isCrowded(pieces, whole)) whole++;
  const max = maxZoom ?? Math.max(pieces.count > 0 ? chosen : 0, minZoom ?? 0, whole < 16 ? whole : 0);
  if (tilesAt(max) > MAX_TILES) {
    const problem = `zoom ${max} would take over ${MAX_TILES / 1e6} million tiles; lower the "${maxZoom ? "maxZoom" : "minZoom"}" option`;
    throw new FormatError("LIMIT_EXCEEDED", problem, { file, option: maxZoom ? "maxZoom" : "minZoom" });
  }
  return { min: minZoom ?? Math.max(Math.min(fitting - 3, max), 0), max, whole: Math.min(whole, max), box, fitting };
}

/** `edge` is the geometric mean of the edges' lengths. */
function measure(pieces: Pieces): { box: BBox; points: number; edge: number; area: number; length: number } {
  const xy = pieces.xy.items;
  let [points, edges, logs, area, length] = [0, 0, 0, 0, 0];
  for (let piece = 0; piece < pieces.count; piece++) {
    const type = pieces.types.items[piece];
    for (let path = pieces.starts.items[piece]; path < pieces.starts.items[piece + 1]; path++) {
      const [start, end] = [2 * pieces.paths.items[path], 2 * pieces.paths.items[path + 1]];
      if (type === POINT) points += (end - start) / 2;
      if (type === POLYGON) area += doubleArea(xy, start, end, 2) / 2;
      for (let i = start + 2; i < end && type !== POINT; i += 2) {
        const step = Math.sqrt((xy[i] - xy[i - 2]) ** 2 + (xy[i + 1] - xy[i - 1]) ** 2);
        if (type !== POLYGON) length += step;
        logs += Math.log(step || 1);
        edges++;
      }
    }
  }
  function* boxes(): Generator<BBox, void> {
    const { items } = pieces.boxes;
    for (let i = 0; i < 4 * pieces.count; i += 4) yield [items[i], items[i + 1], items[i + 2], items[i + 3]];
  }
  const box: BBox = pieces.count > 0 ? unionOfBoxes(boxes()) : [0, 0, WORLD, WORLD];
  return { box, points, edge: edges > 0 ? Math.exp(logs / edges) : 0, area, length };
}

function isCrowded({ count, boxes: { items: boxes } }: Pieces, zoom: number): boolean {
  const side = WORLD / 2 ** zoom;
  const counts = new Map<number, number>();
  for (let i = 0; i < 4 * count && count > CROWD; i += 4) {
    const tile = Math.floor(boxes[i] / side) * 2 ** zoom + Math.floor(boxes[i + 1] / side);
    const found = (counts.get(tile) ?? 0) + 1;
    if (found > CROWD) return true;
    counts.set(tile, found);
  }
  return false;
}
