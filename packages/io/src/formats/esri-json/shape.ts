import { type Geometry, type Layout, Point, Polygon } from "@geo/geometry";
import { assembleGeometry, assembleRings } from "@geo/geometry/internal";
import { parseDecimal } from "../../core/column/text-column.js";
import { type Coordinates, type CoordinatesReader, POSITION_DEPTHS } from "../../core/json/coordinates.js";
import type { JsonScanner } from "../../core/json/json-scanner.js";
import { isObject, readValue } from "../../core/json/json-value.js";

export type Members = Record<string, unknown>;

/** A geometry as it is written. What its numbers mean depends on the feature set, whose members may come later. */
export interface Shape {
  readonly members: Members;
  type: "Point" | "MultiPoint" | "MultiLineString" | "MultiPolygon" | "Polygon" | undefined;
  coordinates?: Coordinates;
}

const LISTS = new Map<string, NonNullable<Shape["type"]>>([
  ["points", "MultiPoint"],
  ["paths", "MultiLineString"],
  ["rings", "MultiPolygon"],
]);

export function readShape(json: JsonScanner, reader: CoordinatesReader): Shape {
  const shape: Shape = { members: Object.create(null), type: undefined };
  for (let key = json.firstKey(); key !== undefined; key = json.nextKey()) {
    const type = LISTS.get(key);
    if (json.takeWord("null")) continue;
    if (key === "curvePaths" || key === "curveRings") {
      json.fail("true curves are not read; ask the service for returnTrueCurves=false", "UNSUPPORTED");
    }
    if (type) {
      const coordinates = reader.read();
      const depth = POSITION_DEPTHS[key === "rings" ? "Polygon" : type];
      if (coordinates.depth >= 0 && coordinates.depth !== depth) json.fail(`"${key}" must be nested ${depth + 1} deep`);
      Object.assign(shape, { type, coordinates });
      continue;
    }
    const value = readValue(json);
    shape.members[key] = value;
    if (key === "x" || key === "xmin") shape.type = key === "x" ? "Point" : "Polygon";
    const isOrdinate = /^[xy](min|max)?$/.test(key);
    if (isOrdinate && Number.isNaN(numberOf(value)) && String(value) !== "NaN" && value !== "") {
      json.fail(`the coordinate ${key} is ${String(value).slice(0, 24)}, which is no number`);
    }
  }
  return shape;
}

/** Null for a shape without coordinates. `set` has the members of the feature set. */
export function toGeometry({ type, members, coordinates }: Shape, set: Members): Geometry | null {
  if (type === "Point") {
    const flat = [members.x, members.y].map(numberOf);
    if (flat.some(Number.isNaN)) return null;
    const extras = (["z", "m"] as const).filter((name) => !Number.isNaN(numberOf(members[name])));
    flat.push(...extras.map((name) => numberOf(members[name])));
    unquantize(flat, [], flat.length, set.transform);
    return new Point(flat, `XY${extras.join("").toUpperCase()}` as Layout);
  }
  if (type === "Polygon") {
    const [west, south, east, north] = [members.xmin, members.ymin, members.xmax, members.ymax].map(numberOf);
    const ring = [west, south, east, south, east, north, west, north, west, south];
    return ring.some(Number.isNaN) ? null : new Polygon(ring, [ring.length]);
  }
  if (!type || !coordinates || coordinates.flat.length === 0) return null;
  const { flat, ends, stride } = coordinates;
  const isMeasured = (members.hasM ?? set.hasM) === true && (members.hasZ ?? set.hasZ) !== true;
  const layout = stride === 2 ? "XY" : stride === 4 ? "XYZM" : isMeasured ? "XYM" : "XYZ";
  unquantize(flat, ends, stride, set.transform);
  return type === "MultiPolygon" ? assembleRings(flat, ends, layout) : assembleGeometry(type, flat, ends, [], layout);
}

/** A quantized response counts cells of a grid, and each vertex of a path from the one before it. */
function unquantize(flat: number[], ends: readonly number[], stride: number, transform: unknown): void {
  if (!isObject(transform) || !Array.isArray(transform.scale) || !Array.isArray(transform.translate)) return;
  const [scaleX, scaleY] = transform.scale.map(numberOf);
  const [originX, originY] = transform.translate.map(numberOf);
  const up = transform.originPosition === "lowerLeft" || transform.originPosition === "bottomLeft" ? 1 : -1;
  for (let i = 0, path = 0, x = 0, y = 0; i < flat.length; i += stride) {
    if (i === ends[path]) [path, x, y] = [path + 1, 0, 0];
    x += flat[i];
    y += flat[i + 1];
    flat[i] = originX + x * scaleX;
    flat[i + 1] = originY + up * y * scaleY;
  }
}

function numberOf(value: unknown): number {
  if (typeof value === "string") return parseDecimal(value);
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : Number.NaN;
}
