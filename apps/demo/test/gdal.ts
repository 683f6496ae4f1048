import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, scratchFolder } from "@geo/testing";

/** The files that GDAL makes of some GeoJSON, by name. */
export function filesFromGDAL(name, features, ...flags) {
  const source = join(scratchFolder(), "source.geojson");
  writeFileSync(source, JSON.stringify({ type: "FeatureCollection", features }));
  const folder = scratchFolder();
  run("ogr2ogr", [join(folder, name), source, "-nln", name.split(".")[0], ...flags]);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))]));
}

/** A file as GDAL reads it, as GeoJSON in the file's own CRS. */
export function readWithGDAL(path, ...flags) {
  const source = path.endsWith(".zip") ? `/vsizip/${path}` : path;
  return JSON.parse(run("ogr2ogr", ["-f", "GeoJSON", "/vsistdout/", source, ...flags]));
}

export function feature(properties, type, coordinates) {
  return { type: "Feature", properties, geometry: { type, coordinates } };
}
