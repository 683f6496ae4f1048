import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, run, scratchFolder } from "@geo/testing";
import { expect, it } from "vitest";
import { readPath } from "../text-layers.js";

function readThroughGDAL(type, ...shapes) {
  const [csv, gpkg] = ["a.csv", "a.gpkg"].map((name) => join(scratchFolder(), name));
  writeFileSync(csv, `WKT,n\n${shapes.map((wkt) => `"${wkt}",1\n`).join("")}`);
  run("ogr2ogr", ["-nlt", type, "-select", "n", gpkg, csv]);
  return readPath(gpkg);
}

describeWith(["gdal"], "curves and surfaces that GDAL wrote", () => {
  it("are plain shapes, with no warning, where their edges are straight", async () => {
    const wkt =
      "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 9 0), (9 0, 9 9, 0 0)), (5 1, 8 4, 8 1, 5 1)), EMPTY)";
    const { types, rows, warnings } = await readThroughGDAL("MULTISURFACE", wkt);
    expect([types, warnings]).toEqual(["geom:MultiPolygon,n:String", []]);
    expect(rows[0][0]).toBe("MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1)))");
  });

  it("have chords for their arcs, with a warning", async () => {
    const { features, warnings } = await readThroughGDAL(
      "GEOMETRY",
      "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)))",
      "TIN Z (((0 0 1, 0 2 1, 2 2 1, 0 0 1)))",
    );
    const areas = features.map((feature) => feature.getDefaultGeometry().getArea());
    expect(areas).toEqual([expect.closeTo(Math.PI / 2, 2), 2]);
    expect(warnings).toEqual([expect.stringContaining("arcs were read as chords")]);
  });
});
