import { toJsonText } from "@geo/feature/internal";
import type { Declared } from "../../core/column/text-column.js";
import { isObject } from "../../core/json/json-value.js";
import type { Members } from "./shape.js";

/** By the type's name after "esriFieldType". The others are text. */
const TYPES = new Map<string, Declared>([
  ["OID", "Integer"],
  ["SmallInteger", "Integer"],
  ["Integer", "Integer"],
  ["BigInteger", "Long"],
  ["Single", "Double"],
  ["Double", "Double"],
  ["Date", "Date"],
  ["TimestampOffset", "Date"],
  ["DateOnly", "LocalDate"],
  ["TimeOnly", "LocalTime"],
]);
/** The range of a Date, in milliseconds. */
const MAX_TIME = 8.64e15;

/** The fields that a feature set declares, in order. */
export function declaredFields({ fields }: Members): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const field of Array.isArray(fields) ? fields : []) {
    if (!isObject(field) || typeof field.name !== "string" || field.type === "esriFieldTypeGeometry") continue;
    declared.set(field.name, TYPES.get(String(field.type).replace("esriFieldType", "")) ?? "String");
  }
  return declared;
}

/** A feature's attributes as text. A date is milliseconds from 1970, in UTC. */
export function textsOf(attributes: Members, declared: ReadonlyMap<string, Declared>): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) continue;
    const type = declared.get(name);
    const isTime =
      typeof value === "number" && Math.abs(value) <= MAX_TIME && (type === "Date" || type === "LocalDate");
    if (isTime) texts.set(name, new Date(value).toISOString().slice(0, type === "Date" ? undefined : 10));
    else texts.set(name, typeof value === "object" ? toJsonText(value) : String(value));
  }
  return texts;
}
