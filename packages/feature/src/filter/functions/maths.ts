import { isExactInteger, type Numeric, narrowed } from "../arithmetic.js";
import { define, type FilterFunction, type FunctionTable, giving } from "./filter-function.js";

export function mathsFunctions(): FunctionTable {
  const unary = (run: (x: Numeric) => Numeric): FilterFunction => define(["number"], "number", run);
  const binary = (run: (x: Numeric, y: Numeric) => Numeric): FilterFunction =>
    define(["number", "number"], "number", run);
  const real = (run: (x: number) => number): FilterFunction => unary((x) => run(Number(x)));
  const rounding = (run: (x: number) => number): FilterFunction => unary((x) => (typeof x === "bigint" ? x : run(x)));
  // Math.min and Math.max throw on a bigint.
  const pick = (isFirst: (x: Numeric, y: Numeric) => boolean): FilterFunction =>
    binary((x, y) => (isFirst(x, y) ? x : y));
  const { sqrt, exp, log, sin, cos, tan, asin, acos, atan } = Math;
  const reals = Object.entries({ sqrt, exp, log, sin, cos, tan, asin, acos, atan });
  return {
    ...Object.fromEntries(reals.map(([name, run]) => [name, real(run)])),
    ...giving("arguments", {
      abs: unary((x) => (x < 0 ? -x : x)),
      min: pick((x, y) => x < y),
      max: pick((x, y) => x > y),
      modulo: binary(modulo),
    }),
    ...giving("Long", {
      ceil: rounding(Math.ceil),
      floor: rounding(Math.floor),
      round: rounding(Math.round),
      parseInt: rounding(Math.trunc),
      parseLong: rounding(Math.trunc),
    }),
    pow: binary((x, y) => Number(x) ** Number(y)),
    atan2: binary((y, x) => Math.atan2(Number(y), Number(x))),
    pi: define([], "number", () => Math.PI),
    toDegrees: real((x) => (x * 180) / Math.PI),
    toRadians: real((x) => (x * Math.PI) / 180),
    parseDouble: real((x) => x),
  };
}

/** Has the sign of the divisor. */
function modulo(x: Numeric, y: Numeric): Numeric {
  const isLong = (typeof x === "bigint" || typeof y === "bigint") && isExactInteger(x) && isExactInteger(y) && y !== 0;
  if (isLong) return narrowed(((BigInt(x) % BigInt(y)) + BigInt(y)) % BigInt(y));
  const remainder = Number(x) % Number(y);
  return remainder * Number(y) < 0 ? remainder + Number(y) : remainder;
}
