import { FilterError } from "../filter-error.js";
import { define, type FilterFunction, type FunctionTable } from "./filter-function.js";
import { geometryFunctions } from "./geometry.js";
import { mathsFunctions } from "./maths.js";
import { textFunctions } from "./text.js";

let table: FunctionTable | undefined;
let byLowerCaseName: ReadonlyMap<string, FilterFunction> | undefined;

/** The function of this name, in any case. */
export function findFunction(name: string): FilterFunction {
  table ??= { ...textFunctions(), ...mathsFunctions(), ...geometryFunctions(), ...otherFunctions() };
  byLowerCaseName ??= new Map(Object.entries(table).map(([key, value]) => [key.toLowerCase(), value]));
  const found = byLowerCaseName.get(name.toLowerCase());
  if (found) return found;
  throw new FilterError("UNKNOWN_FUNCTION", `There is no function "${name}"; use ${Object.keys(table).join(", ")}`);
}

function otherFunctions(): FunctionTable {
  const datePart = (get: (date: Date) => number): FilterFunction =>
    define(["date"], "number", (time: number) => get(new Date(time)));
  const choose = (condition: boolean | null, yes: unknown, no: unknown): unknown => (condition ? yes : no);
  const firstPresent = (values: unknown[]): unknown => values.find((value) => value !== null);
  return {
    year: datePart((date) => date.getUTCFullYear()),
    month: datePart((date) => date.getUTCMonth() + 1),
    day: datePart((date) => date.getUTCDate()),
    dateDifference: define(["date", "date"], "number", (a: number, b: number) => a - b),
    isNull: { ...define(["any"], "boolean", (value: unknown) => value === null), acceptsNull: true },
    if_then_else: { ...define(["boolean", "any", "any"], "any", choose), acceptsNull: true },
    coalesce: { ...define(["any"], "any", firstPresent), acceptsNull: true, isVariadic: true },
  };
}
