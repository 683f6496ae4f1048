import { valuesEqual } from "../../value/equality.js";
import { type Numeric, narrowed } from "../arithmetic.js";
import type { ComparisonOperator, TemporalOperator } from "../filter.js";
import { FilterError } from "../filter-error.js";
import {
  CONVERTERS,
  coerce,
  combine,
  isConstant,
  type Kind,
  kindOfValue,
  mapValue,
  type Test,
  type Truth,
  testPair,
  testValue,
  type Value,
} from "./value.js";

type Ordered = Numeric | string | boolean;

// Only `<` and its kin are used, because they compare a number with a bigint exactly.
const OPERATORS: Record<ComparisonOperator, (a: Ordered, b: Ordered) => boolean> = {
  "=": (a, b) => a === b || (typeof a !== typeof b && a <= b && a >= b),
  "<>": (a, b) => a < b || a > b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function compileComparison(operator: ComparisonOperator, left: Value, right: Value): Test {
  if (!Object.hasOwn(OPERATORS, operator)) throw new FilterError("INVALID_FILTER", `Unknown operator "${operator}"`);
  const isOrdering = operator !== "=" && operator !== "<>";
  const kind = commonKind(left, right, isOrdering);
  if (kind === "geometry" && isOrdering) {
    throw new FilterError("TYPE_MISMATCH", `${operator} cannot order ${left.label} and ${right.label}`);
  }
  const [a, b] = [toKey(left, kind, right), toKey(right, kind, left)];
  if (kind !== "any" && kind !== "geometry") return testPair(a, b, OPERATORS[operator]);
  return testPair<unknown>(a, b, (x, y): Truth => {
    const own = kindOfValue(x);
    if (own === "any" || own === "geometry") return isOrdering ? null : valuesEqual(x, y) === (operator === "=");
    const [p, q] = [CONVERTERS[own](x), own === kindOfValue(y) ? CONVERTERS[own](y) : null];
    return p === null || q === null ? null : OPERATORS[operator](p as Ordered, q as Ordered);
  });
}

/** Constants go into one set for each kind that they are compared as; only the rest are tried one by one. */
export function compileIn(subject: Value, candidates: readonly Value[]): Test {
  const sets = new Map<Kind, Set<unknown>>();
  const tests: Test[] = [];
  let hasNull = false;
  for (const candidate of candidates) {
    const kind = commonKind(subject, candidate, false);
    if (candidate.constant === null || Number.isNaN(candidate.constant)) hasNull = true;
    else if (!isConstant(candidate) || kind === "any" || kind === "geometry") {
      tests.push(compileComparison("=", subject, candidate));
    } else sets.set(kind, (sets.get(kind) ?? new Set()).add(toMember(toKey(candidate, kind, subject).constant)));
  }
  for (const [kind, set] of sets) {
    const example = candidates.find((one) => isConstant(one) && commonKind(subject, one, false) === kind) as Value;
    tests.push(testValue(toKey(subject, kind, example), (item) => set.has(toMember(item))));
  }
  return combine(hasNull ? [...tests, (): Truth => null] : tests, true);
}

export function compileBetween(subject: Value, lower: Value, upper: Value): Test {
  return testEach(subject, (item) =>
    combine([compileComparison(">=", item, lower), compileComparison("<=", item, upper)], false),
  );
}

export function compileTemporal(operator: TemporalOperator, subject: Value, begin: Value, end: Value): Test {
  const kind = subject.kind === "time" ? "time" : "date";
  const asKey = (value: Value): Value => ({ ...coerce(value, kind, operator), kind: "number" });
  const [time, from, to] = [subject, begin, end].map(asKey);
  if (typeof from.constant === "number" && typeof to.constant === "number" && from.constant > to.constant) {
    throw new FilterError("INVALID_FILTER", `The period from ${begin.label} to ${end.label} ends before it begins`);
  }
  switch (operator) {
    case "BEFORE":
      return compileComparison("<", time, from);
    case "AFTER":
      return compileComparison(">", time, to);
    case "TEQUALS":
      return compileComparison("=", time, from);
    case "BEFORE OR DURING":
      return compileComparison("<", time, to);
    case "DURING OR AFTER":
      return compileComparison(">", time, from);
    case "DURING":
      return testEach(time, (item) =>
        combine([compileComparison(">", item, from), compileComparison("<", item, to)], false),
      );
    default:
      throw new FilterError("INVALID_FILTER", `Unknown operator "${operator}"`);
  }
}

/** For a test with two sides, both of which must hold for the same one of a repeated property's values. */
function testEach(subject: Value, compile: (item: Value) => Test): Test {
  if (!subject.isRepeated) return compile(subject);
  let current: unknown;
  const test = compile({ ...subject, isRepeated: false, read: () => current });
  return testValue(subject, (item, feature) => {
    current = item;
    return test(feature);
  });
}

/** The kind as which two values are compared. A constant takes that of what it is compared with. */
function commonKind(left: Value, right: Value, isOrdering: boolean): Kind {
  const whole = [left, right].find(({ kind }) => kind === "array" || kind === "period");
  if (whole) {
    const instead = whole.kind === "array" ? "A_EQUALS" : "T_EQUALS";
    throw new FilterError("TYPE_MISMATCH", `Compare ${whole.label} with a function such as ${instead}`);
  }
  const [a, b] = isConstant(left) && !isConstant(right) ? [right, left] : [left, right];
  if (a.kind === "any") return b.kind;
  if (a.kind !== "text" || b.kind === "any") return a.kind;
  // Text equals a number that is spelled the same, but is ordered by its value: "10" is not less than 9.
  return b.kind === "number" && isConstant(b) && !isConstant(a) && !isOrdering ? "text" : b.kind;
}

function toKey(value: Value, kind: Kind, other: Value): Value {
  const key = coerce(value, kind, `A comparison with ${other.label}`);
  const meetsConstant = isConstant(value) || isConstant(other);
  const binding = isConstant(value) ? other.binding : value.binding;
  if (!meetsConstant) return key;
  // Files keep a Float in 32 bits, so 0.1 comes back as 0.10000000149.
  if (kind === "number" && binding === "Float") return mapValue(key, (item) => Math.fround(Number(item)));
  if (kind === "number" && binding === "Double" && isConstant(value)) return mapValue(key, Number);
  return kind === "text" && binding === "UUID" ? mapValue(key, (item) => (item as string).toLowerCase()) : key;
}

/** One form for equal numbers, which a set would otherwise tell apart. */
function toMember(key: unknown): unknown {
  if (typeof key === "bigint") return narrowed(key);
  return Number.isInteger(key) && !Number.isSafeInteger(key) ? BigInt(key as number) : key;
}
