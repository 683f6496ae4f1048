// Each conversion gives undefined where the result would not be the same number.

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const NOT_FINITE = /^(?:nan|([+-]?)inf(?:inity)?)$/i;
/** The digits of 2^63. */
const MAX_LONG_DIGITS = 19;

export function toInteger(value: unknown): number | undefined {
  const whole = toLong(value);
  return typeof whole === "number" && (whole | 0) === whole ? whole : undefined;
}

export function toLong(value: unknown): number | bigint | undefined {
  // Adding zero turns -0 into 0.
  if (typeof value === "number" && Number.isSafeInteger(value)) return value + 0;
  const whole = toBigInt(value);
  if (whole === undefined || BigInt.asIntN(64, whole) !== whole) return undefined;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

export function toDouble(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value !== "string" && typeof value !== "bigint") return undefined;
  const text = String(value).trim();
  const parts = DECIMAL.exec(text);
  if (parts === null) return toNotFinite(text);
  const [, , whole, fraction, exponent] = parts;
  const number = Number(text);
  if (!Number.isFinite(number) || (number === 0 && /[1-9]/.test(whole + (fraction ?? "")))) return undefined;
  // Decimal fractions are rounded by nature, but a long integer is likely an id, in which every digit counts.
  if (fraction !== undefined || exponent !== undefined || Number.isSafeInteger(number)) return number;
  return BigInt(number) === BigInt(text) || String(number) === text ? number : undefined;
}

/** The value keeps all its digits in memory; only its range is a 32-bit float's. */
export function toFloat(value: unknown): number | undefined {
  const number = toDouble(value);
  return number !== undefined && Number.isFinite(number) && !Number.isFinite(Math.fround(number)) ? undefined : number;
}

function toNotFinite(text: string): number | undefined {
  const parts = NOT_FINITE.exec(text);
  if (parts === null) return undefined;
  if (parts[1] === undefined) return Number.NaN;
  return parts[1] === "-" ? -Infinity : Infinity;
}

function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean" || Number.isInteger(value)) return BigInt(value as boolean | number);
  const parts = typeof value === "string" ? DECIMAL.exec(value.trim()) : null;
  if (parts === null) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return 0n;
  const point = whole.length + Number(exponent);
  if (point <= first || point - first > MAX_LONG_DIGITS || /[1-9]/.test(digits.slice(point))) return undefined;
  return BigInt(sign + digits.slice(first, point).padEnd(point - first, "0"));
}
