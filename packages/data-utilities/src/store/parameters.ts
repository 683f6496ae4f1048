import { type Binding, convertValue, FeatureError } from "@geo/feature";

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
  return Symbol.iterator in parameters ? Object.fromEntries(parameters) : { ...parameters };
}

/** Whether every required parameter is there, and every one that is there converts to its binding. */
export function canProcess(parameters: ConnectionParameters | null | undefined, info: readonly Param[]): boolean {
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
