import { GeometryError } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import { COMPLEX_TYPE } from "../kinds.js";
import type { FeatureType } from "../type/complex-type.js";
import { mergeAlternatives } from "./alternatives.js";
import { parseExpression, toFilter } from "./cql/parse.js";
import { compileBetween, compileComparison, compileIn, compileTemporal } from "./evaluate/comparison.js";
import { compileValue } from "./evaluate/expression.js";
import { compileLike } from "./evaluate/like.js";
import { findProperty } from "./evaluate/property.js";
import { compileSpatial } from "./evaluate/spatial.js";
import { coerce, combine, type Test, testValue, type Value } from "./evaluate/value.js";
import type { Expression } from "./expression.js";
import type { Filter, FilterLike } from "./filter.js";
import { FilterError } from "./filter-error.js";
import { operandsOf, walk } from "./tree.js";

/**
 * A test of features of a type. Names, functions and constants are checked now, once.
 * As in SQL, a condition on null is unknown, and a feature passes only where the whole filter is true.
 */
export function compileFilter(filter: FilterLike, schema: FeatureType): (feature: Feature) => boolean {
  checkKind("schema", schema, COMPLEX_TYPE);
  const test = compileTest(toFilter(filter), schema);
  return (feature) => {
    try {
      return test(feature) === true;
    } catch (cause) {
      if (!(cause instanceof GeometryError)) throw cause;
      throw new FilterError("GEOMETRY_FAILED", `Feature ${feature.id}: ${cause.message}`, { cause });
    }
  };
}

/** Like `compileFilter`, but unknown passes, as it does a CHECK in SQL. */
export function compileRestriction(filter: FilterLike, schema: FeatureType): (feature: Feature) => boolean {
  const test = compileTest(toFilter(filter), schema);
  return (feature) => test(feature) !== false;
}

/** A function that computes an expression for features of a type. Where a path has several values, it gives an array. */
export function compileExpression(expression: Expression | string, schema: FeatureType): (feature: Feature) => unknown {
  checkKind("schema", schema, COMPLEX_TYPE);
  const parsed = typeof expression === "string" ? parseExpression(expression) : expression;
  walk(parsed);
  const { read, isRepeated } = compileValue(parsed, schema, compileTest);
  if (!isRepeated) return read;
  return (feature) => {
    const items = read(feature) as unknown[];
    return items.length > 1 ? items : (items[0] ?? null);
  };
}

export function compileTest(filter: Filter, schema: FeatureType): Test {
  const value = (expression: Expression): Value => compileValue(expression, schema, compileTest);
  const test = (operand: Filter): Test => compileTest(operand, schema);
  switch (filter.type) {
    case "include":
      return () => true;
    case "exclude":
      return () => false;
    case "and":
      return combine(operandsOf(filter).map(test), false);
    case "or":
      return combine(mergeAlternatives(operandsOf(filter)).map(test), true);
    case "not":
      return negate(test(filter.filter));
    case "compare":
      return compileComparison(filter.operator, value(filter.left), value(filter.right));
    case "between":
      return compileBetween(value(filter.expression), value(filter.lower), value(filter.upper));
    case "in":
      return compileIn(value(filter.expression), filter.values.map(value));
    case "like":
      return testValue(coerce(value(filter.expression), "text", "LIKE"), compileLike(filter.pattern, filter.matchCase));
    case "temporal":
      return compileTemporal(filter.operator, value(filter.expression), value(filter.begin), value(filter.end));
    case "isNull":
      return isAbsent(value(filter.expression));
    case "exists":
      return occurs(findProperty(filter.name, schema));
    case "id": {
      const ids = new Set(filter.ids);
      return (feature) => ids.has(feature.id);
    }
    case "bbox":
    case "spatial":
    case "relate":
    case "distance":
      return compileSpatial(filter, schema, compileTest);
    default:
      throw new FilterError("INVALID_FILTER", "Expected a filter, but found an expression");
  }
}

function negate(test: Test): Test {
  return (feature) => {
    const truth = test(feature);
    return truth === null ? null : !truth;
  };
}

function isAbsent({ read, isRepeated }: Value): Test {
  if (!isRepeated) return (feature) => read(feature) === null;
  return (feature) => (read(feature) as unknown[]).every((item) => item === null);
}

function occurs(property: Value | undefined): Test {
  if (!property?.isRepeated) return () => property !== undefined;
  return (feature) => (property.read(feature) as unknown[]).length > 0;
}
