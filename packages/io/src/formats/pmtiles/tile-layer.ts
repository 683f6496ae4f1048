import { convertValue, type ReprojectionOptions, type SimpleFeature, type SimpleFeatureCollection } from "@geo/feature";
import { toJsonText } from "@geo/feature/internal";
import { type Geometry, getParts, Reprojector, signedRingArea } from "@geo/geometry";
import { GeoError } from "@geo/referencing";
import { FormatError } from "../../core/format-error.js";
import { Losses } from "../../core/write/losses.js";
import { List } from "./list.js";
import { Message } from "./message.js";
import type { Pieces } from "./pieces.js";
import { HALF_SIDE, LINE, POINT, POLYGON, WORLD } from "./world.js";

const TYPES = { Point: POINT, LineString: LINE, Polygon: POLYGON } as const;
const KINDS: Readonly<Record<string, Field["kind"] | undefined>> = {
  Integer: "whole",
  Long: "whole",
  Float: "number",
  Double: "number",
  Boolean: "boolean",
};

export interface Field {
  readonly name: string;
  readonly index: number;
  readonly kind: "whole" | "number" | "boolean" | "string";
  /** Of whole numbers. */
  min: number;
  max: number;
}

/** The features of one layer, gathered for cutting: geometry into pieces, and attributes as a tile holds them. */
export class TileLayer {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly losses: Losses = new Losses();
  /** The number of its first feature among those of all layers. */
  readonly first: number;
  count = 0;
  /** How many pieces it has of each type. */
  readonly typeCounts: number[] = [0, 0, 0, 0];
  /** A `Value` message for each field of each feature, from `ends[i]` to `ends[i + 1]`. That of a null is empty. */
  readonly values: Message = new Message();
  readonly ends: List<Uint32Array> = new List(Uint32Array, 0);
  readonly #pieces: Pieces;
  readonly #file: string;
  /** If so, a vertex on the edge of the world is where a shape was cut. */
  readonly #isProjected: boolean;
  readonly #reprojector: Reprojector;
  /** What the reprojection says of the latest feature. It matters only if that is kept. */
  #remarks: string[] | undefined;

  constructor(
    name: string,
    features: SimpleFeatureCollection,
    into: { pieces: Pieces; first: number; file: string },
    reprojection: ReprojectionOptions = {},
  ) {
    const { crs, typeName, attributeDescriptors, geometryIndex, geometryDescriptor } = features.schema;
    const { file } = into;
    if (!geometryDescriptor)
      throw new FormatError("CANNOT_HOLD", `${typeName} has no geometry to put in tiles`, { file });
    if (!crs) {
      const problem = `tiles are in Web Mercator, and ${typeName} has no CRS; give it one with the "assumeCRS" option`;
      throw new FormatError("CANNOT_HOLD", problem, { file, option: "assumeCRS" });
    }
    const { areaOfInterest = () => features.getBounds() } = reprojection;
    const onWarning = (problem: string): void =>
      this.#remarks ? void this.#remarks.push(problem) : reprojection.onWarning?.(problem);
    this.#reprojector = new Reprojector(crs, "EPSG:3857", { ...reprojection, areaOfInterest, onWarning, clip: true });
    this.#isProjected = !this.#reprojector.transform.isIdentity();
    this.name = name;
    this.first = into.first;
    this.#pieces = into.pieces;
    this.#file = file;
    this.fields = attributeDescriptors
      .map(({ localName, binding }, index) => ({
        name: localName,
        index,
        kind: KINDS[binding] ?? "string",
        min: Infinity,
        max: -Infinity,
      }))
      .filter(({ index }) => index !== geometryIndex);
  }

  add(feature: SimpleFeature): void {
    const geometry = feature.getDefaultGeometry();
    if (geometry === null || geometry.isEmpty()) {
      this.losses.add("features without a geometry are left out", feature);
      return;
    }
    if (geometry.stride > 2) this.losses.add("tiles have no Z or M values, so they are dropped", feature);
    if (!this.#addGeometry(geometry, feature)) {
      this.losses.add("tiles end at 85.05° north and south, so features beyond are left out", feature);
      return;
    }
    for (const problem of this.#remarks ?? []) this.losses.add(problem, feature);
    const values = feature.getAttributes();
    for (const field of this.fields) {
      this.#addValue(values[field.index], field);
      this.ends.push(this.values.length);
    }
    this.count++;
  }

  #addGeometry(geometry: Geometry, feature: SimpleFeature): boolean {
    let parts: ReturnType<typeof getParts>;
    this.#remarks = [];
    try {
      parts = getParts(this.#reprojector.apply(geometry));
    } catch (cause) {
      if (!(cause instanceof GeoError)) throw cause;
      const details = { file: this.#file, place: `feature ${feature.id}`, cause };
      throw new FormatError("CANNOT_HOLD", `it has no place in Web Mercator: ${cause.message}`, details);
    }
    const pieces = this.#pieces;
    const before = pieces.count;
    let isCut = geometry.type === "MultiPoint" && parts.length < geometry.getNumPoints();
    for (const type of [POLYGON, LINE, POINT]) {
      for (const part of parts) {
        if (TYPES[part.type] !== type) continue;
        const { flatCoordinates: flat, stride } = part;
        let start = 0;
        for (const end of part.type === "Polygon" ? part.ends : [flat.length]) {
          const isBackwards = type === POLYGON && signedRingArea(flat, start, end, stride) > 0 === (start === 0);
          const length = end - start - (type === POLYGON ? stride : 0);
          for (let step = 0; step < length; step += stride) {
            const i = start + (isBackwards ? length - stride - step : step);
            if (!Number.isFinite(flat[i] + flat[i + 1])) {
              throw new FormatError("CANNOT_HOLD", "a coordinate is NaN or infinite", {
                file: this.#file,
                place: `feature ${feature.id}`,
              });
            }
            const isBeyond = Math.abs(flat[i + 1]) > HALF_SIDE + 1;
            isCut ||= isBeyond || (this.#isProjected && Math.abs(flat[i + 1]) > HALF_SIDE - 1e-3);
            if (!(isBeyond && type === POINT)) pieces.addVertex(toSteps(flat[i]), toSteps(-flat[i + 1]), 0);
          }
          if (type !== POINT) pieces.endPath(start > 0);
          start = end;
        }
      }
      pieces.endPath(false);
      if (pieces.endPiece(type, this.first + this.count)) this.typeCounts[type]++;
    }
    if (isCut && pieces.count > before)
      this.losses.add("tiles end at 85.05° north and south, so features are cut there", feature);
    return pieces.count > before;
  }

  /** The field numbers are those of `Value` in the specification's vector_tile.proto. */
  #addValue(value: unknown, field: Field): void {
    if (value === null || value === undefined) return;
    if (field.kind === "whole") {
      this.values.signed(6, value as number | bigint);
      field.min = Math.min(field.min, Number(value));
      field.max = Math.max(field.max, Number(value));
    } else if (field.kind === "number") this.values.double(3, value as number);
    else if (field.kind === "boolean") this.values.number(7, value ? 1 : 0);
    else this.values.text(1, typeof value === "string" ? value : (convertValue(value, "String") ?? toJsonText(value)));
  }
}

function toSteps(metres: number): number {
  return Math.min(Math.max(Math.round((metres / HALF_SIDE + 1) * (WORLD / 2)), 0), WORLD - 1);
}
