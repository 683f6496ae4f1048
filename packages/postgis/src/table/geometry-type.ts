import type { GeometryBinding } from "@geo/feature";
import { GEOMETRY_TYPES, type Layout } from "@geo/geometry";
import type { StoredColumn } from "./catalog.js";

/** What the definition of a column of geometry or geography says that it holds. */
export interface GeometryType {
  readonly binding: GeometryBinding;
  /** Undefined if it takes any. */
  readonly layout: Layout | undefined;
  /** Undefined if it takes any. */
  readonly srid: number | undefined;
}

/** What curves and surfaces are read as. */
// biome-ignore format: a table
const STRAIGHTENED: Readonly<Record<string, GeometryBinding>> = {
  CircularString: "LineString", CompoundCurve: "LineString", MultiCurve: "MultiLineString", CurvePolygon: "Polygon",
  Triangle: "Polygon", MultiSurface: "MultiPolygon", PolyhedralSurface: "MultiPolygon", Tin: "MultiPolygon",
};

/** Undefined for a column of another type. */
export function geometryTypeOf({ type, declared }: StoredColumn): GeometryType | undefined {
  if (type !== "geometry" && type !== "geography") return undefined;
  const [, name = "", ordinates, srid] = /\(([A-Za-z]+?)(Z?M?)(?:,(\d+))?\)$/.exec(declared) ?? [];
  return {
    binding: GEOMETRY_TYPES.find((each) => each === name) ?? STRAIGHTENED[name] ?? "Geometry",
    layout: ordinates === undefined ? undefined : (`XY${ordinates}` as Layout),
    srid: srid === undefined ? undefined : Number(srid),
  };
}
