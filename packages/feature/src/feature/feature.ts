import type { GeoJSONGeometry, Geometry } from "@geo/geometry";
import { emptyBox, extendBox } from "@geo/geometry/internal";
import { type CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import type { FeatureType } from "../type/complex-type.js";
import type { GeoJSONCRS } from "./geojson-crs.js";
import type { ComplexValue } from "./property.js";

/** What simple and complex features have in common. */
export interface Feature extends ComplexValue {
  readonly id: string;
  readonly featureType: FeatureType;
  getDefaultGeometry(): Geometry | null;
  /** The box round all the feature's geometries that are in its type's CRS. */
  getBounds(): ReferencedEnvelope;
  /** The same id, type and values. */
  equals(other: unknown): boolean;
  /** Coordinates are left in the feature's own CRS. */
  toGeoJSON(): GeoJSONFeature;
}

/** A feature as RFC 7946 lays it out. */
export interface GeoJSONFeature {
  type: "Feature";
  id: string;
  /** Says that the geometry is not longitude and latitude on WGS 84. In a collection, only the collection has it. */
  crs?: GeoJSONCRS;
  geometry: GeoJSONGeometry | null;
  properties: Record<string, unknown>;
}

let lastId = 0;
let run: string | undefined;

/** An id for a feature that was given none. Its random part keeps it apart from ids that an earlier run saved. */
export function createFeatureId(): string {
  run ??= Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
  return `fid-${run}-${++lastId}`;
}

/** The box round all the boxes, labelled with the CRS. */
export function unionOf(
  boxes: Iterable<ReferencedEnvelope>,
  crs: CoordinateReferenceSystem | undefined,
): ReferencedEnvelope {
  const union = emptyBox();
  for (const box of boxes) if (!box.isEmpty()) extendBox(union, box.toBBox());
  return union[0] > union[2] ? ReferencedEnvelope.empty(crs) : ReferencedEnvelope.fromBBox(union, crs);
}
