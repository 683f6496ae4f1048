import { POWERS_OF_TEN, productError } from "./exact-product.js";

/** The most bytes that `printDecimal` touches. */
export const MAX_DECIMAL_LENGTH = 32;

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** In units of the 17th digit: far more than the rounding error in a distance, and rarely met. */
const MARGIN = 1e-6;
/** 2^-53 (1 + 2^-52): adding this share of a double to it gives the next one (Rump and others, 2009). */
const NEXT = 1.1102230246251568e-16;

/**
 * Writes what `String(value)` gives, the shortest text that reads back as the same double, and returns its end.
 * Most of the time in writing text formats goes here, so values from 1 to 1e8 are printed without making a string.
 */
export function printDecimal(value: number, bytes: Uint8Array, start: number): number {
  const x = Math.abs(value);
  if (!(x >= 1 && x < 1e8)) return printAsText(value, bytes, start);
  let wholeDigits = 1;
  while (x >= POWERS_OF_TEN[wholeDigits]) wholeDigits++;
  const first = value < 0 ? start + 1 : start;
  if (value < 0) bytes[start] = MINUS;
  if ((x | 0) === x) return printInteger(x | 0, wholeDigits, bytes, first);

  // Scaled to 17 digits before the point, x is exactly upper * 1e9 + lower.
  const scale = POWERS_OF_TEN[17 - wholeDigits];
  const scaled = x * scale;
  let upper = Math.floor(scaled / 1e9);
  const lower = scaled - upper * 1e9 + productError(x, scale, scaled);

  // Any decimal within half a step of x reads back as x. Try 15 digits, then 16; 17 always do.
  const reach = ((x + x * NEXT - x) * scale) / 2;
  let rounded = 0;
  for (let unit = 100; unit >= 1; unit /= 10) {
    rounded = Math.floor(lower / unit + 0.5) * unit;
    const distance = Math.abs(rounded - lower);
    if (distance > reach + MARGIN) continue;
    if (distance > reach - MARGIN || distance > unit / 2 - MARGIN) return printAsText(value, bytes, start);
    break;
  }
  if (rounded < 0 || rounded >= 1e9) {
    const carry = Math.sign(rounded);
    upper += carry;
    rounded -= carry * 1e9;
  }

  printEightDigits(upper, bytes, first + 1);
  let end = first + 9;
  if (rounded > 0) {
    const ninth = ((rounded | 0) / 1e8) | 0;
    bytes[end] = ZERO + ninth;
    printEightDigits((rounded | 0) - ninth * 1e8, bytes, end + 1);
    end += 9;
  }
  const point = first + wholeDigits;
  for (let i = first; i < point; i++) bytes[i] = bytes[i + 1];
  bytes[point] = POINT;
  while (bytes[end - 1] === ZERO) end--;
  return end === point + 1 ? point : end;
}

/** `value` rounded to a number of decimal places; unchanged if it has no digits there. */
export function roundDecimal(value: number, places: number): number {
  const scale = POWERS_OF_TEN[places];
  const scaled = Math.abs(value) * scale;
  return scaled < Number.MAX_SAFE_INTEGER ? (Math.sign(value) * Math.round(scaled)) / scale + 0 : value;
}

function printInteger(integer: number, digits: number, bytes: Uint8Array, start: number): number {
  for (let at = start + digits - 1, rest = integer; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return start + digits;
}

function printEightDigits(integer: number, bytes: Uint8Array, start: number): void {
  const high = ((integer | 0) / 10000) | 0;
  printFourDigits(high, bytes, start);
  printFourDigits((integer | 0) - high * 10000, bytes, start + 4);
}

/** Below 10,000, these products and shifts divide exactly by 1,000, 100 and 10, and need not wait for each other. */
function printFourDigits(integer: number, bytes: Uint8Array, start: number): void {
  const thousands = (integer * 8389) >> 23;
  const hundreds = (integer * 5243) >> 19;
  const tens = (integer * 6554) >> 16;
  bytes[start] = ZERO + thousands;
  bytes[start + 1] = ZERO + hundreds - 10 * thousands;
  bytes[start + 2] = ZERO + tens - 10 * hundreds;
  bytes[start + 3] = ZERO + integer - 10 * tens;
}

function printAsText(value: number, bytes: Uint8Array, start: number): number {
  const text = Object.is(value, -0) ? "-0" : String(value);
  for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
  return start + text.length;
}
