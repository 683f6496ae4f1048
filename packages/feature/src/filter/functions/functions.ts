import { listNames } from "@geo/referencing/internal";
import { PREDICATES } from "../cql/keywords.js";
import { FilterError } from "../filter-error.js";
import { arrayFunctions } from "./arrays.js";
import { dateFunctions } from "./dates.js";
import { define, type FilterFunction, type FunctionTable } from "./filter-function.js";
import { geometryFunctions } from "./geometry.js";
import { mathsFunctions } from "./maths.js";
import { periodFunctions } from "./periods.js";
import { textFunctions } from "./text.js";

let table: FunctionTable | undefined;
let byLowerCaseName: ReadonlyMap<string, FilterFunction> | undefined;

/** The function of this name, in any case, if there is one. */
export function lookUpFunction(name: string): FilterFunction | undefined {
  table ??= {
    ...textFunctions(),
    ...mathsFunctions(),
    ...geometryFunctions(),
    ...dateFunctions(),
    ...periodFunctions(),
    ...arrayFunctions(),
    ...otherFunctions(),
  };
  byLowerCaseName ??= new Map(Object.entries(table).map(([key, value]) => [key.toLowerCase(), value]));
  return byLowerCaseName.get(name.toLowerCase());
}

/** Throws an error that lists the real functions if there is none of this name. */
export function findFunction(name: string): FilterFunction {
  const found = lookUpFunction(name);
  if (found) return found;
  const known = listNames([...Object.keys(table as FunctionTable), ...PREDICATES], name);
  throw new FilterError("UNKNOWN_FUNCTION", `There is no function "${name}"; use ${known}`);
}

function otherFunctions(): FunctionTable {
  const choose = (condition: boolean | null, yes: unknown, no: unknown): unknown => (condition ? yes : no);
  const firstPresent = (values: unknown[]): unknown => values.find((value) => value !== null);
  return {
    isNull: { ...define(["any"], "boolean", (value: unknown) => value === null), acceptsNull: true },
    if_then_else: { ...define(["boolean", "any", "any"], "any", choose), acceptsNull: true },
    coalesce: { ...define(["any"], "any", firstPresent), acceptsNull: true, isVariadic: true },
  };
}
