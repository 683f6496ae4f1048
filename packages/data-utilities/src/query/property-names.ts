import {
  type Expression,
  extractPropertyNames,
  FeatureType,
  type Filter,
  type FilterLike,
  ff,
  type PropertyName,
  type Query,
  renameProperties,
  SimpleFeatureType,
  toQuery,
  toSortBy,
} from "@geo/feature";
import { COMPLEX_TYPE, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkKind } from "@geo/referencing/internal";

/**
 * The names of a type's attributes, or of those that a filter or an expression reads. Given a schema, a path, a
 * prefixed name or the default geometry becomes the name of its attribute, ready for a query's `properties`.
 */
export function attributeNames(of: FeatureType | FilterLike | Expression, schema?: SimpleFeatureType): string[] {
  return of instanceof FeatureType
    ? of.descriptors.map(({ localName }) => localName)
    : extractPropertyNames(of, schema);
}

/** The properties that a filter or an expression reads, each once. Unlike in `attributeNames`, paths stay whole. */
export function propertyNames(of: FilterLike | Expression, schema?: SimpleFeatureType): PropertyName[] {
  const names = extractPropertyNames(of).map((name) => (schema ? resolveName(name, schema) : name));
  return Array.from(new Set(names), (name) => ff.property(name));
}

/** A copy in which names such as `gml:name` are the schema's own. Empty and unknown names stay as they are. */
export function resolvePropertyNames(filter: FilterLike, schema: SimpleFeatureType): Filter;
export function resolvePropertyNames(query: Query, schema: SimpleFeatureType): Query;
export function resolvePropertyNames(subject: FilterLike | Query, schema: SimpleFeatureType): Filter | Query {
  const resolve = (name: string): string => resolveName(name, schema);
  if (typeof subject === "string" || "type" in Object(subject)) return renameProperties(subject as FilterLike, resolve);
  const query = toQuery(subject ?? null);
  const { filter, properties, sortBy } = query;
  const keys =
    sortBy && toSortBy(sortBy).map((key) => (key.property ? { ...key, property: resolve(key.property) } : key));
  return {
    ...query,
    ...(filter && { filter: renameProperties(filter, resolve) }),
    ...(properties && { properties: properties.map(resolve) }),
    ...(keys && { sortBy: keys }),
  };
}

/** The names, followed by the others that a feature cannot do without. In a simple type, those are not nillable. */
export function addMandatoryProperties(type: FeatureType, names?: Iterable<string> | null): string[] {
  checkKind("names", names ?? [], "iterable");
  checkKind("type", type, COMPLEX_TYPE);
  const isSimple = type instanceof SimpleFeatureType;
  const mandatory = type.descriptors.filter(({ minOccurs, nillable }) => (isSimple ? !nillable : minOccurs > 0));
  return [...new Set([...(names ?? []), ...mandatory.map(({ localName }) => localName)])];
}

function resolveName(name: string, schema: SimpleFeatureType): string {
  checkKind("schema", schema, SIMPLE_TYPE);
  if (name === "") return name;
  const [attribute] = extractPropertyNames(ff.property(name), schema);
  const binding = schema.getDescriptor(attribute)?.binding;
  if (binding !== "JSON" && binding !== "Object") return attribute;
  // The rest of the name is a path into the value.
  return name.replace(/^\w+:/, (prefix) => (attribute.startsWith(prefix) ? prefix : ""));
}
