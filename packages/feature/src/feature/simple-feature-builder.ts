import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_FEATURE, SIMPLE_TYPE } from "../kinds.js";
import type { AttributeValues } from "../type/binding.js";
import { unknownAttribute } from "../type/complex-type.js";
import { checkIndex, FeatureError } from "../type/feature-error.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { convertValueAt } from "../value/convert-value.js";
import { copyValue } from "./copy.js";
import { rulesOf } from "./restrictions.js";
import { SimpleFeature } from "./simple-feature.js";
import { validateFeature } from "./validate.js";
import { ValidationError } from "./violation.js";

/**
 * Builds simple features, one after another. It converts each value to its attribute's binding, gives the default to
 * an attribute that got no value, and refuses a feature that breaks the rules of its type.
 *
 * @example
 * new SimpleFeatureBuilder(roads).set("name", "Main St").set("lanes", 2).buildFeature("r1");
 */
export class SimpleFeatureBuilder<out A extends AttributeValues = AttributeValues> {
  readonly featureType: SimpleFeatureType<A>;
  /** Undefined where no value was given. */
  #values: unknown[] = [];
  #next: number = 0;

  constructor(featureType: SimpleFeatureType<A>) {
    checkKind("featureType", featureType, SIMPLE_TYPE);
    this.featureType = featureType;
  }

  /** One feature, from values in order or by name. */
  static build<A extends AttributeValues>(
    type: SimpleFeatureType<A>,
    values: readonly unknown[] | NoInfer<Partial<A>>,
    id?: string | number,
  ): SimpleFeature<A> {
    checkKind("values", values, "an object");
    const builder = new SimpleFeatureBuilder(type);
    if (Array.isArray(values)) builder.addAll(values);
    else for (const [name, value] of Object.entries(values)) builder.#put(builder.#indexOf(name), value);
    return builder.buildFeature(id);
  }

  /** A feature with the same id that shares nothing changeable with this one. */
  static copy<A extends AttributeValues>(feature: SimpleFeature<A>): SimpleFeature<A> {
    return copyValue(feature);
  }

  /** Gives a value to the next attribute, from the first on. */
  add(value: unknown): this {
    const { attributeCount, typeName } = this.featureType;
    if (this.#next >= attributeCount) {
      throw new FeatureError("INVALID_FEATURE", `${typeName} takes only ${attributeCount} values`);
    }
    this.#put(this.#next, value);
    this.#next++;
    return this;
  }

  addAll(values: Iterable<unknown>): this {
    checkKind("values", values, "iterable");
    for (const value of values) this.add(value);
    return this;
  }

  set<K extends keyof A & string>(name: K, value: A[K]): this;
  set(index: number, value: unknown): this;
  set(key: string | number, value: unknown): this {
    this.#put(this.#indexOf(key), value);
    return this;
  }

  /** Starts from the values of a feature of any type, matched by name. */
  init(feature: SimpleFeature): this {
    checkKind("feature", feature, SIMPLE_FEATURE);
    this.reset();
    for (const [index, { localName }] of this.featureType.attributeDescriptors.entries()) {
      if (feature.featureType.indexOf(localName) >= 0) this.#put(index, feature.getAttribute(localName));
    }
    return this;
  }

  /** Forgets the values given so far. */
  reset(): this {
    this.#values = [];
    this.#next = 0;
    return this;
  }

  /** Builds the feature, or throws a `ValidationError`. Either way the builder is then ready for the next. */
  buildFeature(id?: string | number): SimpleFeature<A> {
    const { featureType } = this;
    const given = this.#values;
    this.reset();
    const values = featureType.attributeDescriptors.map(({ defaultValue }, index) =>
      given[index] === undefined ? copyValue(defaultValue) : given[index],
    );
    const feature = new SimpleFeature(featureType, values, id);
    const violations = mayBreakRule(featureType, values) ? validateFeature(feature) : [];
    if (violations.length === 0) return feature;
    throw new ValidationError(`Feature ${id === undefined ? `of ${featureType.typeName}` : feature.id}`, violations);
  }

  #indexOf(key: string | number): number {
    const type = this.featureType;
    if (typeof key === "number") checkIndex(key, type.attributeCount - 1, type.typeName);
    const index = typeof key === "number" ? key : type.indexOf(key);
    if (index < 0) throw unknownAttribute(type, String(key));
    return index;
  }

  #put(index: number, value: unknown): void {
    const { binding, localName } = this.featureType.attributeDescriptors[index];
    const place = (): string => `Feature of ${this.featureType.typeName}, attribute ${localName}`;
    this.#values[index] = value === undefined ? undefined : convertValueAt(value, binding, place);
  }
}

/** Values that have been converted need the full check only where the type has a rule that bears on them. */
function mayBreakRule(type: SimpleFeatureType, values: readonly unknown[]): boolean {
  if (type.isAbstract || rulesOf(type).length > 0) return true;
  return type.attributeDescriptors.some(({ nillable, length = Infinity, type: valueType }, index) => {
    const value = values[index];
    if (value === null) return !nillable;
    return (typeof value === "string" && value.length > length) || rulesOf(valueType).length > 0;
  });
}
