import { compileRestriction } from "../filter/compile.js";
import { toCQL } from "../filter/cql/print.js";
import { renameProperties } from "../filter/properties.js";
import { ComplexType, FeatureType } from "../type/complex-type.js";
import { createDescriptor } from "../type/descriptor.js";
import { AttributeType, type PropertyType, type Restriction } from "../type/property-type.js";
import { SimpleFeatureType } from "../type/simple-feature-type.js";
import { ComplexFeature } from "./complex-feature.js";
import type { Feature } from "./feature.js";
import type { ComplexValue } from "./property.js";
import { SimpleFeature } from "./simple-feature.js";

/** A restriction that is ready to run on the values of one type. */
interface Rule {
  readonly text: string;
  holds(value: unknown): boolean;
}

const rulesByType = new WeakMap<PropertyType, readonly Rule[]>();

/** The restrictions of a type and of its supertypes. As with a CHECK in SQL, one holds unless it is plainly false. */
export function rulesOf(type: PropertyType): readonly Rule[] {
  let rules = rulesByType.get(type);
  if (rules === undefined) {
    rules = restrictionsOf(type).map((restriction) => ({
      text: typeof restriction === "string" ? restriction : toCQL(restriction),
      holds: compile(restriction, type),
    }));
    rulesByType.set(type, rules);
  }
  return rules;
}

function restrictionsOf(type: PropertyType | undefined): Restriction[] {
  return type === undefined ? [] : [...restrictionsOf(type.superType), ...type.restrictions];
}

/** Filters run on features, so other values are wrapped in one. */
function compile(restriction: Restriction, type: PropertyType): (value: unknown) => boolean {
  if (type instanceof FeatureType) return compileRestriction(restriction, type) as (value: unknown) => boolean;
  if (type instanceof AttributeType) {
    const schema = new SimpleFeatureType({ name: type.name, descriptors: [createDescriptor("value", type)] });
    const test = compileRestriction(
      renameProperties(restriction, () => "value"),
      schema,
    );
    return (value) => test(new SimpleFeature(schema, [value]));
  }
  const schema = new FeatureType({ name: type.name, descriptors: type instanceof ComplexType ? type.descriptors : [] });
  const test = compileRestriction(restriction, schema);
  return (value) => {
    const complex = value as ComplexValue & Partial<Feature>;
    return test(new ComplexFeature(schema, complex.getProperties(), complex.id ?? ""));
  };
}
