import { chain, isAdditive } from "../arithmetic.js";
import type { ArithmeticOperator, ArithmeticStep, Expression } from "../expression.js";
import { literal, property } from "../factory.js";
import { RESERVED } from "./keywords.js";
import { parseLiteral } from "./parse-literal.js";
import type { Scanner } from "./scanner.js";

/** An expression, whose first factor the caller may have read already. */
export function parseSum(scanner: Scanner, first: Expression = parseFactor(scanner)): Expression {
  const product = (factor: Expression): Expression => parseChain(scanner, factor, false, () => parseFactor(scanner));
  return parseChain(scanner, product(first), true, () => product(parseFactor(scanner)));
}

function parseChain(scanner: Scanner, first: Expression, additive: boolean, operand: () => Expression): Expression {
  const rest: ArithmeticStep[] = [];
  while (isOperator(scanner.keyword) && isAdditive(scanner.keyword) === additive) {
    rest.push({ operator: scanner.advance().text as ArithmeticOperator, operand: operand() });
  }
  return chain(first, rest);
}

function isOperator(symbol: string): symbol is ArithmeticOperator {
  return symbol === "+" || symbol === "-" || symbol === "*" || symbol === "/";
}

export function parseFactor(scanner: Scanner): Expression {
  const constant = parseLiteral(scanner);
  if (constant) return constant;
  if (!scanner.accept("-")) return parseReference(scanner);
  return chain(literal(-1), [{ operator: "*", operand: parseLiteral(scanner) ?? parseReference(scanner) }]);
}

/** A property, a call, or an expression in brackets. */
function parseReference(scanner: Scanner): Expression {
  const { kind, text } = scanner.token;
  if (scanner.keyword === "(" || scanner.keyword === "[") return scanner.bracketed(() => parseSum(scanner));
  if (kind !== "name" && (kind !== "word" || RESERVED.test(text))) throw scanner.expected("a name or a value");
  scanner.advance();
  if (kind === "name" || scanner.keyword !== "(") return property(text);
  const args = scanner.bracketed(() => (scanner.keyword === ")" ? [] : scanner.list(() => parseSum(scanner))));
  return { type: "function", name: text, args };
}
