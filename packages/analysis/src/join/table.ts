import type { AsyncFeatureSource, SimpleFeatureType, TaskOptions } from "@geo/feature";
import { isGeometryDescriptor } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { checkKind, listNames } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { attributeOf, type NewAttribute } from "../view/attributes.js";

/** Which of the right side's fields a join adds. */
export interface FieldChoice {
  /** By default all but the key and the geometry. A left side without a geometry gets that too. */
  readonly fields?: readonly string[] | undefined;
  /** Put before their names, to keep them apart from the left side's. */
  readonly prefix?: string | undefined;
}

/** A field of the right side under its new name, with all its values once they are read. */
export interface JoinedField extends NewAttribute {
  readonly source: string;
  readonly values: unknown[];
}

/** `keys` are left out unless they are asked for, since the left side has the same values. */
export function chooseFields(
  left: SimpleFeatureType,
  right: SimpleFeatureType,
  { fields, prefix = "" }: FieldChoice,
  keys: readonly string[] = [],
): JoinedField[] {
  if (fields !== undefined) checkKind("fields", fields, "an array");
  checkKind("prefix", prefix, "text");
  const geometry = left.geometryDescriptor ? undefined : right.geometryDescriptor;
  const usual = right.attributeDescriptors.filter(
    (each) => !isGeometryDescriptor(each) && !keys.includes(each.localName),
  );
  const named = fields?.map((name) => attributeOf(right, name, "fields")) ?? usual;
  const chosen = [...new Set(geometry ? [geometry, ...named] : named)].map(
    ({ localName, binding, crs, length, scale }): JoinedField => ({
      ...{ localName: prefix + localName, binding, crs, length, scale },
      ...{ source: localName, values: [] },
    }),
  );
  const clashes = chosen
    .filter(({ localName }) => left.indexOf(localName) >= 0)
    .map(({ localName }) => `"${localName}"`);
  if (clashes.length === 0) return chosen;
  const remedy = 'choose the fields to add with the "fields" option, or rename them with the "prefix" option';
  const message = `${left.typeName} and ${right.typeName} both have ${listNames(clashes)}; ${remedy}`;
  throw new AnalysisError("NAME_CLASH", message, { option: "prefix" });
}

/** Reads the right side into `fields`. `visit` sees each batch, in which the attributes `also` are filled in. */
export async function readTable(
  right: AsyncFeatureSource,
  fields: readonly JoinedField[],
  also: readonly string[],
  { signal }: TaskOptions,
  visit: (batch: FeatureBatch) => void,
): Promise<void> {
  const properties = [...new Set([...also, ...fields.map(({ source }) => source)])];
  for await (const batch of right.batches({ properties, signal })) {
    for (const { source, values } of fields) {
      const valueAt = batch.values(right.schema.indexOf(source));
      for (let row = 0; row < batch.length; row++) values.push(valueAt(row));
    }
    visit(batch);
  }
}
