import { checkKind } from "@geo/referencing/internal";
import type { Expression } from "./expression.js";
import type { Filter, LogicalFilter } from "./filter.js";
import { FilterError } from "./filter-error.js";

/** How deep brackets, NOTs and calls may nest. Chains of AND, of OR and of arithmetic are flat, however long. */
export const MAX_FILTER_DEPTH = 256;

export type FilterNode = Filter | Expression;

export function isExpression(node: FilterNode): node is Expression {
  return ["property", "literal", "arithmetic", "function", "condition"].includes(node.type);
}

/** The operands of an AND or an OR, with those of the same operator inside it spliced in. Never recurses. */
export function operandsOf({ type, filters }: LogicalFilter): Filter[] {
  const operands: Filter[] = [];
  const pending: Filter[] = [{ type, filters }];
  while (pending.length > 0) {
    const filter = pending.pop() as Filter;
    if (filter?.type !== type) operands.push(filter);
    else {
      checkKind("filters", filter.filters, "an array");
      for (let i = filter.filters.length - 1; i >= 0; i--) pending.push(filter.filters[i]);
    }
  }
  return operands;
}

/** Visits a node and all below it, in written order. Whatever recurses over a filter calls this first, as its guard. */
export function walk(node: FilterNode, visit?: (node: FilterNode) => void, depth = 0): void {
  if (depth > MAX_FILTER_DEPTH) {
    throw new FilterError("LIMIT_EXCEEDED", `The filter is nested more than ${MAX_FILTER_DEPTH} levels deep`);
  }
  if (!isWhole(node)) throw new FilterError("INVALID_FILTER", `A node of type "${node.type}" lacks one of its parts`);
  const children = childrenOf(node);
  visit?.(node);
  for (const child of children) walk(child, visit, depth + 1);
}

/** Filters are plain data, so one may have been made by hand or read from JSON. Its operands are checked in their turn. */
function isWhole(node: FilterNode): boolean {
  switch (node?.type) {
    case "property":
    case "exists":
      return typeof node.name === "string";
    case "function":
      return typeof node.name === "string" && Array.isArray(node.args);
    case "like":
    case "relate":
      return typeof node.pattern === "string";
    case "id":
      return Array.isArray(node.ids) && node.ids.every((id) => typeof id === "string");
    case "in":
      return Array.isArray(node.values);
    case "bbox":
      return Array.isArray(node.bbox);
    case "arithmetic":
      return Array.isArray(node.rest) && node.rest.every((step) => step?.operator);
    default:
      return true;
  }
}

function childrenOf(node: FilterNode): readonly FilterNode[] {
  switch (node?.type) {
    case "include":
    case "exclude":
    case "exists":
    case "id":
    case "property":
    case "literal":
      return [];
    case "and":
    case "or":
      return operandsOf(node);
    case "not":
    case "condition":
      return [node.filter];
    case "compare":
    case "spatial":
    case "relate":
    case "distance":
      return [node.left, node.right];
    case "like":
    case "isNull":
    case "bbox":
      return [node.expression];
    case "between":
      return [node.expression, node.lower, node.upper];
    case "temporal":
      return [node.expression, node.begin, node.end];
    case "in":
      return [node.expression, ...node.values];
    case "arithmetic":
      return [node.first, ...node.rest.map((step) => step.operand)];
    case "function":
      return node.args;
    default: {
      const { type } = Object(node);
      const found = type === undefined ? `a value of type ${node === null ? "null" : typeof node}` : `type "${type}"`;
      throw new FilterError("INVALID_FILTER", `Expected a filter or an expression, but found ${found}`);
    }
  }
}

/** A copy of a filter in which each outermost expression is replaced. */
export function mapExpressions(filter: Filter, map: (expression: Expression) => Expression): Filter {
  switch (filter.type) {
    case "and":
    case "or":
      return { type: filter.type, filters: operandsOf(filter).map((operand) => mapExpressions(operand, map)) };
    case "not":
      return { type: "not", filter: mapExpressions(filter.filter, map) };
    case "compare":
    case "spatial":
    case "relate":
    case "distance":
      return { ...filter, left: map(filter.left), right: map(filter.right) };
    case "like":
    case "isNull":
    case "bbox":
      return { ...filter, expression: map(filter.expression) };
    case "between":
      return { ...filter, expression: map(filter.expression), lower: map(filter.lower), upper: map(filter.upper) };
    case "temporal":
      return { ...filter, expression: map(filter.expression), begin: map(filter.begin), end: map(filter.end) };
    case "in":
      return { ...filter, expression: map(filter.expression), values: filter.values.map((value) => map(value)) };
    case "exists": {
      const mapped = map({ type: "property", name: filter.name });
      return mapped.type === "property" ? { type: "exists", name: mapped.name } : filter;
    }
    default:
      return filter;
  }
}

/** A copy of an expression in which each direct operand is replaced. */
export function mapOperands(expression: Expression, map: (operand: Expression) => Expression): Expression {
  if (expression.type === "function") return { ...expression, args: expression.args.map((arg) => map(arg)) };
  if (expression.type === "condition") return { ...expression, filter: mapExpressions(expression.filter, map) };
  if (expression.type !== "arithmetic") return expression;
  const rest = expression.rest.map(({ operator, operand }) => ({ operator, operand: map(operand) }));
  return { type: "arithmetic", first: map(expression.first), rest };
}
