import { equal, ok } from "node:assert/strict";
import { type SimpleFeature, signedRingArea } from "@geo/feature";
import { race } from "../harness/measure.js";
import { GEO, gdalVersion, MAPSHAPER } from "../harness/programs.js";
import type { Row } from "../harness/row.js";
import { type Job, MAX_MEGABYTES, sumOver, withFeatures, writer } from "./job.js";

const COUNT = 200_000;

interface Conversion {
  readonly name: string;
  readonly work: string;
  readonly from: "shp" | "geojson";
  readonly to: "shp" | "geojson";
  readonly crs?: string;
  /** How many times as fast as a peer we should be. */
  readonly targets: { readonly ogr2ogr?: number; readonly mapshaper?: number };
}

const CONVERSIONS: Conversion[] = [
  { name: "convert-utm", work: "shapefile to UTM", from: "shp", to: "shp", crs: "EPSG:32755", targets: { ogr2ogr: 2 } },
  { name: "convert-to-geojson", work: "shapefile to GeoJSON", from: "shp", to: "geojson", targets: { mapshaper: 1.5 } },
  { name: "convert-to-shp", work: "GeoJSON to shapefile", from: "geojson", to: "shp", targets: { mapshaper: 1.2 } },
];

export const CONVERT_JOBS: Job[] = CONVERSIONS.map(({ name, work, from, to, crs }) => ({
  name,
  work: `\`geo convert\`: 200k polygons, ${work}`,
  outputFile: `parcels.${to}`,
  async command(inputs, scale) {
    const input = await inputs.polygons(scale * COUNT, from);
    return (output) => [...GEO, "convert", input, output, ...(crs ? ["--to-crs", crs] : [])];
  },
  async checkComplete(output, scale) {
    equal(await sumOver(output, (parcel) => parcel.getDefaultGeometry()?.getNumPoints() ?? 0), 25 * scale * COUNT);
  },
}));

export const CONVERT_ROWS: Row[] = CONVERSIONS.map(({ name, from, crs, targets }, i) => ({
  name,
  async run({ inputs, runs }) {
    const job = CONVERT_JOBS[i];
    const input = await inputs.polygons(COUNT, from);
    const [toMapshaper, toGDAL] = crs
      ? [
          ["-proj", crs],
          ["-t_srs", crs],
        ]
      : [[], []];
    const contenders = [
      writer(inputs, ["geo", job.outputFile], await job.command(inputs, 1)),
      writer(inputs, ["mapshaper", job.outputFile], (output) => [...MAPSHAPER, input, ...toMapshaper, "-o", output]),
    ];
    if (gdalVersion()) {
      contenders.push(writer(inputs, ["gdal", job.outputFile], (output) => ["ogr2ogr", ...toGDAL, output, input]));
    }
    const [ours, ...others] = await race(runs, contenders);

    await job.checkComplete(ours.output, 1);
    // A millimetre, or the digits that GDAL leaves out of GeoJSON.
    for (const { output } of others) await checkAgreement(ours.output, output, crs ? 1e-3 : 1e-12);
    return (["mapshaper", "ogr2ogr"] as const).map((peer, j) => {
      const faster = targets[peer];
      const target = faster === undefined ? undefined : { faster };
      return { work: job.work, ours, peer, theirs: others[j], target, maxMegabytes: MAX_MEGABYTES };
    });
  },
}));

/** Compares every attribute and every vertex of two files. */
function checkAgreement(ourPath: string, theirPath: string, tolerance: number): Promise<void> {
  return withFeatures(ourPath, (ours) =>
    withFeatures(theirPath, (features) => {
      const theirs = features[Symbol.iterator]();
      for (const own of ours) {
        const other: SimpleFeature | undefined = theirs.next().value;
        const place = `${theirPath}, ${own.id}`;
        ok(other, `${place} is missing`);
        for (const name of ["parcel", "name", "use", "value"]) {
          ok(own.getAttribute(name) === other.getAttribute(name), `${place}: ${name} differs`);
        }
        const [a, b] = [ringOf(own), ringOf(other)];
        const isSame = a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance);
        ok(isSame, `${place}: the vertices differ`);
      }
      ok(theirs.next().done, `${theirPath} has more features`);
    }),
  );
}

/** The coordinates of a parcel, anticlockwise. */
function ringOf(parcel: SimpleFeature): number[] {
  const geometry = parcel.getDefaultGeometry();
  ok(geometry?.type === "Polygon" || geometry?.type === "MultiPolygon");
  const flat = Array.from(geometry.flatCoordinates);
  if (signedRingArea(flat, 0, flat.length, 2) > 0) return flat;
  return flat.map((_, i) => flat[flat.length - 1 - (i ^ 1)]);
}
