import type { ArithmeticOperator, ArithmeticStep, Expression } from "./expression.js";

export type Numeric = number | bigint;

export function isAdditive(operator: string): boolean {
  return operator === "+" || operator === "-";
}

/** `first` followed by steps of one precedence. Extends `first` if it is such a chain, so that chains stay flat. */
export function chain(first: Expression, rest: readonly ArithmeticStep[]): Expression {
  if (rest.length === 0) return first;
  const last = first.type === "arithmetic" ? first.rest.at(-1) : undefined;
  return first.type === "arithmetic" && last && isAdditive(last.operator) === isAdditive(rest[0].operator)
    ? { type: "arithmetic", first: first.first, rest: first.rest.concat(rest) }
    : { type: "arithmetic", first, rest };
}

/** An integer in its one form: a number when that is exact, else a bigint. */
export function narrowed(value: bigint): Numeric {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** The number that text spells, with all the digits of an integer, or undefined. */
export function parseNumeric(text: string): Numeric | undefined {
  const trimmed = text.trim();
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(trimmed)) return undefined;
  const number = Number(trimmed);
  return Number.isSafeInteger(number) || !Number.isFinite(number) || /[.e]/i.test(trimmed) ? number : BigInt(trimmed);
}

/** Integer results are exact as far as a Long reaches. `/` is real division, and any division by zero gives null. */
export function calculate(operator: ArithmeticOperator, a: Numeric, b: Numeric): Numeric | null {
  const x = Number(a);
  const y = Number(b);
  if (operator === "/") return y === 0 ? null : x / y;
  if (operator === "%" || operator === "div") return y === 0 ? null : divideWhole(operator, a, b);
  const result = operator === "+" ? x + y : operator === "-" ? x - y : x * y;
  const size = Math.abs(result);
  if (typeof a === "number" && typeof b === "number" && size <= Number.MAX_SAFE_INTEGER) return result;
  if (!(size <= 2 ** 64 && isExactInteger(a) && isExactInteger(b))) return result;
  const m = BigInt(a);
  const n = BigInt(b);
  return narrowed(operator === "+" ? m + n : operator === "-" ? m - n : m * n);
}

/** As in SQL, the quotient is rounded towards zero, so the remainder has the sign of `a`. */
function divideWhole(operator: "%" | "div", a: Numeric, b: Numeric): Numeric {
  if ((typeof a === "bigint" || typeof b === "bigint") && isExactInteger(a) && isExactInteger(b)) {
    return narrowed(operator === "%" ? BigInt(a) % BigInt(b) : BigInt(a) / BigInt(b));
  }
  const remainder = Number(a) % Number(b);
  // Adding 0 turns -0 into 0.
  return (operator === "%" ? remainder : Math.round((Number(a) - remainder) / Number(b))) + 0;
}

export function isExactInteger(value: Numeric): boolean {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}
