import { createPacer, type GeometryBinding, type TaskOptions } from "@geo/feature";
import { toJsonText } from "@geo/feature/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { readStoredCRS } from "../../core/binary/stored-crs.js";
import { RecordSurvey, type TextRecord } from "../../core/column/record-survey.js";
import type { Declared } from "../../core/column/text-column.js";
import type { Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { isObject } from "../../core/json/json-value.js";
import { openText, type TextSource } from "../../core/text/text-source.js";
import { FeatureSet } from "./feature-set.js";
import { declaredFields, textsOf } from "./fields.js";
import { type Members, toGeometry } from "./shape.js";

type Warn = (problem: string) => void;

const BINDINGS = new Map<unknown, GeometryBinding>([
  ["esriGeometryPoint", "Point"],
  ["esriGeometryMultipoint", "MultiPoint"],
  ["esriGeometryPolyline", "MultiLineString"],
  ["esriGeometryPolygon", "MultiPolygon"],
  ["esriGeometryEnvelope", "Polygon"],
]);
/** Esri's older codes for Web Mercator, and the one that began as a joke. */
const WEB_MERCATOR: readonly unknown[] = [102100, 102113, 900913];

/** What a pass over a feature set finds. */
interface Findings {
  readonly survey: RecordSurvey;
  readonly members: Members;
  /** The fields that have a value in quotes, which makes them text unless they are declared. */
  readonly quoted: ReadonlySet<string>;
  readonly binding: GeometryBinding | undefined;
  readonly reference: unknown;
}

/** Opens an ArcGIS feature set, with one pass to check its values against its fields. */
export async function openEsriJSON(
  input: FormatInput,
  options: ReadContext & { readonly inferDates?: boolean },
): Promise<Dataset> {
  const warn = (problem: string): void => input.warn(`${input.file.name}: ${problem}`);
  const text = await openText(input.file, options, input.warn);
  const { survey, members, quoted, binding, reference } = await surveySet(text, options, warn);
  if (String(members.exceededTransferLimit) === "true") {
    warn(
      "this is only a part of what the server has, and so is any total of it, since its exceededTransferLimit is set",
    );
  }
  const declared = declaredFields(members);
  const geometry = binding ?? BINDINGS.get(members.geometryType) ?? null;
  function* scan(): Generator<TextRecord, void> {
    for (const { attributes, shape } of new FeatureSet(text, warn).features()) {
      yield { geometry: shape ? toGeometry(shape, members) : null, fields: textsOf(attributes, declared) };
    }
  }
  const layer = survey.toLayer({
    name: input.baseName,
    crs: geometry ? (options.crs ?? crsOf(reference, warn)) : undefined,
    geometry,
    leading: [...declared.keys()],
    inferDates: options.inferDates,
    typeOf: (field) => declared.get(field) ?? (quoted.has(field) ? "Text" : undefined),
    scan,
    warn,
  });
  return { layers: [layer], isReadOnly: true };
}

/** `known` has the fields, where an earlier pass found them after the features. */
async function surveySet(
  text: TextSource,
  options: TaskOptions,
  warn: Warn,
  known?: Map<string, Declared>,
): Promise<Findings> {
  const set = new FeatureSet(text, warn);
  const { members, json } = set;
  const survey = new RecordSurvey(text.source.name);
  const pacer = createPacer(options, text.source.size);
  const quoted = new Set<string>();
  let declared = known;
  let binding: GeometryBinding | undefined;
  let reference: unknown;
  for (const { attributes, shape } of set.features()) {
    declared ??= declaredFields(members);
    for (const [name, value] of Object.entries(attributes)) {
      survey.column(name);
      if (typeof value === "string") quoted.add(name);
    }
    survey.observe({ geometry: null, fields: textsOf(attributes, declared) });
    if (shape?.type) binding = shape.type === (binding ?? shape.type) ? shape.type : "Geometry";
    const own = shape?.members.spatialReference;
    reference ??= own;
    if (own && keyOf(own) !== keyOf(reference)) {
      json.fail(`its spatialReference is ${keyOf(own)}, but an earlier one is ${keyOf(reference)}`, "UNSUPPORTED");
    }
    if (pacer.isDue()) await pacer.pause(json.window.bytesRead);
  }
  const fields = declaredFields(members);
  if (declared && declared.size < fields.size) return surveySet(text, options, warn, fields);
  for (const name of fields.keys()) survey.column(name);
  return { survey, members, quoted, binding, reference: reference ?? members.spatialReference };
}

function keyOf(reference: unknown): string {
  const { latestWkid, wkid, wkt } = isObject(reference) ? reference : ({} as Members);
  const code = latestWkid ?? wkid;
  return toJsonText(WEB_MERCATOR.includes(code) ? 3857 : (code ?? wkt)).slice(0, 2000);
}

/** A wkid is EPSG's code or Esri's own, and does not say which. */
function crsOf(reference: unknown, warn: Warn): CoordinateReferenceSystem | undefined {
  const { latestWkid, wkid, wkt, wkt2 } = isObject(reference) ? reference : ({} as Members);
  const codes = [latestWkid, wkid].flatMap((code) =>
    code ? [toJsonText(WEB_MERCATOR.includes(code) ? 3857 : code)] : [],
  );
  const candidates = [
    ...codes.flatMap((code) => ["EPSG", "ESRI"].map((authority) => ({ authority, code: code.replaceAll('"', "") }))),
    ...[wkt2, wkt].flatMap((text) => (typeof text === "string" ? [{ wkt: text }] : [])),
  ];
  let problem = 'it has no spatialReference; the layer has no CRS until the "crs" option gives one';
  for (const candidate of candidates) {
    const crs = readStoredCRS(candidate, (found) => {
      problem = found;
    });
    if (crs) return crs;
  }
  warn(problem);
  return undefined;
}
