import { createPacer, type ScanHints } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { type FeatureRecord, LayerSurvey } from "@geo/feature/internal";
import type { Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { readCRSMember, wgs84 } from "../../core/json/crs-member.js";
import { isEsriJSON } from "../../core/json/esri-signs.js";
import { failureIn } from "../../core/json/survey-failure.js";
import { openText } from "../../core/text/text-source.js";
import { FeatureReader } from "./feature-reader.js";
import type { GeoJSONReadOptions } from "./options.js";
import { signOfMore } from "./partial-download.js";

/** Opens GeoJSON or GeoJSONSeq with one pass for the schema, which skips the coordinates. */
export async function openGeoJSON(
  input: FormatInput,
  options: GeoJSONReadOptions & ReadContext,
  isSequence: boolean,
): Promise<Dataset> {
  const file = input.file.name;
  const warn = (problem: string): void => input.warn(`${file}: ${problem}`);
  const text = await openText(input.file, options, input.warn);
  if (!isSequence && isEsriJSON(text)) return input.openAs("esrijson");
  const reader = new FeatureReader(text, false, warn);
  const survey = new LayerSurvey(failureIn(file), options.inferDates);
  const pacer = createPacer(options, input.file.size);
  for (const record of reader.records()) {
    survey.observe(record);
    if (pacer.isDue()) await pacer.pause(reader.bytesRead);
  }
  if (reader.isTopology) return input.openAs("topojson");
  if (reader.texts === 0 && !isSequence) throw new FormatError("DAMAGED", "the file is empty", { file });

  const isAssumed = options.crs === undefined && reader.crs === undefined;
  const crs = isAssumed ? wgs84() : (options.crs ?? readCRSMember(reader.crs, warn));
  const schema = survey.toSchema(reader.name?.trim() || input.baseName, crs, warn);
  function scanBatches({ bbox, properties, lends }: ScanHints): Iterable<FeatureBatch> {
    const withCoordinates = bbox !== undefined || (properties?.includes(schema.getDescriptor(0).localName) ?? true);
    const records = new FeatureReader(text, withCoordinates, warn).records();
    return survey.toBatches(schema, isAssumed ? doubtingDegrees(records, warn) : records, properties, lends);
  }
  const foreign = reader.foreignMember === undefined ? undefined : JSON.stringify(reader.foreignMember.slice(0, 60));
  if (foreign) warn(`features have members outside their properties, such as ${foreign}, which are skipped`);
  const members = Object.fromEntries(reader.collectionMembers);
  const memberNames = [...reader.collectionMembers.keys()]
    .slice(0, 10)
    .map((name) => JSON.stringify(name.slice(0, 60)));
  const sign = signOfMore(Object.fromEntries(reader.lastMembers), survey.count);
  const remarks = [
    sign && `this is only a part of what the server has, and so is any total of it, since ${sign}`,
    memberNames.length > 0 && `the collection's own ${memberNames.join(", ")} will not go with its features`,
  ].filter(Boolean);
  if (remarks.length > 0) warn(remarks.join("; "));
  return {
    layers: [{ schema, scanBatches, count: (): number => survey.count, keepsIds: survey.hasIds }],
    writeOptions: { keepCRS: true, allIds: survey.hasIds, members },
    wouldLose: foreign ? `its features' ${foreign} members` : crs ? undefined : "its crs member",
  };
}

/** Whether a geometry starts where no longitude and latitude can be, also allowing for longitudes up to 360. */
function isBeyondDegrees(geometry: FeatureRecord["geometry"]): boolean {
  if (geometry === null || geometry.type === "GeometryCollection") return false;
  const flat = geometry.flatCoordinates;
  return flat.length > 0 && (Math.abs(flat[0]) > 360.001 || Math.abs(flat[1]) > 90.001);
}

function* doubtingDegrees(records: Iterable<FeatureRecord>, warn: (problem: string) => void): Iterable<FeatureRecord> {
  for (const record of records) {
    if (isBeyondDegrees(record.geometry)) {
      warn('some coordinates are not longitude and latitude; if the file is in another CRS, set the "crs" option');
    }
    yield record;
  }
}
