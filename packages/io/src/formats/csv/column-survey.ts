import { commonDateBinding, type DateBinding, dateBindingOf, hasOffset, NumberRange } from "@geo/feature/internal";
import { DecimalReader } from "../../core/decimal/decimal-reader.js";
import { isNullMarker } from "../../core/table/null-marker.js";
import { type DateOrder, isoSpelling } from "../../core/table/spelled-date.js";
import {
  type DecimalMark,
  isCode,
  isPlainInteger,
  mayBeCode,
  numberValue,
  plainNumber,
} from "../../core/table/spelled-number.js";
import type { CSVReadOptions } from "./options.js";
import { ANY, MAX_DIGITS } from "./plain-run.js";
import type { RowReader } from "./row-reader.js";

/** A cell to show in a message. */
export interface Example {
  readonly line: number;
  readonly text: string;
}

// biome-ignore format: a list of words
const FLAGS = [
  "isZeroOrOne", "mayBeBoolean", "hasOffsets", "hasFraction", "isPlainlyText", "marker", "ambiguous", "code", "misfit",
] as const;

/** All that a survey has found, as plain data. */
export interface Findings {
  readonly flags: Partial<ColumnSurvey>;
  readonly numbers: readonly (readonly [DecimalMark, number])[];
  readonly dates: readonly (readonly [DateOrder, DateBinding | undefined])[];
  readonly hasValues: boolean;
  readonly looksTyped: boolean;
}

/** Is shown every cell of a column, and keeps the ways of reading it that all of them allow. */
export class ColumnSurvey {
  /** The cells that are neither empty nor a null marker. */
  values = 0;
  /** Those that would have fitted some type other than text. */
  fitting = 0;
  isZeroOrOne = true;
  mayBeBoolean = true;
  hasOffsets = false;
  readonly numbers: Map<DecimalMark, NumberRange> = new Map();
  readonly dates: Map<DateOrder, DateBinding | undefined> = new Map();
  /** The first cell that is taken for "no value". */
  marker: Example | undefined;
  /** The first cell whose value depends on the way of reading it. */
  ambiguous: Example | undefined;
  /** The first cell such as 31E6, which is a number only if the column has a fraction too. */
  code: Example | undefined;
  hasFraction = false;
  /** The cell that left only text. */
  misfit: Example | undefined;
  /** Whether the column is text for a reason that needs no remark: it has codes, or was said to be. */
  isPlainlyText: boolean;
  readonly #options: CSVReadOptions;
  readonly #decimals = new DecimalReader();
  /** The entries of `numbers`, at hand for the quick way once the first cell has ruled out dates and booleans. */
  #byPoint: NumberRange | undefined;
  #byComma: NumberRange | undefined;
  /** The binding of the last cell, if that was an ISO date: another like it changes nothing. */
  #isoBinding: DateBinding | undefined;
  /** Whether one more plain number with a point would change nothing. */
  #hasSeenDoubles = false;

  constructor(options: CSVReadOptions, isText: boolean) {
    this.#options = options;
    this.isPlainlyText = isText;
    for (const mark of options.decimal ? [options.decimal] : ([".", ","] as const))
      this.numbers.set(mark, new NumberRange());
    if (options.inferDates === false) return;
    for (const order of options.dateOrder ? [options.dateOrder] : (["dmy", "mdy"] as const))
      this.dates.set(order, undefined);
  }

  /** A survey that goes on from another's findings, and counts afresh. */
  static resume({ flags, numbers, dates }: Findings, options: CSVReadOptions): ColumnSurvey {
    return Object.assign(new ColumnSurvey(options, false), flags, {
      numbers: new Map(numbers.map(([mark, findings]) => [mark, new NumberRange(findings)])),
      dates: new Map(dates),
    });
  }

  get findings(): Findings {
    return {
      flags: Object.fromEntries(FLAGS.map((name) => [name, this[name]])),
      numbers: Array.from(this.numbers, ([mark, { findings }]) => [mark, findings]),
      dates: [...this.dates],
      hasValues: this.values > 0,
      looksTyped: this.looksTyped,
    };
  }

  /** Whether at least half of the values would have fitted some type other than text. */
  get looksTyped(): boolean {
    return 2 * this.fitting >= this.values;
  }

  /** Whether the cells since `resume` have left the findings as they were. */
  bearsOut({ flags, numbers, dates, hasValues, looksTyped }: Findings): boolean {
    return (
      (this.values === 0 || (hasValues && this.looksTyped === looksTyped)) &&
      FLAGS.every((name) => this[name] === flags[name]) &&
      numbers.every(([mark, findings]) => this.numbers.get(mark)?.findings === findings) &&
      dates.every(([order, binding]) => this.dates.has(order) && this.dates.get(order) === binding)
    );
  }

