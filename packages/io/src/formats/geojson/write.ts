import type { SimpleFeature, SimpleFeatureCollection } from "@geo/feature";
import type { FeatureBatch, GeometryColumn } from "@geo/feature/batch";
import { GeometryColumnBuilder, toGeoJSONCRS, toJsonText } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { checkPrecision } from "../../core/decimal/precision.js";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { idEncoder } from "../../core/json/feature-id.js";
import { Losses } from "../../core/write/losses.js";
import { toLonLat } from "../../core/write/to-lon-lat.js";
import { GeometryPrinter } from "./geometry-printer.js";
import type { GeoJSONWriteOptions } from "./options.js";
import { propertiesEncoder } from "./properties-encoder.js";

/** Rounding leaves real files with longitudes such as 180.00000000000006. */
const DEGREES_SLACK = 1e-6;

/** The text round the features, and round the members of each. */
interface Framing {
  readonly head: string;
  readonly first: string;
  readonly next: string;
  readonly close: string;
  readonly tail: string;
}

/** Writes a FeatureCollection or a sequence, with one feature on each line. */
export function createGeoJSONWriter(
  output: FormatOutput,
  features: SimpleFeatureCollection,
  options: GeoJSONWriteOptions,
  isSequence: boolean,
): BatchWriter {
  const { file: sink, name: file } = output;
  const { schema } = features;
  const { crs } = schema;
  const warn = (problem: string): void => output.warn(`${file}: ${problem}`);
  checkPrecision(options, file);
  const kept = options.keepCRS ? toGeoJSONCRS(crs) : undefined;
  if (kept && isSequence) warn("each feature names its CRS, but other programs take a sequence to be in WGS 84");
  if (!crs && schema.geometryDescriptor) {
    warn(
      "the features have no CRS, so their coordinates are written as they are, and readers will take them for WGS 84",
    );
  }

  const losses = new Losses();
  const place = toLonLat(features, options, file, (problem, feature) =>
    feature ? losses.add(problem, feature) : warn(problem),
  );
  const encodeId = idEncoder(schema, options.allIds ?? false);
  const encodeProperties = propertiesEncoder(schema, losses, warn);
  const printer = new GeometryPrinter(sink, options.precision);
  const members = printMembers(options, file);
  if (members && isSequence) warn('a sequence has no place for the "members" option');
  const crsMember = kept ? `"crs":${JSON.stringify(kept)},` : "";
  const framing = framingOf(output, isSequence ? crsMember : crsMember + members, isSequence);
  let opening = framing.first;
  sink.writeText(framing.head);

  /** The geometries as the file is to have them. */
  function geometriesOf(batch: FeatureBatch): GeometryColumn | undefined {
    if (!schema.geometryDescriptor) return undefined;
    if (!place) return batch.geometries();
    const builder = new GeometryColumnBuilder();
    const [geometryAt, featureAt] = [batch.values(schema.geometryIndex), batch.cursor([])];
    for (let row = 0; row < batch.length; row++) {
      const geometry = geometryAt(row) as Geometry | null;
      builder.add(geometry && place(geometry, featureAt(row)));
    }
    return builder.finish();
  }

  function writeGeometry(column: GeometryColumn, row: number, feature: SimpleFeature): void {
    printer.print(column, row);
    if (printer.hadNonFinite) {
      const where = { file, place: `feature ${feature.id}` };
      throw new FormatError("CANNOT_HOLD", "a coordinate is NaN or infinite, which JSON cannot hold", where);
    }
    if (printer.hadM) losses.add("GeoJSON has no M values, so they are dropped", feature);
    if (!kept && (printer.reachX > 180 + DEGREES_SLACK || printer.reachY > 90 + DEGREES_SLACK)) {
      losses.add("coordinates lie outside the longitudes and latitudes that GeoJSON allows", feature);
    }
  }

  return {
    writeBatch(batch: FeatureBatch): void {
      const geometries = geometriesOf(batch);
      const propertiesAt = encodeProperties(batch);
      const featureAt = batch.cursor([]);
      for (let row = 0; row < batch.length; row++) {
        const feature = featureAt(row);
        const id = encodeId(feature.id);
        const idMember = id === undefined ? "" : `"id":${id},`;
        sink.writeText(`${opening}${idMember}"properties":${propertiesAt(row, feature)},"geometry":`);
        if (geometries?.types[row]) writeGeometry(geometries, row, feature);
        else sink.writeText("null");
        sink.writeText(framing.close);
        opening = framing.next;
      }
    },
    finish(): void {
      sink.writeText(framing.tail);
      losses.report(output);
    },
  };
}

function printMembers({ members = {} }: GeoJSONWriteOptions, file: string): string {
  checkKind("members", members, "an object");
  const own = ["type", "name", "crs", "features"].find((name) => Object.hasOwn(members, name));
  if (own !== undefined) {
    throw new FormatError("INVALID_OPTION", `the "members" option cannot set "${own}"`, { file, option: "members" });
  }
  const text = toJsonText(members).slice(1, -1);
  return text && `${text},`;
}

function framingOf({ extension, layerName }: FormatOutput, members: string, isSequence: boolean): Framing {
  const opening = '{"type":"Feature",';
  if (isSequence) {
    // RFC 8142 puts a record separator before each text.
    const first = `${extension === ".geojsons" ? "\x1e" : ""}${opening}${members}`;
    return { head: "", first, next: first, close: "}\n", tail: "" };
  }
  const head = `{"type":"FeatureCollection","name":${JSON.stringify(layerName)},${members}"features":[`;
  return { head, first: `\n${opening}`, next: `,\n${opening}`, close: "}", tail: "\n]}\n" };
}
