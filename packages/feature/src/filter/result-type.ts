import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { COMPLEX_TYPE } from "../kinds.js";
import type { Binding } from "../type/binding.js";
import type { FeatureType } from "../type/complex-type.js";
import { isExactInteger, type Numeric } from "./arithmetic.js";
import { compileTest } from "./compile.js";
import { parseExpression } from "./cql/parse.js";
import { compileValue } from "./evaluate/expression.js";
import { type Kind, kindOfBinding } from "./evaluate/value.js";
import type { Expression } from "./expression.js";
import { findFunction } from "./functions/functions.js";
import { walk } from "./tree.js";

/** What an attribute must be to hold the values of an expression. */
export interface ResultType {
  readonly binding: Binding;
  /** Of a geometry. */
  readonly crs: CoordinateReferenceSystem | undefined;
}

// biome-ignore format: a table
const WIDEST: Readonly<Record<Kind, Binding>> = {
  number: "Double", text: "String", boolean: "Boolean", date: "Date", time: "LocalTime", geometry: "Geometry",
  period: "String", array: "JSON", any: "String",
};

/** The type of an expression, without reading a feature. Whole numbers stay whole, unless they are divided with `/`. */
export function resultTypeOf(expression: Expression | string, schema: FeatureType): ResultType {
  checkKind("schema", schema, COMPLEX_TYPE);
  const parsed = typeof expression === "string" ? parseExpression(expression) : expression;
  walk(parsed);
  const { crs, kind } = compileValue(parsed, schema, compileTest);
  return { binding: bindingOf(parsed, schema) ?? "String", crs: kind === "geometry" ? (crs ?? schema.crs) : undefined };
}

/** Undefined for NULL, which fits any. */
function bindingOf(expression: Expression, schema: FeatureType): Binding | undefined {
  const common = (operands: readonly Expression[]): Binding | undefined =>
    widen(operands.flatMap((operand) => bindingOf(operand, schema) ?? []));
  const calculated = (operands: readonly Expression[]): Binding => (isWhole(common(operands)) ? "Long" : "Double");
  if (expression.type === "arithmetic") {
    const { first, rest } = expression;
    return rest.some(({ operator }) => operator === "/")
      ? "Double"
      : calculated([first, ...rest.map(({ operand }) => operand)]);
  }
  if (expression.type === "function") {
    const { binding, gives, takes } = findFunction(expression.name);
    if (binding === "arguments") return calculated(expression.args);
    if (gives !== "any") return binding ?? WIDEST[gives];
    return common(expression.args.filter((_, i) => takes[Math.min(i, takes.length - 1)] === "any"));
  }
  const { kind, binding, constant, isRepeated } = compileValue(expression, schema, compileTest);
  if (constant === null) return undefined;
  if (isRepeated) return "JSON";
  if (constant === undefined || kind !== "number" || !isExactInteger(constant as Numeric))
    return binding ?? WIDEST[kind];
  return Math.abs(Number(constant)) < 2 ** 31 ? "Integer" : "Long";
}

function isWhole(binding: Binding | undefined): boolean {
  return binding === "Integer" || binding === "Long";
}

function widen(bindings: readonly Binding[]): Binding | undefined {
  if (bindings.every((binding) => binding === bindings[0])) return bindings[0];
  if (bindings.every(isWhole)) return "Long";
  const [kind, other] = new Set(bindings.map(kindOfBinding));
  return WIDEST[other ? "any" : kind];
}
