import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_TYPE } from "../kinds.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { toFilter } from "./cql/parse.js";
import { resolveProperty } from "./evaluate/property.js";
import type { Expression } from "./expression.js";
import type { Filter, FilterLike } from "./filter.js";
import { mapExpressions, mapOperands, walk } from "./tree.js";

/**
 * The properties that a filter or an expression reads, each once, in written order. With a schema, a path or a
 * prefixed name gives the attribute that it starts at, and `""` the default geometry. Unknown names stay as they are.
 */
export function extractPropertyNames(node: FilterLike | Expression, schema?: SimpleFeatureType): string[] {
  if (schema) checkKind("schema", schema, SIMPLE_TYPE);
  const names = new Set<string>();
  walk(typeof node === "string" ? toFilter(node) : node, (part) => {
    if (part.type === "property" || part.type === "exists") names.add(part.name);
  });
  if (!schema) return [...names];
  const attributeOf = (name: string): string =>
    schema.attributeDescriptors[resolveProperty(name, schema)?.index ?? -1]?.localName ?? name;
  return [...new Set(Array.from(names, attributeOf))];
}

/** A copy of a filter with other property names. */
export function renameProperties(filter: FilterLike, rename: (name: string) => string): Filter {
  checkKind("rename", rename, "a function");
  const visit = (expression: Expression): Expression =>
    expression.type === "property"
      ? { type: "property", name: rename(expression.name) }
      : mapOperands(expression, visit);
  return mapExpressions(toFilter(filter), visit);
}
