import {
  type Binding,
  ContentFeatureSource,
  convertValue,
  isGeometryBinding,
  type JSONValue,
  SimpleFeature,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { toRecipeCRS } from "@geo/feature/internal";
import { type Geometry, parseWKB, toWKB } from "@geo/geometry";
import type { ZoneDescription } from "./zones.js";

/** Part of the format of partial totals. */
interface StoredFeatures extends ZoneDescription {
  readonly kind: "features";
  readonly crs: string | undefined;
  readonly geometry: string | undefined;
  readonly attributes: readonly (readonly [name: string, binding: Binding])[];
  /** Each one's values. */
  readonly features: readonly (readonly JSONValue[])[];
  readonly hints: {
    readonly name: string;
    readonly ids: readonly string[];
    readonly attributes: readonly { crs?: string; nillable: boolean; length?: number; scale?: number }[];
  };
}

/** Zones that are features, whole. */
export function describeFeatures(schema: SimpleFeatureType, features: readonly SimpleFeature[]): ZoneDescription {
  const descriptors = schema.attributeDescriptors;
  const stored: StoredFeatures = {
    kind: "features",
    crs: schema.crs && toRecipeCRS(schema.crs),
    geometry: schema.geometryDescriptor?.localName,
    attributes: descriptors.map(({ localName, binding }) => [localName, binding]),
    features: features.map((zone) => zone.getAttributes().map((value, i) => toJSON(value, descriptors[i].binding))),
    hints: {
      name: schema.typeName,
      ids: features.map(({ id }) => id),
      attributes: descriptors.map(({ crs, nillable, length, scale }) => ({
        ...{ crs: crs && toRecipeCRS(crs) },
        ...{ nillable, length, scale },
      })),
    },
  };
  return stored;
}

export function restoreFeatures(description: ZoneDescription): ContentFeatureSource {
  const { geometry, attributes, features, hints } = description as StoredFeatures;
  const builder = new SimpleFeatureTypeBuilder().setName(hints.name);
  for (const [i, [name, binding]] of attributes.entries()) builder.add(name, binding, hints.attributes[i]);
  const schema = builder.setDefaultGeometry(geometry).buildFeatureType();
  const restore = (values: readonly JSONValue[], zone: number): SimpleFeature =>
    new SimpleFeature(
      schema,
      values.map((value, i) => fromJSON(value, attributes[i][1])),
      hints.ids[zone],
    );
  return new ContentFeatureSource({ schema, scan: () => features.map(restore) });
}

/** Text holds any number exactly. A geometry is WKB, in Base64. */
function toJSON(value: unknown, binding: Binding): JSONValue {
  if (value === null) return null;
  if (binding === "JSON" || binding === "Object") return convertValue(value, "JSON");
  return convertValue(isGeometryBinding(binding) ? toWKB(value as Geometry) : value, "String");
}

function fromJSON(value: JSONValue, binding: Binding): unknown {
  if (value === null || binding === "JSON" || binding === "Object") return value;
  if (binding === "Double" || binding === "Float") return Number(value);
  return isGeometryBinding(binding)
    ? parseWKB(convertValue(value, "Binary") as Uint8Array)
    : convertValue(value, binding);
}
