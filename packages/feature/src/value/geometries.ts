import { fromGeoJSON } from "../geometry/format/geojson-reader.js";
import { parseWKT } from "../geometry/format/wkt-reader.js";
import { type Geometry, isGeometry } from "../geometry/geometry.js";
import { emptyGeometry, getParts, joinParts } from "../geometry/parts.js";
import { GeometryCollection } from "../geometry/shape/geometry-collection.js";
import type { GeometryBinding } from "../type/binding.js";
import { isPlainObject } from "./json.js";

/** A geometry of the binding's type, from a geometry, WKT or GeoJSON; undefined if it would lose a part. */
export function toGeometry(value: unknown, binding: GeometryBinding): Geometry | undefined {
  if (isGeometry(value)) return reshape(value, binding);
  if (typeof value === "string") return reshape(parseWKT(value), binding);
  return isPlainObject(value) ? reshape(fromGeoJSON(value), binding) : undefined;
}

function reshape(geometry: Geometry, binding: GeometryBinding): Geometry | undefined {
  if (binding === "Geometry" || binding === geometry.type) return geometry;
  const parts = getParts(geometry);
  if (parts.length === 0) return emptyGeometry(binding, geometry.layout);
  if (binding === "GeometryCollection") return new GeometryCollection(parts);
  const { type, layout } = parts[0];
  if (binding === type) return parts.length === 1 ? parts[0] : undefined;
  const isUniform = parts.every((part) => part.type === type && part.layout === layout);
  return isUniform && binding === `Multi${type}` ? joinParts(type, parts, layout) : undefined;
}
