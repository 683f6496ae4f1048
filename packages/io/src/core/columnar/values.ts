import type { Column } from "@geo/feature/batch";
import { isNumberBinding, NumberColumnBuilder, narrowed, toJSONValue } from "@geo/feature/internal";
import { viewOf } from "../storage/byte-source.js";
import type { ColumnContext, Meaning, Slices } from "./stored-column.js";
import { timeReader } from "./times.js";

/** Numbers as they are stored. They are a plain array only where some are beyond 2^53. */
export type Numbers = Float64Array | (number | bigint)[];

/** Values as features hold them. */
export type Values = Float64Array | unknown[];

/** The little-endian types of number that a buffer may hold. */
export type NumberType = keyof typeof ARRAYS | "Int64" | "Uint64" | "Float16";

// biome-ignore format: a table
const ARRAYS = {
  Int8: Int8Array as Int8ArrayConstructor, Uint8: Uint8Array as Uint8ArrayConstructor,
  Int16: Int16Array as Int16ArrayConstructor, Uint16: Uint16Array as Uint16ArrayConstructor,
  Int32: Int32Array as Int32ArrayConstructor, Uint32: Uint32Array as Uint32ArrayConstructor,
  Float32: Float32Array as Float32ArrayConstructor, Float64: Float64Array as Float64ArrayConstructor,
};

/** Every decimal of so many digits comes back from the nearest double. */
const DOUBLE_DIGITS = 15;
/** Text that is shorter cannot nest past the limit. */
const SHALLOW_JSON = 512;

export function sizeOf(type: NumberType): number {
  return Number(type.replace(/\D+/, "")) / 8;
}

/** The first `count` numbers in some bytes, whose memory doubles may share. */
export function readNumbers(bytes: Uint8Array, type: NumberType, count: number): Numbers {
  const size = sizeOf(type);
  if (count * size > bytes.length) throw new RangeError(`${count} numbers do not fit in ${bytes.length} bytes`);
  if (type === "Int64" || type === "Uint64") return readLongs(viewOf(bytes), count, type === "Int64");
  if (type === "Float16") return (readNumbers(bytes, "Uint16", count) as Float64Array).map(fromHalf);
  const { buffer, byteOffset } =
    bytes.byteOffset % size === 0 ? bytes : new Uint8Array(bytes.subarray(0, count * size));
  const array = new ARRAYS[type](buffer as ArrayBuffer, byteOffset, count);
  return array instanceof Float64Array ? array : new Float64Array(array);
}

/** Each of the first `count` bits from `first` on, the lowest of a byte first, as a byte of its own. */
export function readBits(bytes: Uint8Array, count: number, first = 0): Uint8Array {
  if (first + count > 8 * bytes.length) throw new RangeError(`${count} bits do not fit in ${bytes.length} bytes`);
  const bits = new Uint8Array(count);
  for (let i = 0, at = first; i < count; i++, at++) bits[i] = (bytes[at >> 3] >> (at & 7)) & 1;
  return bits;
}

/** Integers of any width in two's complement, as decimals are stored. */
export function readWideIntegers({ bytes, starts, ends }: Slices, isLittleEndian: boolean): Numbers {
  return Array.from(starts, (start, i) => {
    const size = ends[i] - start;
    if (size > 64) throw new RangeError(`a decimal has ${size} bytes`);
    let value = 0n;
    for (let k = 0; k < size; k++) value = (value << 8n) | BigInt(bytes[isLittleEndian ? ends[i] - 1 - k : start + k]);
    return narrowed(BigInt.asIntN(8 * size, value));
  });
}

/** Runs of one size, from the start of the bytes. */
export function fixedSlices(bytes: Uint8Array, size: number, count: number): Slices {
  if (!(size >= 0 && count * size <= bytes.length)) throw new RangeError(`${count} values of ${size} bytes do not fit`);
  const offsets = new Uint32Array(count + 1).map((_, i) => i * size);
  return { bytes, starts: offsets.subarray(0, count), ends: offsets.subarray(1) };
}

/** Separate runs, copied into one buffer. */
export function joinSlices(parts: readonly Uint8Array[]): Slices {
  const offsets = new Uint32Array(parts.length + 1);
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  for (const [i, part] of parts.entries()) {
    bytes.set(part, offsets[i]);
    offsets[i + 1] = offsets[i] + part.length;
  }
  return { bytes, starts: offsets.subarray(0, parts.length), ends: offsets.subarray(1) };
}

