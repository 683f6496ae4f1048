import { geometryAt } from "@geo/feature/batch";
import { GeometryColumnBuilder } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import { viewOf } from "../../core/storage/byte-source.js";
import { BlobDecoder } from "./geometry-blob.js";
import type { Database } from "./sqlite/database.js";

/** Defines the functions that the standard's triggers call, past and present, and that views may call too. */
export function defineSpatialFunctions(database: Database): void {
  const decoder = new BlobDecoder(() => ({}));
  const column = new GeometryColumnBuilder();
  function define(name: string, compute: (geometry: Geometry, blob: Uint8Array) => number | string | null): void {
    database.define(name, 1, (blob) => {
      if (!(blob instanceof Uint8Array)) return null;
      decoder.add(blob, column);
      return compute(geometryAt(column.finish(), 0) as Geometry, blob);
    });
  }
  for (const [i, side] of ["MinX", "MinY", "MaxX", "MaxY"].entries()) {
    define(`ST_${side}`, (geometry) => (geometry.isEmpty() ? null : geometry.getBounds().toBBox()[i]));
  }
  define("ST_IsEmpty", (geometry) => Number(geometry.getBounds().isEmpty()));
  define("ST_GeometryType", (geometry) => geometry.type.toUpperCase());
  define("ST_SRID", (_, blob) => viewOf(blob).getInt32(4, (blob[3] & 1) === 1));
  database.define("GPKG_IsAssignable", 2, (expected, actual) => {
    const [to, from] = [expected, actual].map((name: unknown): string => String(name).toUpperCase());
    return Number(to === from || to === "GEOMETRY" || (to.endsWith("COLLECTION") && from.startsWith("MULTI")));
  });
}
