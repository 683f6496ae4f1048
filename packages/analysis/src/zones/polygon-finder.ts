import { MultiPolygon, type Polygon, unionAll } from "@geo/geometry";
import { boxOf, unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import Flatbush from "flatbush";
import { Outline } from "../share/outline.js";
import { overlapOf } from "../share/overlap.js";
import { PieceList, type Pieces } from "../share/pieces.js";
import { planarRuler, type Ruler } from "../share/ruler.js";
import { BucketTree } from "./bucket-tree.js";
import { OpenGround } from "./open-ground.js";
import { findByOutlines } from "./outline-finder.js";
import type { ZoneFinder } from "./zones.js";

type Area = Polygon | MultiPolygon;

/** Where a point on a border looks for its zone: to the right, then above, left and below, all a little askew. */
// biome-ignore format: a table
const NUDGES: readonly (readonly [number, number])[] = [[1, 0.29], [-0.29, 1], [-1, -0.29], [0.29, -1]];
/** How far it looks, in widths of the border. */
const REACH = 8;
/** Boxes are grown by this part of their coordinates, which is more than any outline's slack. */
const MARGIN = 1e-13;

/** Finds valid polygons, which may have holes and may overlap. A key is a position in their list. */
export class PolygonFinder implements ZoneFinder {
  readonly box: BBox;
  readonly cut: ZoneFinder["cut"];
  readonly areaOf: ZoneFinder["areaOf"];
  readonly #share: ZoneFinder["share"];
  readonly #areas: readonly Area[];
  readonly #outlines: (Outline | undefined)[];
  /** Of each polygon, so that a zone with far islands is not looked for all the way between them. */
  readonly #index: Flatbush;
  readonly #owners: number[] = [];
  readonly #buckets: BucketTree;
  readonly #margin: number;
  readonly #overlapping: (boolean | undefined)[];
  readonly #scratch = new PieceList();
  readonly #vertices: number;
  #tests = 0;
  #ground: OpenGround | undefined;
  /** Each zone's box with the margin, in one array, which spares most points a visit to its outline. */
  readonly #reach: Float64Array;
  #united: PolygonFinder | undefined;

  /** At least one area must not be empty. */
  constructor(areas: readonly Area[]) {
    const boxes: BBox[] = [];
    for (const [key, area] of areas.entries()) {
      const { flatCoordinates: flat, ends, stride } = area;
      const shells = area.type === "Polygon" ? [0] : [0, ...area.polygonEnds.slice(0, -1)];
      for (const ring of flat.length > 0 ? shells : []) {
        boxes.push(boxOf(flat, stride, ends[ring - 1] ?? 0, ends[ring]));
        this.#owners.push(key);
      }
    }
    const box = unionOfBoxes(boxes);
    this.box = box;
    this.#margin = MARGIN * Math.max(0, -box[0], -box[1], box[2], box[3]);
    this.#reach = new Float64Array(4 * areas.length).map((_, i) => (i % 4 < 2 ? Infinity : -Infinity));
    for (const [i, each] of boxes.entries()) {
      for (let k = 0, at = 4 * this.#owners[i]; k < 2; k++, at++) {
        this.#reach[at] = Math.min(this.#reach[at], each[k] - this.#margin);
        this.#reach[at + 2] = Math.max(this.#reach[at + 2], each[k + 2] + this.#margin);
      }
    }
    this.#areas = areas;
    this.#vertices = areas.reduce((sum, area) => sum + area.getNumPoints(), 0);
    this.#outlines = areas.map(() => undefined);
    this.#overlapping = areas.map(() => undefined);
    this.#index = new Flatbush(boxes.length);
    for (const each of boxes) this.#index.add(each[0], each[1], each[2], each[3]);
    this.#index.finish();
    const keysIn = (window: BBox): number[] => this.#keysIn(window);
    this.#buckets = new BucketTree(box, boxes.length, keysIn);
    const byOutlines = findByOutlines({ keysIn, outlineOf: (key) => this.#outlineOf(key) });
    ({ cut: this.cut, share: this.#share, areaOf: this.areaOf } = byOutlines);
  }

  keyAt(x: number, y: number, others: number[]): number {
    const box = this.box;
    const margin = this.#margin;
    if (!(x >= box[0] - margin && x <= box[2] + margin && y >= box[1] - margin && y <= box[3] + margin)) return -1;
    // The mesh costs about as much as a test for every few vertices, so it waits until that many have been made.
    if (this.#ground === undefined && 8 * ++this.#tests > this.#vertices) {
      this.#ground = new OpenGround(this.#areas, this.#vertices, box, margin);
    }
    const known = this.#ground?.keyAt(x, y) ?? -2;
    if (known >= -1) return known;
    const before = others.length;
    const key = this.#test(x, y, others);
    if (others.length === before) this.#ground?.learn(key);
    return key;
  }

  keysAt(points: Float64Array, keys: Float64Array): void {
    if (this.#ground) this.#ground.keysAt(points, keys);
    else keys.fill(-1);
  }

  #test(x: number, y: number, others: number[]): number {
    const keys = this.#buckets.keysAt(x, y);
    const reach = this.#reach;
    let found = -1;
    let bordering: number[] | undefined;
    for (let i = 0; i < keys.length; i++) {
      const at = 4 * keys[i];
      if (x < reach[at] || y < reach[at + 1] || x > reach[at + 2] || y > reach[at + 3]) continue;
      const location = this.#outlineOf(keys[i]).locate(x, y);
      if (location === "exterior") continue;
      if (location === "boundary") bordering = [...(bordering ?? []), keys[i]];
      else if (found < 0) found = keys[i];
      else others.push(keys[i]);
    }
    if (bordering === undefined) return found;
    const chosen = this.#choose(bordering, x, y);
    others.push(...chosen.slice(found < 0 ? 1 : 0));
    return found < 0 ? chosen[0] : found;
  }

  share(polygon: Outline, ruler: Ruler, pieces: Pieces): void {
    const own = this.#scratch;
    own.clear();
    this.#share(polygon, ruler, own);
    let [count, sum] = [0, 0];
    for (let i = 0; i < own.count; i++) {
      pieces.push(own.keys[i], own.weights[i]);
      if (own.count < 2 || !this.#overlapsAnother(own.keys[i])) continue;
      count++;
      sum += own.weights[i];
    }
    if (count < 2) return;
    const once = new PieceList();
    this.#united ??= this.#uniteOverlapping();
    this.#united.#share(polygon, ruler, once);
    const repeated = sum - once.covered();
    if (repeated > ruler.precision * sum) pieces.repeated += repeated;
  }

  /** Those of the zones with a point on their border that lie on one side of it. They are several only if they overlap. */
  #choose(keys: readonly number[], x: number, y: number): number[] {
    const reach = REACH * Math.max(...keys.map((key) => this.#outlineOf(key).slack));
    for (const [dx, dy] of NUDGES) {
      const holding = keys.filter((key) => this.#outlineOf(key).locate(x + dx * reach, y + dy * reach) === "interior");
      if (holding.length > 0) return holding;
    }
    return [keys[0]];
  }

  #keysIn([west, south, east, north]: BBox): number[] {
    const margin = this.#margin;
    const found = this.#index.search(west - margin, south - margin, east + margin, north + margin);
    const keys = found.map((i) => this.#owners[i]).sort((a, b) => a - b);
    return keys.filter((key, i) => i === 0 || key !== keys[i - 1]);
  }

  #outlineOf(key: number): Outline {
    this.#outlines[key] ??= new Outline(this.#areas[key]);
    return this.#outlines[key];
  }

  #overlapsAnother(key: number): boolean {
    if (this.#overlapping[key] !== undefined) return this.#overlapping[key];
    const [outline, ruler] = [this.#outlineOf(key), planarRuler(undefined)];
    const overlaps = (other: number): boolean =>
      other !== key && this.#overlapping[other] !== false && overlapOf(outline, this.#outlineOf(other), ruler) > 0;
    this.#overlapping[key] = outline.edges.length > 0 && this.#keysIn(outline.box).some(overlaps);
    return this.#overlapping[key];
  }

  #uniteOverlapping(): PolygonFinder {
    const union = unionAll(this.#areas.filter((_, key) => this.#overlapsAnother(key))) as Area;
    return new PolygonFinder(union instanceof MultiPolygon ? union.getGeometries() : [union]);
  }
}

/** A quick test of whether a point is in any of some valid polygons, or on an edge but for rounding. */
export function createPointTest(polygons: readonly Polygon[]): (x: number, y: number) => boolean {
  checkKind("polygons", polygons, "an array");
  for (const polygon of polygons) checkKind("polygon", polygon, ["a polygon", "ends"]);
  const finder = polygons.some((polygon) => !polygon.isEmpty()) ? new PolygonFinder(polygons) : undefined;
  return (x, y) => finder !== undefined && finder.keyAt(x, y, []) >= 0;
}
