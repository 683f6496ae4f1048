import { type Binding, convertValue } from "@geo/feature";
import { toJsonText } from "@geo/feature/internal";
import { quoteNumbers } from "../table/exact-number.js";

/** A value that is not null, as the server reads it. Throws a `GeoError` if the column would not hold it whole. */
export type Encoder = (value: unknown) => string;

/** What only the server can read: infinity, the years BC and those after 9999. */
const RARE_DATE = /^-?infinity$|^\d{4,}-\d\d-\d\d.* BC$|^\d{5,}-\d\d-\d\d/;
const NUL_IN_JSON = /(?<!\\)((?:\\\\)*)\\u0000/g;

const via =
  (binding: Binding): Encoder =>
  (value) =>
    convertValue(convertValue(value, binding), "String") as string;
const toText: Encoder = (value) =>
  typeof value === "object" && !(value instanceof Date || value instanceof Uint8Array || "layout" in Object(value))
    ? toJsonText(value)
    : (convertValue(value, "String") as string);

/** The server would cut a time off a date, and take a time without a zone to be in its own, where we take UTC. */
function dated(binding: "LocalDate" | "LocalDateTime", zone = ""): Encoder {
  return (value) => (typeof value === "string" && RARE_DATE.test(value) ? value : convertValue(value, binding) + zone);
}

const whole: Encoder = (value) => String(Number.isSafeInteger(value) ? value : convertValue(value, "Long"));
const real: Encoder = (value) => (typeof value === "number" && value !== 0 ? String(value) : via("Double")(value));

// biome-ignore format: a table
const ENCODERS: Readonly<Record<string, Encoder>> = {
  int2: whole, int4: whole, int8: whole, float4: real, float8: real, bool: via("Boolean"),
  date: dated("LocalDate"), timestamp: dated("LocalDateTime"), timestamptz: dated("LocalDateTime", "Z"),
  time: (value) => (value === "24:00:00" ? value : via("LocalTime")(value)),
  bytea: (value) => `\\x${Buffer.from(convertValue(value, "Binary") as Uint8Array).toString("hex")}`,
};

/** For a column of a type, from an attribute of a binding. `onNUL` hears of the one character that no text can hold. */
export function encoderFor(type: string, from: Binding, onNUL: () => void): Encoder {
  function replace(text: string, nul: RegExp, by: string): string {
    onNUL();
    return text.replace(nul, by);
  }
  if (type === "json" || type === "jsonb") {
    // Text is how other formats, and we for the sake of long numbers, hold JSON.
    const encode = from === "String" ? toText : (value: unknown): string => toJsonText(value);
    return (value) => {
      const text = encode(value);
      return type === "jsonb" && text.search(NUL_IN_JSON) >= 0 ? replace(text, NUL_IN_JSON, "$1\ufffd") : text;
    };
  }
  if (Object.hasOwn(ENCODERS, type)) return ENCODERS[type];
  const encode = type === "array" ? toArrayText : toText;
  return (value) => {
    const text = typeof value === "string" && type !== "array" ? value : encode(value);
    return text.includes("\0") ? replace(text, /\0/g, "\ufffd") : text;
  };
}

/** From an array, from its JSON, or from PostgreSQL's own `{1,2}`. */
function toArrayText(value: unknown): string {
  const items = typeof value === "string" && /^\s*\[.*\]\s*$/s.test(value) ? parseArray(value) : value;
  if (!Array.isArray(items)) return toText(value);
  const quote = (item: unknown): string =>
    item === null ? "NULL" : Array.isArray(item) ? toArrayText(item) : `"${toText(item).replace(/["\\]/g, "\\$&")}"`;
  return `{${items.map(quote).join(",")}}`;
}

/** Numbers stay text, with all their digits. */
function parseArray(json: string): unknown {
  try {
    return JSON.parse(quoteNumbers(json));
  } catch {
    return undefined;
  }
}
