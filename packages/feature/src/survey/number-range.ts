import { checkKind } from "@geo/referencing/internal";

/** The bindings that a column of numbers can be given. */
export type NumberBinding = "Integer" | "Long" | "Double";

/** Finds the narrowest binding that holds every number of a column exactly. */
export class NumberRange {
  #needsLong: boolean;
  #needsDouble: boolean;
  #exceedsDouble: boolean;

  /** It may go on from another's `findings`. */
  constructor(findings: number = 0) {
    checkKind("findings", findings, "a number");
    this.#needsLong = (findings & 1) !== 0;
    this.#needsDouble = (findings & 2) !== 0;
    this.#exceedsDouble = (findings & 4) !== 0;
  }

  /** `isInteger` says how it was written: `1.0` asks for a Double. Integers beyond 2^53 come as bigints. */
  add(value: number | bigint, isInteger: boolean): void {
    if (typeof value === "bigint") {
      this.#needsLong = true;
      if (BigInt.asIntN(64, value) !== value) this.#needsDouble = true;
      // JavaScript prints doubles below 1e21 in full, so 100000000000000000000 may well be one.
      if (String(Number(value)) !== String(value)) this.#exceedsDouble = true;
    } else if (!isInteger) {
      this.#needsDouble = true;
    } else if (value > 2147483647 || value < -2147483648) {
      this.#needsLong = true;
    }
  }

  /** What it has found, as three bits. */
  get findings(): number {
    return Number(this.#needsLong) + 2 * Number(this.#needsDouble) + 4 * Number(this.#exceedsDouble);
  }

  /** Undefined when only text keeps every digit. */
  get binding(): NumberBinding | undefined {
    if (this.#needsDouble) return this.#exceedsDouble ? undefined : "Double";
    return this.#needsLong ? "Long" : "Integer";
  }
}
