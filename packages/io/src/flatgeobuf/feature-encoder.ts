import type { Geometry, Layout, MultiPolygon } from "@geo/feature";
import { Builder } from "flatbuffers";
import { addOffsets, addOrdinates } from "./header-encoder.js";
import { FEATURE, GEOMETRY, GEOMETRY_TYPES, type GeometryType } from "./schema.js";

const FEATURE_FIELDS = 3;
const GEOMETRY_FIELDS = 8;
const NO_ENDS: readonly number[] = [];

/** Makes size-prefixed Feature tables, all in one buffer. */
export class FeatureEncoder {
  readonly #builder = new Builder(1 << 12);

  /** The bytes are valid until the next call. The geometry has no empty part, and one layout throughout. */
  encode(geometry: Geometry | null, properties: Uint8Array): Uint8Array {
    const builder = this.#builder;
    builder.clear();
    const geometryOffset = geometry ? this.#geometry(geometry) : 0;
    const propertiesOffset = properties.length > 0 ? builder.createByteVector(properties) : 0;
    builder.startObject(FEATURE_FIELDS);
    builder.addFieldOffset(FEATURE.geometry, geometryOffset, 0);
    builder.addFieldOffset(FEATURE.properties, propertiesOffset, 0);
    builder.finishSizePrefixed(builder.endObject());
    return builder.asUint8Array();
  }

  #geometry(geometry: Geometry): number {
    if (geometry.type === "MultiPolygon") return this.#collection(geometry.type, this.#polygons(geometry));
    if (geometry.type === "GeometryCollection") {
      const parts = geometry.geometries.map((member: Geometry): number => this.#geometry(member));
      return this.#collection(geometry.type, parts);
    }
    const { type, flatCoordinates: flat, layout } = geometry;
    return this.#paths(type, flat, 0, flat.length, "ends" in geometry ? geometry.ends : NO_ENDS, layout);
  }

  #polygons({ flatCoordinates: flat, ends, polygonEnds, layout }: MultiPolygon): number[] {
    return polygonEnds.map((last: number, i: number): number => {
      const first = i === 0 ? 0 : polygonEnds[i - 1];
      const start = first === 0 ? 0 : ends[first - 1];
      return this.#paths("Polygon", flat, start, ends[last - 1], ends.slice(first, last), layout);
    });
  }

  #collection(type: GeometryType, parts: readonly number[]): number {
    const builder = this.#builder;
    const vector = addOffsets(builder, parts);
    builder.startObject(GEOMETRY_FIELDS);
    builder.addFieldOffset(GEOMETRY.parts, vector, 0);
    builder.addFieldInt8(GEOMETRY.type, GEOMETRY_TYPES.indexOf(type), 0);
    return builder.endObject();
  }

  #paths(
    type: GeometryType,
    flat: readonly number[],
    start: number,
    end: number,
    ends: readonly number[],
    layout: Layout,
  ): number {
    const builder = this.#builder;
    const stride = layout.length;
    const count = (end - start) / stride;
    const xy = addOrdinates(builder, flat, start, count, 2, stride);
    const z = layout[2] === "Z" ? addOrdinates(builder, flat, start + 2, count, 1, stride) : 0;
    const m = layout[stride - 1] === "M" ? addOrdinates(builder, flat, start + stride - 1, count, 1, stride) : 0;
    let endsVector = 0;
    // The format lets a single path go without its end, but GDAL 3.6 does so only in a polygon.
    if (ends.length > 1 || type === "MultiLineString") {
      builder.startVector(4, ends.length, 4);
      for (let i = ends.length - 1; i >= 0; i--) builder.writeInt32((ends[i] - start) / stride);
      endsVector = builder.endVector();
    }
    builder.startObject(GEOMETRY_FIELDS);
    builder.addFieldOffset(GEOMETRY.ends, endsVector, 0);
    builder.addFieldOffset(GEOMETRY.xy, xy, 0);
    builder.addFieldOffset(GEOMETRY.z, z, 0);
    builder.addFieldOffset(GEOMETRY.m, m, 0);
    builder.addFieldInt8(GEOMETRY.type, GEOMETRY_TYPES.indexOf(type), 0);
    return builder.endObject();
  }
}