  /** The most decimal places of the plain numbers that can change nothing but the counts, or `ANY` if there are none. */
  get harmlessPlaces(): number {
    // A plain integer has at most nine digits, and so is an Integer.
    return this.#byPoint === undefined || this.isZeroOrOne ? ANY : this.#hasSeenDoubles ? MAX_DIGITS : 0;
  }

  /** Takes so many such numbers. */
  count(count: number): void {
    this.values += count;
    this.fitting += count;
  }

  /** Takes a cell that is not empty. */
  observe(rows: RowReader, index: number): void {
    if (this.isPlainlyText) {
      this.values++;
      return;
    }
    const { bytes } = rows.window;
    const start = rows.starts[index];
    const end = rows.ends[index];
    const value = this.#decimals.read(bytes, start);
    const isNumber = this.#decimals.end === end && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    if (this.misfit) {
      this.values++;
      if (isNumber) this.fitting++;
    } else if (!isNumber || !this.#observeQuickly(value, bytes, start, end)) {
      this.#observeText(rows.text(index).trim(), rows.line);
    }
  }

  /** Takes a plain number without making its text, if it changes nothing about the ways of reading the column. */
  #observeQuickly(value: number, bytes: Uint8Array, start: number, end: number): boolean {
    if (!this.#byPoint) return false;
    const { isInteger } = this.#decimals;
    const first = bytes[start] === 0x2d ? start + 1 : start;
    if (bytes[first] < 0x30 || (bytes[first] === 0x30 && end > first + 1 && bytes[first + 1] !== 0x2e)) return false;
    if (!isInteger && !this.hasFraction) return false;
    if (this.#byComma && !isInteger) {
      // Such as 1.234, which could as well be a thousand and more.
      const mayBeGrouped =
        end - first <= 7 && bytes[end - 4] === 0x2e && bytes[end - 2] <= 0x39 && bytes[end - 3] <= 0x39;
      if (!this.ambiguous || !mayBeGrouped || bytes[first] === 0x30) return false;
    }
    this.#byPoint.add(value, isInteger);
    this.values++;
    this.fitting++;
    this.#tally(value);
    if (isInteger) this.#byComma?.add(value, true);
    else this.#hasSeenDoubles = !this.#byComma;
    return true;
  }

  #observeText(text: string, line: number): void {
    if (isNullMarker(text, this.#options)) {
      if (text !== "") this.marker ??= { line, text };
      return;
    }
    this.values++;
    this.hasOffsets ||= this.dates.size > 0 && this.#isoBinding !== "LocalDate" && hasOffset(text);
    if (this.#isoBinding !== undefined && this.#isoBinding === dateBindingOf(text)) {
      this.fitting++;
      return;
    }
    if (mayBeCode(text)) this.code ??= { line, text };
    else this.hasFraction ||= /\d[.,]\d|\de[+-]?\d/i.test(text) && !/^\de\d+$/.test(text);
    this.mayBeBoolean &&= /^(true|false)$/i.test(text);
    const readings = [...this.#readNumbers(text), ...this.#readDates(text)];
    if (readings.length === 2 && readings[0] !== readings[1]) this.ambiguous ??= { line, text };
    if (readings.length > 0 || this.mayBeBoolean) this.fitting++;
    else this.misfit = { line, text };
    this.#isoBinding = this.dates.size > 0 ? dateBindingOf(text) : undefined;
    // A null marker that is a number must not slip through the quick way.
    this.#byPoint = this.#options.nullValues ? undefined : this.numbers.get(".");
    this.#byComma = this.numbers.get(",");
  }

  #readNumbers(text: string): string[] {
    const readings: string[] = [];
    for (const [mark, range] of this.numbers) {
      const plain = plainNumber(text, mark);
      if (plain === undefined || isCode(plain)) {
        this.numbers.delete(mark);
        this.isPlainlyText ||= plain !== undefined;
        continue;
      }
      range.add(numberValue(plain), isPlainInteger(plain));
      if (readings.push(plain) === 1) this.#tally(Number(plain));
    }
    return readings;
  }

  #readDates(text: string): string[] {
    const readings: string[] = [];
    for (const [order, before] of this.dates) {
      const iso = isoSpelling(text, order);
      const own = dateBindingOf(iso);
      const binding = own && commonDateBinding(before, own);
      if (binding) readings.push(iso);
      if (binding) this.dates.set(order, binding);
      else this.dates.delete(order);
    }
    return readings;
  }

  #tally(value: number): void {
    this.isZeroOrOne &&= value === 0 || value === 1;
  }
}
