import {
  ContentFeatureSource,
  type SimpleFeature,
  type SimpleFeatureCollection,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { type FeatureBatch, readBatches, withFeatures } from "@geo/feature/batch";
import { ID_KIND } from "@geo/feature/internal";
import type { FormatOutput } from "../format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import { idEncoder } from "../json/feature-id.js";
import type { WriteOptions } from "./write-options.js";

/** The features, with their ids as one more attribute. */
export function withIdAttribute(
  features: SimpleFeatureCollection,
  name: string,
  file: string,
): SimpleFeatureCollection {
  const { typeName, attributeDescriptors, userData } = features.schema;
  if (features.schema.indexOf(name) >= 0) {
    const problem = `the "idAttribute" option names ${JSON.stringify(name)}, which is an attribute already`;
    throw new FormatError("INVALID_OPTION", problem, { file, option: "idAttribute" });
  }
  const builder = new SimpleFeatureTypeBuilder().setName(typeName).setUserData(userData);
  builder.addAll(attributeDescriptors).add(name, "String");
  const geometry = features.schema.geometryDescriptor;
  if (geometry) builder.setDefaultGeometry(geometry.localName);
  const schema = builder.buildFeatureType();
  function* scanBatches(): Generator<FeatureBatch, void> {
    for (const batch of readBatches(features)) {
      const values = Array.from({ length: batch.length }, (_, row) => batch.id(row));
      yield batch.withColumns(schema, [...attributeDescriptors.keys(), { kind: "value", values }]);
    }
  }
  return new ContentFeatureSource(
    withFeatures({ schema, scanBatches, bounds: () => features.getBounds() }),
  ).getFeatures();
}

/** The ids that features get when they are given none, and those that count the records of another layer. */
const MADE_UP = /^fid-|\.\d+$/;
/** What programs call a key that only numbers the rows. */
const ROW_NUMBER = /^(fid|ogc_fid|objectid|oid|_?rowid_?)$/i;

/**
 * A check that warns of the first id or key that the output will not have and that no attribute repeats. Often it is
 * the only means of joining a table to the shapes. Ids that only count the features, or were made up, say nothing.
 */
export function watchIds(
  schema: SimpleFeatureType,
  output: FormatOutput,
  { keepsIds, keepsKeys, writeOptions }: KnownFormat,
  { allIds }: WriteOptions,
): ((batch: FeatureBatch) => void) | undefined {
  const { primaryKey, [ID_KIND]: kind } = schema.userData;
  // A format with that option leaves out ids such as roads.12 unless it is set.
  const holdsKeys = keepsKeys || (keepsIds && (allIds || !writeOptions.includes("allIds")));
  const key = typeof primaryKey === "string" && !holdsKeys ? primaryKey : undefined;
  if (keepsIds && key === undefined) return undefined;
  const encode = idEncoder(schema, false);
  let position = 0;
  let hasWarned = false;
  function lostOf(id: string): string | undefined {
    if (encode(id) !== undefined) return keepsIds || (kind === undefined && MADE_UP.test(id)) ? undefined : id;
    const number = id.slice(schema.typeName.length + 1);
    return key === undefined || (ROW_NUMBER.test(key) && Number(number) === position) ? undefined : number;
  }
  function check(feature: SimpleFeature, lost: string): void {
    const repeats = (value: unknown): boolean =>
      typeof value !== "object" && [lost, feature.id].includes(String(value));
    if (feature.getAttributes().some(repeats)) return;
    const what =
      lost === feature.id ? `ids such as ${JSON.stringify(lost.slice(0, 60))}` : `keys such as ${key} ${lost}`;
    output.warn(`${output.name}: ${what} are not stored; the "idAttribute" option names a field for them`);
    hasWarned = true;
  }
  return (batch: FeatureBatch): void => {
    const end = position + batch.length;
    for (let row = 0; row < batch.length && !hasWarned; row++) {
      position++;
      const lost = lostOf(batch.id(row));
      if (lost !== undefined) check(batch.feature(row), lost);
      // Where the ids count on, what holds for the first holds for all.
      else if (batch.firstNumber !== undefined) break;
    }
    position = end;
  };
}
