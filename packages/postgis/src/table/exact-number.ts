/** A double holds any decimal of so many digits. */
export const SAFE_DIGITS = 15;

const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;
const MAY_BE_INEXACT = /[\d.]{16}|\de/i;

/**
 * Whether a decimal is a double in print: its shortest form, or, as programs that fill a `numeric(24,15)` write it,
 * its expansion to as many places.
 */
export function isDouble(text: string): boolean {
  if (!MAY_BE_INEXACT.test(text)) return true;
  const number = Number(text);
  if (!Number.isFinite(number)) return false;
  const places = DECIMAL.exec(text)?.[2]?.length ?? 0;
  return (
    normalize(String(number)) === normalize(text) || (places > 0 && places <= 100 && number.toFixed(places) === text)
  );
}

/** Whether `JSON.parse` keeps every number of a text. */
export function hasOnlyDoubles(json: string): boolean {
  if (!MAY_BE_INEXACT.test(json)) return true;
  for (const [token] of json.matchAll(STRING_OR_NUMBER)) if (token[0] !== '"' && !isDouble(token)) return false;
  return true;
}

/** The significant digits and the exponent. */
function normalize(text: string): string {
  const [, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return first < 0 ? "0" : `${digits.slice(first, end)}e${whole.length - first + Number(exponent)}`;
}

/** JSON with its numbers as strings, so that parsing it rounds none. */
export function quoteNumbers(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`));
}
