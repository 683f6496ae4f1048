// Exported as the namespace `ff`, after the name that GeoTools' users give their filter factory.

import { type Geometry, isGeometry } from "@geo/geometry";
import type { BBox, ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { chain, narrowed } from "./arithmetic.js";
import type { ArithmeticOperator, Expression, Literal, LiteralValue, PropertyName } from "./expression.js";
import type { ComparisonOperator, DistanceUnits, Filter, SpatialOperator, TemporalOperator } from "./filter.js";
import { FilterError } from "./filter-error.js";
import { operandsOf } from "./tree.js";

/** The first operand of a condition, where text is a property's name. */
export type Subject = Expression | string;
/** Any other operand, where text is text. */
export type Operand = Expression | LiteralValue;
/** An operand of arithmetic, where text is a property's name. */
export type Term = Subject | number | bigint;
/** A Date, ISO 8601 text, or an expression that gives either. */
export type Time = Expression | Date | string;

type Comparison = (subject: Subject, value: Operand) => Filter;
type SpatialRelation = (subject: Subject, geometry: Expression | Geometry) => Filter;
type Distance = (subject: Subject, geometry: Expression | Geometry, distance: number, units?: DistanceUnits) => Filter;
type Operation = (a: Term, b: Term) => Expression;

/** Matches every feature. */
export const INCLUDE: Filter = { type: "include" };
/** Matches no feature. */
export const EXCLUDE: Filter = { type: "exclude" };

/** An attribute or a property path. Without a name, the default geometry. */
export function property(name = ""): PropertyName {
  checkKind("name", name, "text");
  return { type: "property", name };
}

/** A constant. A geometry may say which CRS it is in. */
export function literal(value: LiteralValue, crs?: string): Literal {
  if (value === undefined || (typeof value === "object" && !isConstant(value))) {
    throw new FilterError("INVALID_FILTER", `A filter cannot hold ${String(value)} as a value`);
  }
  const own = value instanceof Date ? new Date(value) : typeof value === "bigint" ? narrowed(value) : value;
  return crs === undefined ? { type: "literal", value: own } : { type: "literal", value: own, crs };
}

/** A call of one of the filter functions, such as `strToUpperCase`. */
export function call(name: string, ...args: Operand[]): Expression {
  checkKind("name", name, "text");
  return { type: "function", name, args: args.map(operand) };
}

export const add: Operation = (a, b) => operation("+", a, b);
export const subtract: Operation = (a, b) => operation("-", a, b);
export const multiply: Operation = (a, b) => operation("*", a, b);
export const divide: Operation = (a, b) => operation("/", a, b);

/** All of the filters hold. Pass a long list as an array. */
export function and(...filters: (Filter | readonly Filter[])[]): Filter {
  const operands = operandsOf({ type: "and", filters: filters.flat() });
  return operands.length > 1 ? { type: "and", filters: operands } : (operands[0] ?? INCLUDE);
}

/** One of the filters holds. Pass a long list as an array. */
export function or(...filters: (Filter | readonly Filter[])[]): Filter {
  const operands = operandsOf({ type: "or", filters: filters.flat() });
  return operands.length > 1 ? { type: "or", filters: operands } : (operands[0] ?? EXCLUDE);
}

export function not(filter: Filter): Filter {
  return { type: "not", filter };
}

export const equals: Comparison = (a, b) => comparison("=", a, b);
export const notEqual: Comparison = (a, b) => comparison("<>", a, b);
export const less: Comparison = (a, b) => comparison("<", a, b);
export const lessOrEqual: Comparison = (a, b) => comparison("<=", a, b);
export const greater: Comparison = (a, b) => comparison(">", a, b);
export const greaterOrEqual: Comparison = (a, b) => comparison(">=", a, b);

/** Both ends are included. */
export function between(subject: Subject, lower: Operand, upper: Operand): Filter {
  return { type: "between", expression: term(subject), lower: operand(lower), upper: operand(upper) };
}

/** `%` is any text and `_` is one character. With `matchCase: false` this is ILIKE. */
export function like(subject: Subject, pattern: string, options: { matchCase?: boolean } = {}): Filter {
  checkKind("pattern", pattern, "text");
  checkKind("options", options, "an object");
  const { matchCase = true } = options;
  return { type: "like", expression: term(subject), pattern, matchCase };
}

export function isIn(subject: Subject, values: Iterable<Operand>): Filter {
  checkKind("values", values, "iterable");
  const list = Array.from(values, operand);
  return list.length === 0 ? EXCLUDE : { type: "in", expression: term(subject), values: list };
}

export function isNull(subject: Subject): Filter {
  return { type: "isNull", expression: term(subject) };
}

/** The feature has such a property, null or not. */
export function exists(name: string): Filter {
  checkKind("name", name, "text");
  return { type: "exists", name };
}

/** The feature has this id, or one of these. */
export function id(ids: string | Iterable<string>): Filter {
  checkKind("ids", ids, "iterable");
  const list = typeof ids === "string" ? [ids] : Array.from(ids, String);
  return list.length === 0 ? EXCLUDE : { type: "id", ids: list };
}

export const before = (subject: Subject, time: Time): Filter => temporal("BEFORE", subject, time, time);
export const after = (subject: Subject, time: Time): Filter => temporal("AFTER", subject, time, time);
export const tequals = (subject: Subject, time: Time): Filter => temporal("TEQUALS", subject, time, time);
/** Strictly between the two times. */
export const during = (subject: Subject, begin: Time, end: Time): Filter => temporal("DURING", subject, begin, end);

/** The geometry meets the box, which is in `crs`, else in the envelope's own CRS, else in the data's. */
export function bbox(subject: Subject, box: BBox | ReferencedEnvelope, crs?: string): Filter {
  checkKind("box", box, ["four numbers or an envelope", "toBBox", "length"]);
  checkKind("box", box, "an object");
  if ("toBBox" in box) return box.isEmpty() ? EXCLUDE : bbox(subject, box.toBBox(), crs ?? box.crs?.toWKT());
  const filter = { type: "bbox", expression: term(subject), bbox: [box[0], box[1], box[2], box[3]] } as const;
  return crs === undefined ? filter : { ...filter, crs };
}

export const intersects: SpatialRelation = (a, b) => spatial("INTERSECTS", a, b);
export const disjoint: SpatialRelation = (a, b) => spatial("DISJOINT", a, b);
export const contains: SpatialRelation = (a, b) => spatial("CONTAINS", a, b);
export const within: SpatialRelation = (a, b) => spatial("WITHIN", a, b);
export const touches: SpatialRelation = (a, b) => spatial("TOUCHES", a, b);
export const crosses: SpatialRelation = (a, b) => spatial("CROSSES", a, b);
export const overlaps: SpatialRelation = (a, b) => spatial("OVERLAPS", a, b);
/** The two cover the same points: CQL's EQUALS. */
export const equalsTopo: SpatialRelation = (a, b) => spatial("EQUALS", a, b);

/** The two have a DE-9IM matrix that matches the pattern. */
export function relate(subject: Subject, geometry: Expression | Geometry, pattern: string): Filter {
  return { type: "relate", left: term(subject), right: operand(geometry), pattern };
}

export const dwithin: Distance = (...args) => proximity("DWITHIN", ...args);
export const beyond: Distance = (...args) => proximity("BEYOND", ...args);

function isConstant(value: Operand): value is LiteralValue {
  return typeof value !== "object" || value === null || value instanceof Date || isGeometry(value);
}

function operand(value: Operand): Expression {
  return isConstant(value) ? literal(value) : value;
}

function term(value: Term): Expression {
  return typeof value === "string" ? property(value) : operand(value);
}

function operation(operator: ArithmeticOperator, a: Term, b: Term): Expression {
  return chain(term(a), [{ operator, operand: term(b) }]);
}

function comparison(operator: ComparisonOperator, subject: Subject, value: Operand): Filter {
  return { type: "compare", operator, left: term(subject), right: operand(value) };
}

function temporal(operator: TemporalOperator, subject: Subject, begin: Time, end: Time): Filter {
  return { type: "temporal", operator, expression: term(subject), begin: operand(begin), end: operand(end) };
}

function spatial(operator: SpatialOperator, subject: Subject, geometry: Operand): Filter {
  return { type: "spatial", operator, left: term(subject), right: operand(geometry) };
}

function proximity(operator: "DWITHIN" | "BEYOND", ...[subject, other, distance, units]: Parameters<Distance>): Filter {
  const filter = { type: "distance", operator, left: term(subject), right: operand(other), distance } as const;
  return units === undefined ? filter : { ...filter, units };
}
