import { GEOMETRY_TYPES, type Geometry } from "@geo/geometry";
import { listNames } from "@geo/referencing/internal";
import { FeatureError } from "./feature-error.js";

/** What the `JSON` binding holds. */
export type JSONValue = string | number | boolean | null | readonly JSONValue[] | { readonly [key: string]: JSONValue };

/** The bindings whose values are geometries. */
export type GeometryBinding = "Geometry" | Geometry["type"];

type GeometryValues = { Geometry: Geometry } & { [G in Geometry as G["type"]]: G };

/** The JavaScript value behind each binding. An absent value is always `null`. */
export interface BindingValues extends GeometryValues {
  String: string;
  /** 32 bits, signed. */
  Integer: number;
  /** 64 bits, signed: a number where that is exact, and a bigint beyond 2^53. */
  Long: number | bigint;
  Float: number;
  Double: number;
  Boolean: boolean;
  /** An instant. */
  Date: Date;
  /** `2020-01-31` */
  LocalDate: string;
  /** `10:20:30`, perhaps with a fraction. */
  LocalTime: string;
  /** `2020-01-31T10:20:30`, perhaps with a fraction. */
  LocalDateTime: string;
  UUID: string;
  URI: string;
  Binary: Uint8Array;
  JSON: JSONValue;
  Object: unknown;
}

/** The kind of value that an attribute holds. */
export type Binding = keyof BindingValues;

/** A feature's values by attribute name. As a type argument it stands for a schema known only at run time. */
export type AttributeValues = Record<string, unknown>;

const PLAIN_BINDINGS: readonly string[] = [
  "String",
  "Integer",
  "Long",
  "Float",
  "Double",
  "Boolean",
  "Date",
  "LocalDate",
  "LocalTime",
  "LocalDateTime",
  "UUID",
  "URI",
  "Binary",
  "JSON",
  "Object",
] satisfies Binding[];

/** Whether values of this binding are geometries. */
export function isGeometryBinding(binding: string): binding is GeometryBinding {
  return binding === "Geometry" || (GEOMETRY_TYPES as readonly string[]).includes(binding);
}

/** Whether this text is the name of a binding. */
export function isBinding(text: string): text is Binding {
  return PLAIN_BINDINGS.includes(text) || isGeometryBinding(text);
}

export function checkBinding(binding: string, place: string): void {
  if (isBinding(binding)) return;
  const known = listNames([...PLAIN_BINDINGS, "Geometry", ...GEOMETRY_TYPES], binding);
  throw new FeatureError("INVALID_TYPE", `${place}: "${String(binding)}" is not a binding; use one of ${known}`);
}

export function isNumberBinding(binding: string): boolean {
  return binding === "Double" || binding === "Float" || binding === "Integer" || binding === "Long";
}
