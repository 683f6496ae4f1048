import { checkKind } from "@geo/referencing/internal";
import { FormatError } from "../format-error.js";

/** How to ask a web server for a file. */
export interface WebOptions {
  /** Such as a token. They go only to the URL's own origin, and into no message. */
  readonly headers?: Headers | Readonly<Record<string, string>>;
  /** How many milliseconds the server may stay silent. By default 30,000. */
  readonly timeout?: number;
  /** How many times in a row a request that failed is tried again. By default 4. */
  readonly retries?: number;
  /** With false, the file is downloaded whole even if its format could do with some ranges. */
  readonly ranges?: boolean;
}

export const WEB_OPTIONS: readonly (keyof WebOptions)[] = ["headers", "timeout", "retries", "ranges"];

/** The longest that a timer can be. */
const MAX_TIMEOUT = 2 ** 31 - 1;

export function checkWebOptions({ headers = {}, timeout = 1, retries = 0, ranges = true }: WebOptions): void {
  function check(isGood: boolean, option: string, expected: string): void {
    if (!isGood) throw new FormatError("INVALID_OPTION", `the "${option}" option takes ${expected}`, { option });
  }
  check(
    typeof timeout === "number" && timeout > 0 && timeout <= MAX_TIMEOUT,
    "timeout",
    "a time above 0, up to 24 days",
  );
  check(Number.isInteger(retries) && retries >= 0, "retries", "a whole number from 0");
  check(typeof ranges === "boolean", "ranges", "true or false");
  // Not even a wrong header is shown, since it may be a right token.
  check(typeof headers === "object" && headers !== null, "headers", "an object of texts by name");
  for (const [name, value] of entriesOf(headers)) {
    const isGood = /^[\w!#$%&'*+.^`|~-]+$/.test(name) && typeof value === "string" && /^[\t -~\x80-\xff]*$/.test(value);
    check(isGood, "headers", "names without spaces, and values of one line in Latin-1");
  }
}

/** With names in lower case. */
export function entriesOf(headers: NonNullable<WebOptions["headers"]>): [name: string, value: string][] {
  const entries =
    Symbol.iterator in headers ? Array.from(headers as Iterable<[string, string]>) : Object.entries(headers);
  for (const entry of entries) checkKind("headers[…]", typeof entry === "string" ? null : entry, "an array");
  return entries.map(([name, value]) => [String(name).toLowerCase(), value]);
}
