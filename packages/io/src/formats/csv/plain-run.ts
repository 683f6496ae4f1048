import { POWERS_OF_TEN } from "../../core/decimal/exact-product.js";
import { isUtf8 } from "../../core/text/utf8.js";
import type { Utf8Window } from "../../core/text/utf8-window.js";
import { hasClue } from "./asides.js";
import type { DataRows, Table } from "./data-rows.js";
import { Digits } from "./digits.js";
import { ALIGNED } from "./row-reader.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
/** For a column in `places`: its cells may hold anything, and are only found. */
export const ANY = -1;
/** Either half of a plain number has at most so many digits, and so fits in 32 bits. */
export const MAX_DIGITS = 9;
const MAX_CELLS = 1 << 14;
const MAX_PAUSE = 256;
const SCALES = Float64Array.from(POWERS_OF_TEN);

// The cells of the latest run of any table, column after column. A run is used up before the next is read.
const NUMBERS = new Float64Array(MAX_CELLS);
/** Where each starts, and where it ends. */
const BOUNDS = new Int32Array(2 * MAX_CELLS);
const DIGITS = new Digits();

/**
 * The quick way through the rows that most large files are made of, many at a time. A plain row has one line and as many
 * cells as the header, with no padding or doubled quote, and no sign of being anything but data. A plain number, such as
 * -12.5, has no zero or plus before it, no exponent and at most 15 digits. A run ends before any other row, which is
 * left to `DataRows`: so this decides nothing, and only saves time.
 */
export class PlainRun {
  /** By column: `ANY`, or the most decimal places of the plain numbers that its cells must be, unless they are empty. */
  readonly places: Int8Array;
  /** By column: if it is finite, the cells may not be empty, or greater than this in size. */
  readonly limits: Float64Array;
  /** The rows of the latest run. */
  length = 0;
  readonly #rows: DataRows;
  readonly #delimiter: number;
  readonly #hasQuotes: boolean;
  readonly #capacity: number;
  /** By column: 1 if a plain number may be missing from the latest run. */
  readonly #blanks: Uint8Array;
  /** The lines that are to be skipped and are yet to come, the nearest last. */
  readonly #skips: number[];
  /** The bytes that the first and the last name begin with, to know the header by if it comes again. */
  readonly #initials: readonly number[];
  #firstLine = 0;
  #pause = 0;
  /** Rows to let pass before the next try. A look at the first few is over sooner without any run. */
  #wait = 16;

  constructor(rows: DataRows, table: Table) {
    const { names } = table.header;
    this.#rows = rows;
    this.#delimiter = table.delimiter.charCodeAt(0);
    this.#hasQuotes = !table.plainQuotes;
    this.#capacity = names.length < 2 || table.delimiter === ALIGNED ? 0 : Math.floor(MAX_CELLS / names.length);
    this.places = new Int8Array(names.length).fill(ANY);
    this.limits = new Float64Array(names.length).fill(Infinity);
    this.#blanks = new Uint8Array(names.length);
    this.#skips = [...table.skipLines].sort((a, b) => b - a);
    this.#initials = [names[0], names.at(-1)].map((name) => new TextEncoder().encode(name)[0] ?? -1);
  }

  /** Whether to try for a run after this row. In a file that has few, the tries become rare. */
  isDue(): boolean {
    return --this.#wait < 0;
  }

