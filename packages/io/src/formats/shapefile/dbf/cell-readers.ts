import type { Binding } from "@geo/feature";
import { readAscii } from "../../../core/binary/text-reader.js";
import { DecimalReader } from "../../../core/decimal/decimal-reader.js";
import { POWERS_OF_TEN } from "../../../core/decimal/exact-product.js";
import { viewOf } from "../../../core/storage/byte-source.js";
import type { Charset } from "../../../core/text/charset.js";
import { type DbfField, SPACE } from "./header.js";

/** The value in the bytes from `start` up to `end`; undefined if they hold none of its kind. */
export type CellReader = (bytes: Uint8Array, start: number, end: number) => unknown;

export interface CellType {
  readonly binding: Binding;
  readonly read: CellReader;
}

/** Of a block number. A wider field holds its own text, whatever its type says. */
const MEMO_WIDTH = 10;
const EXACT_DIGITS = 15;
const COMMA = 0x2c;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const JULIAN_DAY_OF_1970 = 2_440_588;
const MS_PER_DAY = 86_400_000;

export function isMemo({ type, width }: DbfField): boolean {
  return type === "M" && width <= MEMO_WIDTH;
}

/** How to read a field; undefined if its values lie in a memo file. `whole` is the survey's binding for it. */
export function cellTypeOf(
  { type, width }: DbfField,
  whole: Binding | undefined,
  charset: Charset,
  warn: (problem: string) => void,
): CellType | undefined {
  const binary = (binding: Binding, read: (view: DataView) => unknown): CellType => ({
    binding,
    read: (bytes: Uint8Array, start: number, end: number): unknown => read(viewOf(bytes.subarray(start, end))),
  });
  if ((type === "N" || type === "F") && whole !== "String") {
    return { binding: whole ?? "Double", read: numberReader(whole ?? "Double") };
  }
  if (type === "L") return { binding: "Boolean", read: readLogical };
  if (type === "D") return { binding: "LocalDate", read: dateReader(warn) };
  if (type === "I" && width === 4) return binary("Integer", (view: DataView): number => view.getInt32(0, true));
  if (width === 8) {
    if (type === "B" || type === "O") return binary("Double", (view: DataView): number => view.getFloat64(0, true));
    if (type === "Y") return binary("Double", (view: DataView): number => Number(view.getBigInt64(0, true)) / 1e4);
    if (type === "T" || type === "@") return binary("LocalDateTime", readTimestamp);
  }
  return "MGPBW".includes(type) && width <= MEMO_WIDTH
    ? undefined
    : { binding: "String", read: textReader(charset, warn) };
}

/** Text ends at a NUL, and is padded with spaces on either side. Blank text is null. */
function textReader(charset: Charset, warn: (problem: string) => void): CellReader {
  return (bytes: Uint8Array, fieldStart: number, fieldEnd: number): string | null => {
    let last = fieldEnd;
    while (last > fieldStart && bytes[last - 1] === SPACE) last--;
    let start = fieldStart;
    while (start < last && bytes[start] === SPACE) start++;
    const ascii = start < last ? readAscii(bytes, start, last) : undefined;
    if (ascii !== undefined) return ascii;
    let end = start;
    while (end < last && bytes[end] !== 0) end++;
    while (end > start && bytes[end - 1] === SPACE) end--;
    if (end === start) return null;
    const text = readAscii(bytes, start, end) ?? charset.decode(bytes.subarray(start, end));
    if (!text.includes("\ufffd")) return text;
    if (end === fieldEnd && text.indexOf("\ufffd") === text.length - 1) {
      warn("text ends in a part of a character, which was left out");
      return text.slice(0, -1);
    }
    warn(`some bytes are not ${charset.name} and were read as U+FFFD; the "encoding" option can name another`);
    return text;
  };
}

