import type { Binding } from "@geo/feature";
import {
  commonDateBinding,
  type DateBinding,
  dateBindingOf,
  dateValue,
  hasOffset,
  NumberRange,
  OFFSETS_LOST,
} from "@geo/feature/internal";
import { isCode, isPlainInteger, mayBeCode, numberValue } from "../table/spelled-number.js";

/** What a file says that a column is. "Text" may yet turn out to be dates, and "String" may not. */
export type Declared = "Text" | "String" | "Integer" | "Long" | "Double" | "Boolean" | DateBinding;

const DECIMAL = /^[+-]?(?:\d{1,400}(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NOT_FINITE = /^(?:NaN|-?Infinity)$/;

/** The number that a program wrote, or NaN. Unlike `Number`, it takes neither empty text nor hexadecimal. */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Values that a program wrote as text: it is shown them all, and then gives the binding that holds them all. */
export class TextColumn {
  binding: Binding = "String";
  readonly #numbers = new NumberRange();
  #dates: DateBinding | undefined;
  /** The first value that is not of each kind. */
  #notNumber: string | undefined;
  #notDate: string | undefined;
  #notBoolean: string | undefined;
  #hasValues = false;
  #hasCodes = false;
  #hasOffsets = false;
  #hasTrueOrFalse = false;

  /** What keeps it from being numbers, or dates if it began as those. */
  get misfit(): string | undefined {
    return this.#dates ? this.#notDate : this.#notNumber;
  }

  get isNeitherNumbersNorDates(): boolean {
    return this.#notNumber !== undefined && this.#notDate !== undefined;
  }

  observe(written: string): void {
    const text = written.trim();
    if (text === "") return;
    this.#hasValues = true;
    if (this.#notNumber === undefined) {
      const isDecimal = !Number.isNaN(parseDecimal(text));
      if (isDecimal) this.#numbers.add(numberValue(text), isPlainInteger(text));
      else if (NOT_FINITE.test(text)) this.#numbers.add(Number(text), false);
      else this.#notNumber = text;
      this.#hasCodes ||= isDecimal && (isCode(text) || mayBeCode(text));
    }
    if (this.#notBoolean === undefined) {
      if (/^(true|false)$/i.test(text)) this.#hasTrueOrFalse = true;
      else if (text !== "0" && text !== "1") this.#notBoolean = text;
    }
    if (this.#notDate === undefined) {
      const own = dateBindingOf(text);
      const common = own && commonDateBinding(this.#dates, own);
      if (common) this.#dates = common;
      else this.#notDate = text;
      this.#hasOffsets ||= own === "Date" && hasOffset(text);
    }
  }

  /** Sets `binding`. Gives what there is to say of the column, after its name. */
  settle(declared: Declared | undefined, inferDates = true): string | undefined {
    if (declared === "String") return undefined;
    if (!this.#hasValues) {
      if (declared && declared !== "Text") this.binding = declared;
      return undefined;
    }
    const isDeclaredDate = declared === "Date" || declared?.startsWith("Local");
    if (declared === undefined || declared === "Text" || isDeclaredDate) {
      if (inferDates && this.#notDate === undefined && this.#dates) this.binding = this.#dates;
      else if (declared === undefined) this.binding = this.#inferred();
      else if (isDeclaredDate && inferDates) return isNot(this.#notDate, "a date like the others");
      return this.binding === "Date" && this.#hasOffsets ? OFFSETS_LOST : undefined;
    }
    if (declared === "Boolean") {
      if (this.#notBoolean !== undefined) return isNot(this.#notBoolean, "true or false");
      this.binding = declared;
      return undefined;
    }
    if (this.#notNumber !== undefined) return isNot(this.#notNumber, "a number");
    const found = this.#numbers.binding;
    if (!found) return "has integers that no number type holds exactly, so all of it is read as text";
    this.binding = found === "Integer" ? declared : found;
    return undefined;
  }

  convert(written: string): unknown {
    const { binding } = this;
    if (binding === "String") return written;
    const text = written.trim();
    if (text === "") return null;
    if (binding === "Double") return Number(text);
    if (binding === "Integer" || binding === "Long") return numberValue(text);
    return binding === "Boolean" ? /^[t1]/i.test(text) : dateValue(text, binding as DateBinding);
  }

  #inferred(): Binding {
    if (this.#notNumber === undefined && !this.#hasCodes) return this.#numbers.binding ?? "String";
    return this.#notBoolean === undefined && this.#hasTrueOrFalse ? "Boolean" : "String";
  }
}

function isNot(text: string | undefined, what: string): string {
  return `is read as text, because ${JSON.stringify(text?.slice(0, 60))} is not ${what}`;
}
