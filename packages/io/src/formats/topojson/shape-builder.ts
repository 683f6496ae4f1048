import { toJsonText } from "@geo/feature/internal";
import { type Geometry, GeometryCollection } from "@geo/geometry";
import { FormatError, type FormatErrorCode } from "../../core/format-error.js";
import { type Coordinates, closeRings, type SimpleGeometryType, toGeometry } from "../../core/json/coordinates.js";
import { isObject } from "../../core/json/json-value.js";
import { isPosition, type Topology } from "./topology.js";
import { unstitchLine, unstitchPolygon } from "./unstitch.js";

/** In real files an arc borders two shapes in each of a few layers. Without a limit, a small file could fill memory. */
const MAX_USES = 64;
const FREE_ORDINATES = 2 ** 22;

/** Joins arcs into geometries. */
export class ShapeBuilder {
  /** The object that is being built, for messages. */
  place = "";
  readonly #topology: Topology;
  readonly #file: string;
  readonly #unstitches: boolean;
  #budget: number;

  constructor(topology: Topology, file: string, unstitches: boolean) {
    this.#topology = topology;
    this.#file = file;
    this.#unstitches = unstitches;
    this.#budget = FREE_ORDINATES + MAX_USES * topology.arcs.reduce((sum, arc) => sum + arc.length, 0);
  }

  build(object: unknown): Geometry | null {
    if (!isObject(object)) this.fail(`${show(object)} is not a geometry`);
    const { type, arcs, coordinates } = object;
    switch (type) {
      case null:
        return null;
      case "GeometryCollection":
        return new GeometryCollection(this.list(object.geometries).flatMap((part) => this.build(part) ?? []));
      case "Point":
        return this.#points(type, this.list(coordinates).length === 0 ? [] : [coordinates]);
      case "MultiPoint":
        return this.#points(type, this.list(coordinates));
      case "LineString":
      case "MultiLineString": {
        const lines = (type === "LineString" ? [arcs] : this.list(arcs)).map((line) => this.#path(line, 2));
        const cut = this.#unstitches ? lines.flatMap((line) => unstitchLine(line)) : lines;
        return toGeometry(cut.length > 1 ? "MultiLineString" : type, flatten([cut]));
      }
      case "Polygon":
      case "MultiPolygon": {
        const parts = type === "Polygon" ? [arcs] : this.list(arcs);
        const polygons = parts.map((rings) => this.list(rings).map((ring) => this.#path(ring, 4)));
        const cut = this.#unstitches ? polygons.flatMap((rings) => unstitchPolygon(rings)) : polygons;
        const flat = flatten(cut);
        closeRings(flat);
        return toGeometry(cut.length > 1 ? "MultiPolygon" : type, flat);
      }
      default:
        this.fail(`${show(type)} is not a type of geometry`);
    }
  }

  list(value: unknown): unknown[] {
    return Array.isArray(value) ? value : this.fail(`expected an array, but found ${show(value)}`);
  }

  fail(problem: string, code: FormatErrorCode = "DAMAGED"): never {
    throw new FormatError(code, problem, { file: this.#file, place: this.place });
  }

  #points(type: SimpleGeometryType, positions: readonly unknown[]): Geometry {
    const { scale, translate } = this.#topology;
    if (!positions.every(isPosition)) this.fail(`${show(positions.find((one) => !isPosition(one)))} is not a position`);
    const stride = positions.some(({ length }) => length > 2) ? 3 : 2;
    const flat = positions.flatMap(([x, y, z = 0]) =>
      [x * scale[0] + translate[0], y * scale[1] + translate[1], z].slice(0, stride),
    );
    return toGeometry(type, { ...flatten([[flat]]), stride });
  }

  /** Each arc begins where the one before it ends. The ones' complement of an index means that arc backwards. */
  #path(indices: unknown, leastPositions: number): number[] {
    const { arcs } = this.#topology;
    const path: number[] = [];
    for (const index of this.list(indices)) {
      const arc = typeof index === "number" ? arcs[index < 0 ? -index - 1 : index] : undefined;
      if (!arc) this.fail(`there is no arc ${show(index)} among the ${arcs.length} of the file`);
      this.#budget -= arc.length;
      if (this.#budget < 0) this.fail(`the arcs are used more than ${MAX_USES} times over`, "LIMIT_EXCEEDED");
      for (let step = path.length > 0 ? 2 : 0; step < arc.length; step += 2) {
        const i = (index as number) < 0 ? arc.length - 2 - step : step;
        path.push(arc[i], arc[i + 1]);
      }
    }
    // Quantizing can shrink a ring or a line to fewer positions than it must have.
    while (path.length > 0 && path.length < 2 * leastPositions) path.push(path[0], path[1]);
    return path;
  }
}

function flatten(polygons: readonly (readonly (readonly number[])[])[]): Coordinates {
  const coordinates: Coordinates = { flat: [], stride: 2, depth: -1, ends: [], polygonEnds: [] };
  const { flat, ends, polygonEnds } = coordinates;
  for (const paths of polygons) {
    for (const path of paths) {
      for (const value of path) flat.push(value);
      if (path.length > 0) ends.push(flat.length);
    }
    if (ends.length > (polygonEnds.at(-1) ?? 0)) polygonEnds.push(ends.length);
  }
  return coordinates;
}

function show(value: unknown): string {
  return value === undefined ? "nothing" : toJsonText(value).slice(0, 40);
}
