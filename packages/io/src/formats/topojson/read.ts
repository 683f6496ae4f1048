import { createPacer } from "@geo/feature";
import { type FeatureRecord, LayerSurvey } from "@geo/feature/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import type { BatchLayer, Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { isWGS84, readCRSMember, wgs84 } from "../../core/json/crs-member.js";
import { isObject } from "../../core/json/json-value.js";
import { failureIn } from "../../core/json/survey-failure.js";
import type { TextSource } from "../../core/text/text-source.js";
import type { TopoJSONReadOptions } from "./options.js";
import { ShapeBuilder } from "./shape-builder.js";
import { parseTopology, type Topology } from "./topology.js";

type Warn = (problem: string) => void;

/** Reads a whole topology into memory. Each of its objects is a layer. */
export async function readTopology(
  input: FormatInput,
  text: TextSource,
  options: TopoJSONReadOptions & ReadContext,
): Promise<Dataset> {
  const { name: file, size } = input.file;
  const warn = (problem: string): void => input.warn(`${file}: ${problem}`);
  const pacer = createPacer(options, size);
  const topology = await parseTopology(text, pacer, warn);
  const crs = options.crs ?? crsOf(topology, warn);
  const builder = new ShapeBuilder(topology, file, options.unstitch !== false && crs !== undefined && isWGS84(crs));
  const layers: BatchLayer[] = [];
  for (const [name, object] of topology.objects) {
    builder.place = `object ${name}`;
    const isCollection = isObject(object) && object.type === "GeometryCollection";
    const survey = new LayerSurvey(failureIn(file), options.inferDates);
    const records: FeatureRecord[] = [];
    for (const member of isCollection ? builder.list(object.geometries) : [object]) {
      builder.place = `object ${name}, geometry ${records.length + 1}`;
      const record = toRecord(member, builder);
      survey.observe(record);
      records.push(record);
      if (pacer.isDue()) await pacer.pause(size);
    }
    const schema = survey.toSchema(name.trim() || input.baseName, crs, warn);
    layers.push({
      schema,
      scanBatches: ({ properties }) => survey.toBatches(schema, records, properties),
      count: () => records.length,
    });
  }
  return { layers, isReadOnly: true };
}

function toRecord(member: unknown, builder: ShapeBuilder): FeatureRecord {
  const geometry = builder.build(member);
  const { id, properties } = member as Record<string, unknown>;
  const members = properties ?? {};
  if (!isObject(members)) builder.fail("properties must be an object");
  const values = Object.values(members);
  const integers = values.map((value) => typeof value === "bigint" || Number.isSafeInteger(value));
  return { id, names: Object.keys(members), values, integers, geometry, geometryType: geometry?.type };
}

/** TopoJSON names no CRS, and is often in pixels; so WGS 84 is assumed only where the coordinates could be degrees. */
function crsOf(topology: Topology, warn: Warn): CoordinateReferenceSystem | undefined {
  const { arcs, objects, crs, scale, translate } = topology;
  if (crs !== undefined) return readCRSMember(crs, warn);
  const fits = (value: number, i: number): boolean => Math.abs(value) <= (i % 2 === 0 ? 360.001 : 90.001);
  function pointsFit(object: unknown): boolean {
    if (!isObject(object)) return true;
    if (Array.isArray(object.geometries)) return object.geometries.every(pointsFit);
    const positions = object.type === "MultiPoint" ? object.coordinates : [object.coordinates];
    const fitsAt = (position: unknown): boolean =>
      !Array.isArray(position) || position.slice(0, 2).every((n, i) => fits(Number(n) * scale[i] + translate[i], i));
    return !Array.isArray(positions) || positions.every(fitsAt);
  }
  if (arcs.every((arc) => arc.every(fits)) && [...objects.values()].every(pointsFit)) return wgs84();
  warn('the coordinates are not longitude and latitude, so there is no CRS until the "crs" option gives one');
  return undefined;
}
