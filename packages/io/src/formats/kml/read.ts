import { createPacer } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import { RecordSurvey, type TextRecord } from "../../core/column/record-survey.js";
import type { Declared } from "../../core/column/text-column.js";
import { TRACK_PLACE, TRACK_POINTS } from "../../core/column/track-points.js";
import type { Dataset, FileLayer, FormatInput, ReadContext } from "../../core/format.js";
import { wgs84 } from "../../core/json/crs-member.js";
import { checkChoice } from "../../core/table/options.js";
import { type Documents, openDocuments } from "./documents.js";
import type { KMLReadOptions } from "./options.js";
import { OWN_PREFIX, TEXT_FIELDS, TIME_FIELDS, trackPointsOf } from "./placemark.js";
import { Walk } from "./walk.js";

/** The placemarks of a layer. */
interface Group {
  readonly survey: RecordSurvey;
  /** The ids of the Schemas that they name. */
  readonly schemas: Set<string>;
}

/** Opens KML or KMZ, with one pass for its folders and fields. */
export async function openKML(input: FormatInput, options: KMLReadOptions & ReadContext): Promise<Dataset> {
  const file = input.file.name;
  const warn = (problem: string): void => input.warn(`${file}: ${problem}`);
  checkChoice("folders", options.folders, ["field", "layers"], file);
  const isSplit = options.folders === "layers";
  const documents = await openDocuments(input, options);
  const walk = new Walk(documents, input.warn);
  const groups = new Map<string, Group>();
  const points = new RecordSurvey(file);
  const pacer = createPacer(options, documents.open(documents.names[0]).source.size);
  const folders = new Set<string>();
  for (const [placemark, folder] of walk.placemarks()) {
    const key = isSplit ? folder : "";
    const group = groups.get(key) ?? { survey: new RecordSurvey(file), schemas: new Set<string>() };
    groups.set(key, group);
    if (placemark.schema !== undefined && !group.schemas.has(placemark.schema)) {
      group.schemas.add(placemark.schema);
      for (const name of walk.schemas.get(placemark.schema)?.keys() ?? []) group.survey.column(name);
    }
    group.survey.observe(placemark);
    if (folders.size < 2) folders.add(folder);
    for (const point of trackPointsOf(placemark, 0)) points.observe(point);
    if (pacer.isDue()) await pacer.pause(documents.names.length > 1 ? 0 : walk.bytesRead);
  }
  if (groups.size === 0) groups.set("", emptyGroup(walk, file));
  remarksOn(walk, documents).forEach(warn);

  const common = { crs: options.crs ?? wgs84(), inferDates: options.inferDates, warn };
  const layerNames = new FreeNames([]);
  function layerOf([key, { survey, schemas }]: [string, Group]): FileLayer {
    const declared = typesIn(walk, schemas);
    let folderField = !isSplit && folders.size > 1 ? "folder" : undefined;
    while (folderField && survey.has(folderField)) folderField = OWN_PREFIX + folderField;
    if (folderField) survey.column(folderField);
    function* scan(): Generator<TextRecord, void> {
      for (const [placemark, folder] of new Walk(documents, input.warn, isSplit ? key : undefined).placemarks()) {
        if (folderField && folder) placemark.fields.set(folderField, folder);
        yield placemark;
      }
    }
    // Other programs give the Document the name of a file, or none that tells anything.
    const title = walk.hasOwnStyle ? walk.title : undefined;
    const [onlyFolder] = folders;
    return survey.toLayer({
      ...common,
      name: layerNames.take((isSplit ? key : !folderField && onlyFolder) || title || input.baseName),
      leading: ["name", "description"],
      typeOf: (field) => declared.get(field) ?? ownType(field),
      scan,
    });
  }
  function* scanPoints(): Generator<TextRecord, void> {
    let number = 0;
    for (const [placemark] of new Walk(documents, input.warn).placemarks()) {
      if (placemark.tracks.length > 0) yield* trackPointsOf(placemark, number++);
    }
  }

  const layers = Array.from(groups, layerOf);
  const unlisted = points.count > 0 ? [layerNames.take(TRACK_POINTS)] : [];
  for (const name of unlisted) {
    const typeOf = (field: string): Declared | undefined => (field === "track_name" ? "String" : undefined);
    layers.push(points.toLayer({ ...common, name, geometry: "Point", leading: TRACK_PLACE, typeOf, scan: scanPoints }));
  }
  const isPlain = walk.hasOwnStyle && !walk.hasMore && !documents.hasOthers && folders.size < 2 && layers.length === 1;
  return { layers, unlisted, wouldLose: isPlain ? undefined : "what features do not hold, such as styles and folders" };
}

/** A file without placemarks has the fields of its Schemas. */
function emptyGroup({ schemas }: Walk, file: string): Group {
  const survey = new RecordSurvey(file);
  for (const fields of schemas.values()) for (const name of fields.keys()) survey.column(name);
  return { survey, schemas: new Set(schemas.keys()) };
}

/** Where Schemas disagree about a field, text or else a Double holds both. */
function typesIn({ schemas }: Walk, used: ReadonlySet<string>): Map<string, Declared> {
  const types = new Map<string, Declared>();
  for (const id of used) {
    for (const [name, type] of schemas.get(id) ?? []) {
      const both = [type, types.get(name) ?? type];
      const areNumbers = both.every((each) => each === "Integer" || each === "Double");
      types.set(name, both[0] === both[1] ? type : areNumbers ? "Double" : "Text");
    }
  }
  return types;
}

function ownType(field: string): Declared | undefined {
  const name = field.replace(OWN_PREFIX, "");
  if (name === "id") return undefined;
  return TEXT_FIELDS.includes(name) ? "String" : TIME_FIELDS.includes(name) ? "Text" : undefined;
}

function remarksOn({ links, overlays, visited }: Walk, { names }: Documents): string[] {
  const unread = names.filter((name) => !visited.has(name));
  const more = (count: number): string => (count > 1 ? ` and ${count - 1} more` : "");
  return [
    links.count > 0 &&
      `network links are not followed, so what is behind ${JSON.stringify(links.first)}${more(links.count)} is missing`,
    overlays > 0 && `overlays are pictures, and are left out (it has ${overlays})`,
    unread.length > 0 && `no link leads from ${names[0]} to ${unread[0]}${more(unread.length)}, so that is not read`,
  ].filter((remark) => remark !== false);
}
