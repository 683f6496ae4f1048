import { isGeometry, transformGeometry } from "@geo/geometry";
import { type CRSLike, equalsIgnoreMetadata, findMathTransform, type MathTransform, parseCRS } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import { copyValue } from "../../feature/copy.js";
import { rulesOf } from "../../feature/restrictions.js";
import { SimpleFeature } from "../../feature/simple-feature.js";
import { validateFeature } from "../../feature/validate.js";
import type { AttributeDescriptor } from "../../type/descriptor.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { convertValueAt, describeValue } from "../../value/convert-value.js";
import { DataError } from "../data-error.js";

/** A feature that shares nothing mutable with the original, as one of `schema`, which has the same attributes. */
export function copyFeature(feature: SimpleFeature, schema: SimpleFeatureType): SimpleFeature {
  return feature.derive(schema, feature.getAttributes().map(copyCell));
}

function copyCell(value: unknown): unknown {
  // Geometries cannot change, and are the commonest objects.
  return typeof value !== "object" || isGeometry(value) ? value : copyValue(value);
}

/**
 * A function from a feature of any type to a copy of its values that fits a layer.
 * `declared` is the type that the layer was created with, whose names a format may have had to change.
 */
export function createConformer(
  schema: SimpleFeatureType,
  declared?: SimpleFeatureType,
): (feature: SimpleFeature) => unknown[] {
  let type: SimpleFeatureType | undefined;
  let indices: number[] = [];
  let swaps: (MathTransform | undefined)[] = [];
  const isRestricted = [schema, ...schema.types].some((one) => rulesOf(one).length > 0);
  return (feature) => {
    if (!(feature instanceof SimpleFeature)) {
      throw new DataError("INVALID_FEATURE", `${schema.typeName} holds simple features, not ${describeValue(feature)}`);
    }
    if (feature.featureType !== type) {
      indices = matchAttributes(feature, schema, declared);
      swaps = indices.map((from, to) => findAxisSwap(feature, from, schema, to));
      type = feature.featureType;
    }
    const given = feature.getAttributes();
    const values = schema.attributeDescriptors.map(({ localName, binding, nillable, defaultValue }, i) => {
      const place = (): string => `${schema.typeName}, feature ${feature.id}, attribute ${localName}`;
      const value = convertValueAt(indices[i] < 0 ? defaultValue : given[indices[i]], binding, place);
      const swap = swaps[i];
      if (swap && isGeometry(value)) return transformGeometry(value, swap);
      if (value !== null || nillable) return copyCell(value);
      throw new DataError("INVALID_FEATURE", `${place()}: null is not allowed`, { featureId: feature.id });
    });
    if (isRestricted) checkRestrictions(new SimpleFeature(schema, values, feature.id));
    return values;
  };
}

function checkRestrictions(feature: SimpleFeature): void {
  const broken = validateFeature(feature).find(({ rule }) => rule === "restriction");
  if (broken === undefined) return;
  const { featureType, id: featureId } = feature;
  throw new DataError("INVALID_FEATURE", `${featureType.typeName}, feature ${featureId}: ${broken.message}`, {
    featureId,
  });
}

/** For each attribute of the layer, its position in the feature, or -1. */
function matchAttributes(feature: SimpleFeature, schema: SimpleFeatureType, declared?: SimpleFeatureType): number[] {
  const { featureType: type, id: featureId } = feature;
  const indices = schema.attributeDescriptors.map(() => -1);
  const renamed = declared && renamingOf(declared, schema);
  for (const [from, { localName }] of type.attributeDescriptors.entries()) {
    let to = renamed?.get(localName) ?? schema.indexOf(localName);
    // Formats name the geometry as they like.
    if (to < 0 && from === type.geometryIndex) to = schema.geometryIndex;
    if (to < 0 || indices[to] >= 0) {
      const names = schema.attributeDescriptors.map((column) => column.localName);
      const problem = `${schema.typeName} has no place for attribute "${localName}" of feature ${featureId}`;
      throw new DataError("INVALID_FEATURE", `${problem}; it has ${listNames(names, localName)}`, { featureId });
    }
    indices[to] = from;
  }
  return indices;
}

/** A file is x first whatever its layer was created with, so the order of axes is put right. Another CRS is refused. */
function findAxisSwap(
  feature: SimpleFeature,
  from: number,
  schema: SimpleFeatureType,
  to: number,
): MathTransform | undefined {
  const { featureType, id: featureId } = feature;
  const [crs, stored] = [featureType.attributeDescriptors[from]?.crs, schema.attributeDescriptors[to].crs];
  if (!crs || !stored || equalsIgnoreMetadata(crs, stored)) return undefined;
  const xFirst = (one: CRSLike): CRSLike => parseCRS(one, { axisOrder: "xy" });
  if (equalsIgnoreMetadata(xFirst(crs), xFirst(stored))) return findMathTransform(crs, stored, { dimensions: 2 });
  const problem = `Feature ${featureId} is in ${crs.name}, but ${schema.typeName} is in ${stored.name}`;
  throw new DataError("CRS_MISMATCH", `${problem}; read it with the "reprojectTo" option`, {
    featureId,
    option: "reprojectTo",
  });
}

/** Formats may move the geometry, but keep the other attributes in order. */
function renamingOf(declared: SimpleFeatureType, schema: SimpleFeatureType): Map<string, number> | undefined {
  const others = (type: SimpleFeatureType): AttributeDescriptor[] =>
    type.attributeDescriptors.filter((_, index) => index !== type.geometryIndex);
  const [before, after] = [others(declared), others(schema)];
  if (before.length !== after.length) return undefined;
  const kept = new Set(after.map(({ localName }) => localName));
  if (before.every(({ localName }) => kept.has(localName))) return undefined;
  return new Map(before.map(({ localName }, i) => [localName, schema.indexOf(after[i].localName)]));
}
