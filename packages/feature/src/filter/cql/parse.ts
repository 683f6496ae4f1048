import type { Expression } from "../expression.js";
import { and, between, EXCLUDE, INCLUDE, id, isIn, isNull, like, literal, not, or } from "../factory.js";
import type { ComparisonOperator, Filter, FilterLike } from "../filter.js";
import { FilterError } from "../filter-error.js";
import { type FilterNode, isExpression, MAX_FILTER_DEPTH, walk } from "../tree.js";
import { parseSum } from "./parse-expression.js";
import { parseSpatial } from "./parse-spatial.js";
import { parseTemporal } from "./parse-temporal.js";
import { Scanner } from "./scanner.js";

const AN_OPERATOR = "an operator such as =, <, LIKE, IN, BETWEEN or IS NULL";

/** Reads a filter from ECQL text: `parseCQL("pop > 1e6 AND name LIKE 'S%'")`. */
export function parseCQL(text: string): Filter {
  return parseAll(text, "AND, OR or the end", (scanner) => asFilter(scanner, parseOr(scanner)));
}

/** Reads an expression from ECQL text: `parseExpression("pop / area(geom)")`. */
export function parseExpression(text: string): Expression {
  return parseAll(text, "an operator or the end", parseSum);
}

/** A filter from either of its forms, checked to be one and not too deep. */
export function toFilter(filter: FilterLike): Filter {
  if (typeof filter === "string") return parseCQL(filter);
  walk(filter);
  if (isExpression(filter)) throw new FilterError("INVALID_FILTER", "Expected a filter, but found an expression");
  return filter;
}

function parseAll<T extends FilterNode>(text: string, next: string, parse: (scanner: Scanner) => T): T {
  if (typeof text !== "string") throw new FilterError("INVALID_FILTER", `Expected CQL text, but found ${typeof text}`);
  const scanner = new Scanner(text);
  const node = parse(scanner);
  scanner.accept(";");
  if (scanner.token.kind !== "end") throw scanner.expected(next);
  try {
    walk(node);
  } catch {
    // One pair of brackets can hold several levels, as in `a OR b AND NOT (…)`.
    throw scanner.tooDeep(0);
  }
  return node;
}

// A bracket may open a condition, `(a > 1)`, or an expression, `(a + 1) > 2`. So that nothing is read twice, the
// functions below pass a lone expression up as it is, and whoever needs a filter says so.

function asFilter(scanner: Scanner, node: FilterNode): Filter {
  if (isExpression(node)) throw scanner.expected(AN_OPERATOR);
  return node;
}

function parseOr(scanner: Scanner): FilterNode {
  return parseLogical(scanner, "OR", () => parseLogical(scanner, "AND", () => parseNot(scanner)));
}

function parseLogical(scanner: Scanner, keyword: "AND" | "OR", parseOperand: () => FilterNode): FilterNode {
  const first = parseOperand();
  if (scanner.keyword !== keyword) return first;
  const filters = [asFilter(scanner, first)];
  while (scanner.accept(keyword)) filters.push(asFilter(scanner, parseOperand()));
  return keyword === "AND" ? and(filters) : or(filters);
}

function parseNot(scanner: Scanner): FilterNode {
  let negations = 0;
  for (; scanner.keyword === "NOT"; scanner.advance()) {
    if (++negations > MAX_FILTER_DEPTH) throw scanner.tooDeep(scanner.token.start);
  }
  let node = parsePrimary(scanner);
  for (; negations > 0; negations--) node = not(asFilter(scanner, node));
  return node;
}

function parsePrimary(scanner: Scanner): FilterNode {
  if (scanner.accept("INCLUDE")) return INCLUDE;
  if (scanner.accept("EXCLUDE")) return EXCLUDE;
  if (scanner.accept("IN")) return id(scanner.bracketed(() => scanner.list(() => parseId(scanner))));
  if (scanner.keyword === "(" || scanner.keyword === "[") {
    const inner = scanner.bracketed(() => parseOr(scanner));
    return isExpression(inner) ? parsePredicate(scanner, parseSum(scanner, inner)) : inner;
  }
  const spatial = parseSpatial(scanner);
  if (!spatial) return parsePredicate(scanner, parseSum(scanner));
  // GeoTools has the spatial predicates as functions too: `intersects(a, b) = true`.
  if (!scanner.accept("=") || scanner.accept("TRUE")) return spatial;
  if (scanner.accept("FALSE")) return not(spatial);
  throw scanner.expected("TRUE or FALSE");
}

function parseId(scanner: Scanner): string {
  return scanner.take(scanner.token.kind === "number" ? "number" : "text", "a feature id in single quotes");
}

/** The predicate whose first operand is `left`; `left` itself if none follows. */
function parsePredicate(scanner: Scanner, left: Expression): FilterNode {
  const { keyword } = scanner;
  if (/^(?:[<>!]?=|<>?|>)$/.test(keyword)) {
    scanner.advance();
    const operator = (keyword === "!=" ? "<>" : keyword) as ComparisonOperator;
    return { type: "compare", operator, left, right: parseSum(scanner) };
  }
  if (scanner.accept("IS")) {
    const negated = scanner.accept("NOT");
    const filter = parseIs(scanner, left);
    return negated ? not(filter) : filter;
  }
  if (left.type === "property") {
    if (scanner.accept("EXISTS")) return { type: "exists", name: left.name };
    if (scanner.accept("DOES-NOT-EXIST")) return not({ type: "exists", name: left.name });
  }
  if (!scanner.accept("NOT")) return parseNegatable(scanner, left) ?? parseTemporal(scanner, left) ?? left;
  const filter = parseNegatable(scanner, left);
  if (!filter) throw scanner.expected("LIKE, ILIKE, IN or BETWEEN");
  return not(filter);
}

/** Unlike `= TRUE`, `IS TRUE` is never unknown. */
function parseIs(scanner: Scanner, left: Expression): Filter {
  if (scanner.accept("NULL")) return isNull(left);
  if (scanner.keyword !== "TRUE" && scanner.keyword !== "FALSE") throw scanner.expected("NULL, TRUE or FALSE");
  const right = literal(scanner.advance().text.toUpperCase() === "TRUE");
  return and(not(isNull(left)), { type: "compare", operator: "=", left, right });
}

/** A LIKE pattern, with the backslash in place of any `ESCAPE` character that follows it. */
function parsePattern(scanner: Scanner): string {
  const pattern = scanner.take("text", "a pattern in single quotes");
  if (!scanner.accept("ESCAPE")) return pattern;
  if (scanner.token.text.length !== 1) throw scanner.expected("one character in single quotes");
  const mark = scanner.take("text", "one character in single quotes");
  let rewritten = "";
  for (let i = 0; i < pattern.length; i++) {
    const isEscaped = pattern[i] === mark && i + 1 < pattern.length;
    const character = pattern[isEscaped ? ++i : i];
    rewritten += character === "\\" || (isEscaped && "%_".includes(character)) ? `\\${character}` : character;
  }
  return rewritten;
}

function parseNegatable(scanner: Scanner, left: Expression): Filter | undefined {
  const matchCase = scanner.accept("LIKE");
  if (matchCase || scanner.accept("ILIKE")) {
    return like(left, parsePattern(scanner), { matchCase });
  }
  if (scanner.accept("IN")) {
    const values = scanner.bracketed(() => scanner.list(() => parseSum(scanner)));
    return isIn(left, values);
  }
  if (!scanner.accept("BETWEEN")) return undefined;
  const lower = parseSum(scanner);
  scanner.expect("AND");
  return between(left, lower, parseSum(scanner));
}
