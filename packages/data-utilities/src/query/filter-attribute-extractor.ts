import type { Expression, FilterLike, PropertyName, SimpleFeatureType } from "@geo/feature";
import { attributeNames, propertyNames } from "./property-names.js";

/** Gathers the names that several filters and expressions read. */
export class FilterAttributeExtractor {
  readonly #schema: SimpleFeatureType | undefined;
  readonly #attributes: Set<string> = new Set();
  readonly #properties: Map<string, PropertyName> = new Map();

  constructor(schema?: SimpleFeatureType) {
    this.#schema = schema;
  }

  visit(node: FilterLike | Expression): this {
    for (const name of attributeNames(node, this.#schema)) this.#attributes.add(name);
    for (const property of propertyNames(node, this.#schema)) this.#properties.set(property.name, property);
    return this;
  }

  /** As the function `attributeNames` gives them, each once. */
  get attributeNames(): string[] {
    return [...this.#attributes];
  }

  /** As the function `propertyNames` gives them, each once. */
  get propertyNames(): PropertyName[] {
    return [...this.#properties.values()];
  }
}
