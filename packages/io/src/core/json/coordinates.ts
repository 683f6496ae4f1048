import type { Geometry } from "@geo/geometry";
import { assembleGeometry } from "@geo/geometry/internal";
import { type JsonScanner, OPEN_ARRAY, QUOTE } from "./json-scanner.js";

/** A `coordinates` member made flat. It is read without its type, which may come later in the file. */
export interface Coordinates {
  flat: number[];
  stride: number;
  /** How many arrays lie round a position; -1 when there is none. */
  depth: number;
  /** Where in `flat` each line or ring ends. */
  ends: number[];
  /** Where in `ends` each polygon ends. */
  polygonEnds: number[];
}

export type SimpleGeometryType = Exclude<Geometry["type"], "GeometryCollection">;

export const POSITION_DEPTHS: Readonly<Record<SimpleGeometryType, number>> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

const MAX_STRIDE = 4;

/** Reads `coordinates` members straight into flat arrays. */
export class CoordinatesReader {
  readonly #json: JsonScanner;
  readonly #warn: (problem: string) => void;
  /** Reused, so that each geometry gets one array of just its size. The fraction makes it an array of doubles. */
  readonly #ordinates: number[] = [0.5];
  #length = 0;

  constructor(json: JsonScanner, warn: (problem: string) => void) {
    this.#json = json;
    this.#warn = warn;
  }

  read(): Coordinates {
    const coordinates: Coordinates = { flat: this.#ordinates, stride: 2, depth: -1, ends: [], polygonEnds: [] };
    this.#length = 0;
    this.#array(coordinates, 0);
    coordinates.flat = this.#ordinates.slice(0, this.#length);
    return coordinates;
  }

  #array(into: Coordinates, level: number): void {
    const json = this.#json;
    if (!json.firstItem()) return;
    if (json.peek() !== OPEN_ARRAY) {
      this.#position(into, level);
      return;
    }
    const before = this.#length;
    do this.#array(into, level + 1);
    while (json.nextItem());
    if (this.#length === before) return;
    if (level === into.depth - 1) into.ends.push(this.#length);
    else if (level === into.depth - 2) into.polygonEnds.push(into.ends.length);
  }

  #position(into: Coordinates, level: number): void {
    const json: JsonScanner = this.#json;
    const ordinates = this.#ordinates;
    const start = this.#length;
    let count = 0;
    let blanks = 0;
    do {
      let value = json.number();
      if (Number.isNaN(value) && json.peek() === QUOTE) value = this.#quotedNumber();
      if (!Number.isNaN(value)) {
        if (blanks > 0) json.fail("a position has a null where a number is needed");
        ordinates[start + count++] = value;
      } else if (json.takeWord("null") || json.takeWord("NaN")) blanks++;
      else json.unexpected("a number");
    } while (json.nextItem());

    if (count === 0 && level === 0) return;
    if (count < 2) json.fail(`a position needs 2 numbers or more, but has ${count}`);
    if (into.depth < 0) {
      into.depth = level;
      into.stride = Math.min(count, MAX_STRIDE);
    }
    if (into.depth !== level) json.fail("the positions of a geometry are not all nested equally deep");
    if (count !== into.stride) this.#fit(into, count);
    this.#length += into.stride;
  }

  /** Programs that take coordinates from a database often leave them as text. */
  #quotedNumber(): number {
    const text = this.#json.string();
    const value = /^[\d\s.e+-]+$/i.test(text) && text.trim() !== "" ? Number(text) : Number.NaN;
    return Number.isFinite(value)
      ? value
      : this.#json.fail(`the coordinate ${JSON.stringify(text.slice(0, 24))} is no number`);
  }

  /** Makes the position just read, of `count` numbers, as long as those before it, or them as long as it. */
  #fit(into: Coordinates, count: number): void {
    const ordinates = this.#ordinates;
    const { stride } = into;
    const wanted = Math.min(count, MAX_STRIDE);
    if (count > MAX_STRIDE) this.#warn("numbers after a position's fourth were dropped");
    if (wanted !== stride) this.#warn("a geometry has positions of different lengths; the missing values are 0");
    for (let i = count; i < stride; i++) ordinates[this.#length + i] = 0;
    if (wanted <= stride) return;
    const old = ordinates.slice(0, this.#length + wanted);
    const positions = this.#length / stride;
    for (let p = 0; p <= positions; p++) {
      for (let i = 0; i < wanted; i++) {
        ordinates[p * wanted + i] = i < stride || p === positions ? old[p * stride + i] : 0;
      }
    }
    into.ends = into.ends.map((end: number): number => (end / stride) * wanted);
    into.stride = wanted;
    this.#length = positions * wanted;
  }
}

/** Closes rings whose last position is not their first, and says whether there were any. */
export function closeRings(coordinates: Coordinates): boolean {
  const { flat, ends, stride } = coordinates;
  function isOpen(end: number, ring: number): boolean {
    const start = ring === 0 ? 0 : ends[ring - 1];
    return flat[start] !== flat[end - stride] || flat[start + 1] !== flat[end - stride + 1];
  }
  if (!ends.some(isOpen)) return false;
  const closed: number[] = [];
  coordinates.ends = ends.map((end: number, ring: number): number => {
    const start = ring === 0 ? 0 : ends[ring - 1];
    for (let i = start; i < end; i++) closed.push(flat[i]);
    if (isOpen(end, ring)) closed.push(...flat.slice(start, start + stride));
    return closed.length;
  });
  coordinates.flat = closed;
  return true;
}

/** The geometry of coordinates that are nested as its type asks. */
export function toGeometry(type: SimpleGeometryType, { flat, ends, polygonEnds, stride }: Coordinates): Geometry {
  const layout = stride === 2 ? "XY" : stride === 3 ? "XYZ" : "XYZM";
  return assembleGeometry(type, flat, ends, polygonEnds, layout);
}