  /** Reads a run after a row of data, up to the row that reaches a position in the file. False if it has no rows. */
  read(until: number = Infinity): boolean {
    const rows = this.#rows;
    const { window } = rows;
    this.#blanks.fill(0);
    while ((this.#skips.at(-1) ?? Infinity) < rows.nextLine) this.#skips.pop();
    const most = Math.min(this.#capacity, (this.#skips.at(-1) ?? Infinity) - rows.nextLine);
    const stop = Math.min(window.end, window.position + until - rows.position);
    this.length = this.#splitRows(window, most | 0, stop | 0);
    this.#firstLine = rows.nextLine;
    rows.nextLine += this.length;
    this.#wait = this.#pause = this.length > 1 ? 0 : Math.min(2 * this.#pause + 1, MAX_PAUSE);
    return this.length > 0;
  }

  /** The values in a column of plain numbers, with NaN for an empty cell. They last until the next run. */
  numbers(column: number): Float64Array {
    return NUMBERS.subarray(column * this.#capacity, column * this.#capacity + this.length);
  }

  /** How many of those are not NaN. */
  countNumbers(column: number): number {
    return this.#blanks[column] === 0 ? this.length : this.numbers(column).filter((x) => !Number.isNaN(x)).length;
  }

  /** Makes a row of the run the current one of `DataRows`, as far as some columns go. */
  visit(row: number, columns: readonly number[]): void {
    const rows = this.#rows;
    rows.line = this.#firstLine + row;
    rows.length = this.places.length;
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      const cell = column * this.#capacity + row;
      rows.starts[column] = BOUNDS[2 * cell];
      rows.ends[column] = BOUNDS[2 * cell + 1];
      // Quotes change nothing in a cell that is not empty and has none inside.
      rows.quoted[column] = false;
    }
  }

  /** Gives the number of rows. The zero after the window's content ends any cell, and with it the run. */
  #splitRows(window: Utf8Window, most: number, stop: number): number {
    const { bytes, view, end } = window;
    const { places, limits } = this;
    const capacity = this.#capacity | 0;
    const firstInitial = this.#initials[0] | 0;
    const lastInitial = this.#initials[1] | 0;
    const delimiter = this.#delimiter | 0;
    const last = (places.length - 1) | 0;
    let i = window.position | 0;
    let row = 0;
    for (; row < most && i < stop; row++) {
      const rowStart = i;
      let byte = 0;
      for (let column = 0, cell = row; ; column++, cell += capacity) {
        const start = i;
        const allowed = places[column];
        const first = view.getUint8(i) === MINUS ? i + 1 : i;
        i = DIGITS.read(view, first);
        byte = DIGITS.next;
        if (allowed >= 0) {
          const digits = i - first;
          if (digits > MAX_DIGITS || (digits > 1 && view.getUint8(first) === ZERO)) return row;
          let value = DIGITS.value;
          if (digits === 0) {
            if (i > start || limits[column] < Number.POSITIVE_INFINITY) return row;
            this.#blanks[column] = 1;
            value = Number.NaN;
          } else if (byte === POINT) {
            const point = i;
            i = DIGITS.read(view, point + 1);
            byte = DIGITS.next;
            const decimals = i - point - 1;
            if (decimals === 0 || decimals > allowed || digits + decimals > 15) return row;
            // The quotient of two exact doubles is correctly rounded.
            const scale = SCALES[decimals];
            value = (value * scale + DIGITS.value) / scale;
          }
          if (value > limits[column]) return row;
          NUMBERS[cell] = first > start ? -value : value;
        } else {
          // Figures and days need no closer look.
          while ((byte - MINUS) >>> 0 <= NINE - MINUS && byte !== delimiter) byte = bytes[++i];
        }
        if (allowed >= 0 || byte === delimiter || byte === LINE_FEED || byte === CARRIAGE_RETURN) {
          BOUNDS[2 * cell] = start;
          BOUNDS[2 * cell + 1] = i;
        } else {
          i = this.#findCell(bytes, start, delimiter, cell) | 0;
          if (i < 0) return row;
          byte = bytes[i];
        }
        i++;
        if (column === last) break;
        if (byte !== delimiter) return row;
      }
      if (byte === CARRIAGE_RETURN ? i >= end : byte !== LINE_FEED) return row;
      // Totals may have an empty cell for a label, and a note is often alone in its row.
      const firstEnd = BOUNDS[2 * row + 1];
      if (firstEnd === rowStart || (i - firstEnd <= last + 2 && bytes[i - 2] === delimiter)) return row;
      if (bytes[BOUNDS[2 * row]] === firstInitial && bytes[BOUNDS[2 * (last * capacity + row)]] === lastInitial)
        return row;
      if (byte === CARRIAGE_RETURN && bytes[i] === LINE_FEED) i++;
      window.position = i;
    }
    return row;
  }

  /** Gives the position after a cell of any text, or -1 if it is not plain. */
  #findCell(bytes: Uint8Array, from: number, delimiter: number, cell: number): number {
    const isQuoted = bytes[from] === QUOTE && this.#hasQuotes;
    const closer = isQuoted ? QUOTE : delimiter;
    const start = isQuoted ? from + 1 : from;
    let end = start;
    let bits = 0;
    for (let byte = bytes[end]; byte !== closer && byte >= SPACE; byte = bytes[++end]) bits |= byte;
    if (bits >= 0x80 && !isUtf8(bytes, start, end)) return -1;
    if (isQuoted && (end === start || bytes[end] !== QUOTE)) return -1;
    if (end > start && (bytes[start] === SPACE || bytes[end - 1] === SPACE || hasClue(bytes, start, end))) return -1;
    BOUNDS[2 * cell] = start;
    BOUNDS[2 * cell + 1] = end;
    return isQuoted ? end + 1 : end;
  }
}
