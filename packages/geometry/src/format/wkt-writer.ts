import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkGeometry } from "../checks.js";
import type { Geometry } from "../geometry.js";
import { GeometryError } from "../geometry-error.js";

/** How to write a geometry as WKT. */
export interface WKTOptions {
  /** Writes PostGIS's EWKT, which starts with `SRID=…;`. */
  readonly srid?: number | undefined;
}

/** Writes ISO well-known text, with the shortest digits that read back as the same numbers. */
export function toWKT(geometry: Geometry, options: WKTOptions = {}): string {
  checkGeometry(geometry);
  if (typeof options !== "number") checkOptionNames(options, ["srid"], GeometryError);
  const prefix = options.srid === undefined ? "" : `SRID=${checkSRID(options.srid)};`;
  const tag = geometry.layout === "XY" ? "" : ` ${geometry.layout.slice(2)}`;
  return `${prefix}${geometry.type.toUpperCase()}${tag} ${formatBody(geometry)}`;
}

export function checkSRID(srid: number): number {
  checkKind("srid", srid, "a number");
  if (srid !== (srid | 0)) throw new GeometryError("INVALID_ARGUMENT", `An SRID is a 32-bit integer, not ${srid}`);
  return srid;
}

function formatBody(geometry: Geometry): string {
  switch (geometry.type) {
    case "Point":
    case "LineString":
      return formatPath(geometry.flatCoordinates, 0, geometry.flatCoordinates.length, geometry.stride);
    case "Polygon": {
      const { flatCoordinates, ends, stride } = geometry;
      return formatList(ends.map((end, i) => formatPath(flatCoordinates, i === 0 ? 0 : ends[i - 1], end, stride)));
    }
    case "MultiPoint":
    case "MultiLineString":
    case "MultiPolygon":
      return formatList(geometry.getGeometries().map(formatBody));
    case "GeometryCollection":
      return formatList(geometry.geometries.map((member) => toWKT(member)));
  }
}

function formatList(items: readonly string[]): string {
  return items.length === 0 ? "EMPTY" : `(${items.join(", ")})`;
}

function formatPath(flat: readonly number[], start: number, end: number, stride: number): string {
  const vertices: string[] = [];
  for (let i = start; i < end; i += stride) {
    let vertex = formatNumber(flat[i]);
    for (let k = 1; k < stride; k++) vertex += ` ${formatNumber(flat[i + k])}`;
    vertices.push(vertex);
  }
  return formatList(vertices);
}

function formatNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}
