import type { Zones } from "@geo/analysis/internal";
import { type Binding, type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { DEFAULT_GEOMETRY_ATTRIBUTE_NAME } from "../builder/grid-feature-builder.js";
import type { Area, GridMode } from "../mask/region.js";

/** Which cells of a system are wanted. */
export interface CellPlan {
  readonly crs: CoordinateReferenceSystem;
  readonly resolution: number;
  readonly geometry: "polygon" | "center";
  readonly maxCells: number | undefined;
  /** Valid areas in the system's CRS. Without a region, the cells are those around the data. */
  readonly region?: { readonly areas: readonly Area[]; readonly mode: GridMode; readonly regionName: "box" | "mask" };
}

/** Makes the zones of a plan, which may total only what lies in its region. */
export type ZonesMaker = (insideMask: boolean) => Zones;

/** The type of a system's cells. */
export function cellType(geometry: Binding, crs: CoordinateReferenceSystem, id: Binding): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder()
    .setName("grid")
    .add(DEFAULT_GEOMETRY_ATTRIBUTE_NAME, geometry, { crs });
  return builder.add("id", id).add("code", "String").buildFeatureType();
}
