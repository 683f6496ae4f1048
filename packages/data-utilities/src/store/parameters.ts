import { type Binding, convertValue, FeatureError } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";

/** One parameter that a kind of store takes. */
export interface Param {
  readonly key: string;
  readonly binding: Binding;
  /** True by default. */
  readonly required?: boolean;
}

/** Parameters by key: an object, a Map, `URLSearchParams`, or any pairs. */
export type ConnectionParameters = Readonly<Record<string, unknown>> | Iterable<readonly [string, unknown]>;

/** The parameters as a new plain object. */
export function toConnectionParameters(parameters: ConnectionParameters): Record<string, unknown> {
  checkKind("parameters", parameters, "an object");
  if (!(Symbol.iterator in parameters)) return { ...parameters };
  const entries = [...parameters];
  for (const entry of entries) checkKind("parameters[…]", entry, "an array");
  return Object.fromEntries(entries);
}

/** Whether every required parameter is there, and every one that is there converts to its binding. */
export function canProcess(parameters: ConnectionParameters | null | undefined, info: readonly Param[]): boolean {
  checkKind("info", info, "an array");
  for (const item of info) checkKind("info[…]", item, ["a parameter", "key"]);
  if (parameters === null || parameters === undefined) return false;
  const given = new Map(Object.entries(toConnectionParameters(parameters)));
  try {
    return info.every(({ key, binding, required = true }) => {
      const value = given.get(key);
      return convertValue(value === "" && binding !== "String" ? null : value, binding) !== null || !required;
    });
  } catch (error) {
    if (error instanceof FeatureError && error.code === "INVALID_VALUE") return false;
    throw error;
  }
}
