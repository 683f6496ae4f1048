import "@geo/referencing/epsg";
import { findMathTransform, useProj4 } from "@geo/referencing";

if (globalThis.document) useProj4((await import("proj4")).default);

// Only proj4 has Miller's projection.
export default ["EPSG:3005", "ESRI:54003"].map((crs) =>
  findMathTransform("EPSG:4269", crs).transform([-123.1, 49.3]).map(Math.round),
);