/** What stored values stand for. Where `nulls` has a 1, a plain array gets null, and a typed one is left as it is. */
export function interpret(raw: Numbers | Slices, meaning: Meaning, context: ColumnContext, nulls?: Uint8Array): Values {
  const values: unknown[] = [];
  if ("bytes" in raw) {
    const { bytes, starts, ends } = raw;
    const read = bytesReader(meaning, context);
    for (let i = 0; i < starts.length; i++) values.push(nulls?.[i] ? null : read(bytes, starts[i], ends[i]));
    return values;
  }
  const read = numberReader(meaning, context);
  if (!read && raw instanceof Float64Array) return raw;
  for (let i = 0; i < raw.length; i++) values.push(nulls?.[i] ? null : read ? read(raw[i]) : raw[i]);
  return values;
}

/** A column of a value for each row. It takes ownership of a typed array that has nulls. */
export function toColumn(values: Values, { binding }: Meaning, nulls?: Uint8Array): Column {
  if (values instanceof Float64Array) {
    if (nulls) for (let row = 0; row < nulls.length; row++) if (nulls[row] === 1) values[row] = Number.NaN;
    return { kind: "number", values, nulls, bigints: undefined };
  }
  if (!isNumberBinding(binding)) return { kind: "value", values };
  const builder = new NumberColumnBuilder();
  for (const value of values) builder.add(value);
  return builder.finish();
}

function numberReader(meaning: Meaning, { warn }: ColumnContext): ((raw: number | bigint) => unknown) | undefined {
  const { kind, binding, scale = 0 } = meaning;
  if (kind === "time") return timeReader(meaning, warn);
  if (binding === "Boolean") return (raw) => raw === 1;
  if (binding === "String") return String;
  if (kind !== "decimal" || scale === 0) return undefined;
  const divisor = Number(`1e${scale}`);
  return (raw) => {
    // Powers of ten are exact up to the 22nd, and so the quotient is correctly rounded.
    if (typeof raw === "number" && Math.abs(raw) < 1e15 && scale > 0 && scale <= 22) return raw / divisor;
    if (String(raw).replace(/^-|0+$/g, "").length > DOUBLE_DIGITS) warn("some decimals were rounded to fit a Double");
    return Number(`${raw}e${-scale}`);
  };
}

function bytesReader(
  { binding }: Meaning,
  { readText, warn }: ColumnContext,
): (bytes: Uint8Array, start: number, end: number) => unknown {
  if (binding === "String") return readText;
  if (binding === "Binary") return (bytes, start, end) => bytes.slice(start, end);
  if (binding === "UUID") return (bytes, start, end) => toHex(bytes.subarray(start, end)).replace(UUID, "$1-$2-$3-$4-");
  return (bytes, start, end) => {
    const text = readText(bytes, start, end);
    const value: unknown = JSON.parse(text);
    for (const [digits] of text.matchAll(/(?<=^|[:,[]\s?)-?\d{16,}(?=\s*(?:[,\]}]|$))/g)) {
      if (String(Number(digits)) !== digits) warn("some integers in its JSON were rounded to fit a Double");
    }
    return text.length < SHALLOW_JSON ? value : toJSONValue(value);
  };
}

const UUID = /^(.{8})(.{4})(.{4})(.{4})/;

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function readLongs(view: DataView, count: number, isSigned: boolean): Numbers {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const high = isSigned ? view.getInt32(8 * i + 4, true) : view.getUint32(8 * i + 4, true);
    values[i] = high * 2 ** 32 + view.getUint32(8 * i, true);
    if (Math.abs(values[i]) <= Number.MAX_SAFE_INTEGER) continue;
    const at = (k: number): bigint => (isSigned ? view.getBigInt64(8 * k, true) : view.getBigUint64(8 * k, true));
    return Array.from({ length: count }, (_, k) => narrowed(at(k)));
  }
  return values;
}

/** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
function fromHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

/** Decimals without a fraction are read as integers, since they are often ids. */
export function decimalMeaning(precision: number, scale: number): Meaning {
  const binding = scale === 0 ? "Long" : "Double";
  return { kind: "decimal", binding, scale, isWide: scale === 0 && precision > 18, isForeign: true };
}