function numberReader(binding: Binding): CellReader {
  const decimal = new DecimalReader();
  const digits = new Uint8Array(257);
  return (bytes: Uint8Array, start: number, end: number): unknown => {
    let i = start;
    while (i < end && bytes[i] <= SPACE) i++;
    const plain = readPlainNumber(bytes, i, end);
    if (binding === "Double" ? plain >= 0 : Number.isInteger(plain)) return plain;
    let length = 0;
    for (; i < end && bytes[i] !== 0; i++) digits[length++] = bytes[i] === COMMA ? POINT : bytes[i];
    while (length > 0 && digits[length - 1] === SPACE) length--;
    if (length === 0) return null;
    digits[length] = 0;
    const value = decimal.read(digits, 0);
    if (decimal.end === length && (binding === "Double" ? !Number.isNaN(value) : Number.isSafeInteger(value))) {
      return binding === "Double" ? value : value + 0;
    }
    const text = String.fromCharCode(...digits.subarray(0, length));
    if (binding === "Long" && /^[+-]?\d+(\.0*)?$/.test(text)) return BigInt(text.split(".")[0]);
    if (binding === "Double" && /^[+-]?(inf(inity)?|1\.#inf0*)$/i.test(text))
      return text[0] === "-" ? -Infinity : Infinity;
    // Asterisks stand for null or for overflow; the rest is how C libraries print what is not a number.
    return /^(\*+[.*]*|[+-]?(\.?|nan(\(\w*\))?|1\.#(ind|[qs]nan)0*)|<?(null|none|#?n\/?a)>?|\?)$/i.test(text)
      ? null
      : undefined;
  };
}

/** Digits and perhaps a point, up to `end`, as most cells have. NaN for all else, and if a double might round them. */
function readPlainNumber(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > EXACT_DIGITS || end === start || bytes[end - 1] === POINT) return Number.NaN;
  let digits = 0;
  let decimals = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (digit === POINT - ZERO && decimals === 0) decimals = end - i - 1;
    else return Number.NaN;
  }
  return decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals];
}

function readLogical(bytes: Uint8Array, start: number, end: number): boolean | null | undefined {
  let i = start;
  while (i < end && bytes[i] <= SPACE) i++;
  const letter = i < end ? String.fromCharCode(bytes[i]) : "?";
  if ("TtYy1".includes(letter)) return true;
  if ("FfNn0".includes(letter)) return false;
  return "?*".includes(letter) ? null : undefined;
}

/** Programs have many ways to say "no date", some of them impossible dates, so those are null and not errors. */
function dateReader(warn: (problem: string) => void): CellReader {
  return (bytes: Uint8Array, start: number, end: number): string | null => {
    let number = 0;
    let digits = 0;
    for (let i = start; i < end; i++) {
      const digit = bytes[i] - ZERO;
      if (digit < 0 || digit > 9) continue;
      number = 10 * number + digit;
      digits++;
    }
    if (number === 0) return null;
    // MM/DD/YYYY, which GDAL reads too.
    if (bytes[start + 2] === SLASH) number = (number % 1e4) * 1e4 + Math.floor(number / 1e4);
    if (digits !== 8 || !isDay(Math.floor(number / 1e4), Math.floor(number / 100) % 100, number % 100)) {
      warn("values that are not dates were read as null");
      return null;
    }
    const text = String(1e8 + number);
    return `${text.slice(1, 5)}-${text.slice(5, 7)}-${text.slice(7)}`;
  };
}

function isDay(year: number, month: number, day: number): boolean {
  // The calendar repeats every 400 years, and Date.UTC misreads years below 100.
  const startOf = (index: number): number => Date.UTC(2000 + (year % 400), index) / MS_PER_DAY;
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= startOf(month) - startOf(month - 1));
}

/** A Julian day number, then milliseconds since midnight. */
function readTimestamp(view: DataView): string | null | undefined {
  const day = view.getInt32(0, true);
  if (day === 0 || day === 0x20202020) return null;
  const date = new Date((day - JULIAN_DAY_OF_1970) * MS_PER_DAY + view.getInt32(4, true));
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(/\.?0*Z$/, "");
}
