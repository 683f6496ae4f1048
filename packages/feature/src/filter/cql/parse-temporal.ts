import type { Expression } from "../expression.js";
import { literal } from "../factory.js";
import type { Filter, TemporalOperator } from "../filter.js";
import { parseInstant, shiftInstant } from "../time.js";
import { parseFactor } from "./parse-expression.js";
import type { Scanner, Token } from "./scanner.js";

const DURATION = /^(?:PT?|T)\d[\d.YMWDTHS]*[YMWDHS]$/i;

/** The temporal predicate that follows `expression`, if there is one. */
export function parseTemporal(scanner: Scanner, expression: Expression): Filter | undefined {
  const operator = parseOperator(scanner);
  if (!operator) return undefined;
  const first = parseEnd(scanner);
  if (operator === "TEQUALS" || scanner.keyword !== "/") {
    if (operator.includes("DURING") || "kind" in first) throw scanner.expected('"/" and the other end of a period');
    return { type: "temporal", operator, expression, begin: first, end: first };
  }
  scanner.advance();
  const second = parseEnd(scanner);
  const begin = "kind" in first ? shift(scanner, second, first, -1) : first;
  const end = "kind" in second ? shift(scanner, first, second, 1) : second;
  return { type: "temporal", operator, expression, begin, end };
}

function parseOperator(scanner: Scanner): TemporalOperator | undefined {
  if (scanner.accept("AFTER")) return "AFTER";
  if (scanner.accept("TEQUALS")) return "TEQUALS";
  const first = scanner.keyword;
  if (first !== "BEFORE" && first !== "DURING") return undefined;
  scanner.advance();
  if (!scanner.accept("OR")) return first;
  scanner.expect(first === "BEFORE" ? "DURING" : "AFTER");
  return first === "BEFORE" ? "BEFORE OR DURING" : "DURING OR AFTER";
}

/** A time, or the token of a duration. */
function parseEnd(scanner: Scanner): Expression | Token {
  return DURATION.test(scanner.keyword) ? scanner.advance() : parseFactor(scanner);
}

function shift(scanner: Scanner, from: Expression | Token, duration: Token, direction: 1 | -1): Expression {
  const value = "value" in from ? from.value : undefined;
  const instant = value instanceof Date ? value.getTime() : parseInstant(String(value));
  if (instant === undefined) throw scanner.error("a duration needs a date at the period's other end", duration.start);
  const shifted = shiftInstant(instant, duration.text, direction);
  if (!shifted) throw scanner.error(`${duration.text} is not a duration`, duration.start);
  return literal(shifted);
}
