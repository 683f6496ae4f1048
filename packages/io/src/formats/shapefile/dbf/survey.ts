import { type Binding, createPacer, type TaskOptions } from "@geo/feature";
import { inSlices } from "../../../core/in-slices.js";
import type { ByteSource } from "../../../core/storage/byte-source.js";
import { ByteWindow } from "../../../core/storage/byte-window.js";
import { isUtf8, wholeCharactersEnd } from "../../../core/text/utf8.js";
import { type DbfHeader, DELETED, type PlacedField } from "./header.js";

/** What a table's header does not say, or cannot be trusted on. */
export interface Survey {
  readonly deleted: number;
  /** What the text looks like, if that was asked. */
  readonly text: "ascii" | "utf-8" | "other";
  /** The binding that holds every value, for each number field that is declared without decimals. */
  readonly wholeNumbers: ReadonlyMap<PlacedField, Binding>;
}

interface WholeField {
  readonly field: PlacedField;
  needsDouble: boolean;
  /** Whether a double would round one of its integers. */
  needsLong: boolean;
  exceedsLong: boolean;
}

/** A double holds any integer of this many digits. */
const SAFE_DIGITS = 15;

/** Looks over all rows once, without making any values. */
export async function surveyTable(
  file: ByteSource,
  { count, start, rowSize, fields }: DbfHeader,
  checksText: boolean,
  options: TaskOptions,
): Promise<Survey> {
  const pacer = createPacer(options, file.size);
  const window = new ByteWindow(file);
  const texts = checksText ? fields.filter(({ type }: PlacedField): boolean => type === "C") : [];
  const wholes = fields
    .filter(({ type, decimals }: PlacedField): boolean => (type === "N" || type === "F") && decimals === 0)
    .map((field: PlacedField): WholeField => ({ field, needsDouble: false, needsLong: false, exceedsLong: false }));
  const text = new TextEvidence();
  for (const { name } of fields) text.weigh(name, 0, name.length);
  let deleted = 0;
  const positionOf = (row: number): number => start + row * rowSize;
  function weighRows(first: number, end: number): void {
    for (let row = first; row < end; row++) {
      const at = window.seek(positionOf(row), rowSize);
      const { bytes } = window;
      if (bytes[at] === DELETED) {
        deleted++;
        continue;
      }
      for (const whole of wholes) weighNumber(whole, bytes, at + whole.field.offset);
      if (!text.isInvalid) for (const { offset, width } of texts) text.weigh(bytes, at + offset, at + offset + width);
    }
  }
  await inSlices(count, pacer, weighRows, positionOf);
  const wholeNumbers = new Map(
    wholes.map((whole: WholeField): [PlacedField, Binding] => [whole.field, bindingOf(whole)]),
  );
  return { deleted, text: text.verdict(), wholeNumbers };
}

class TextEvidence {
  isInvalid = false;
  #hasWholeCharacter = false;
  #hasCutCharacter = false;

  weigh(bytes: Uint8Array, start: number, fieldEnd: number): void {
    let end = start;
    let bits = 0;
    while (end < fieldEnd && bytes[end] !== 0) bits |= bytes[end++];
    if (bits < 0x80) return;
    // Writers cut long text at the field's width, even inside a character.
    const wholeEnd = wholeCharactersEnd(bytes, start, end);
    this.#hasCutCharacter ||= wholeEnd < end;
    this.isInvalid ||= !isUtf8(bytes, start, wholeEnd);
    for (let i = start; i < wholeEnd && !this.#hasWholeCharacter; i++) this.#hasWholeCharacter = bytes[i] >= 0x80;
  }

  verdict(): Survey["text"] {
    if (this.isInvalid) return "other";
    if (this.#hasWholeCharacter) return "utf-8";
    return this.#hasCutCharacter ? "other" : "ascii";
  }
}

function weighNumber(whole: WholeField, bytes: Uint8Array, start: number): void {
  const end = start + whole.field.width;
  let digits = 0;
  let isPlain = true;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte >= 0x30 && byte <= 0x39) digits++;
    else if (byte > 0x2b && byte !== 0x2d) isPlain = false;
  }
  if (digits === 0 || (isPlain && digits <= SAFE_DIGITS)) return;
  const text = String.fromCharCode(...bytes.subarray(start, end)).replaceAll("\0", " ");
  const integer = /^ *([+-]?\d+)(?:[.,]0*)? *$/.exec(text)?.[1];
  if (integer === undefined) {
    whole.needsDouble = true;
  } else if (!Number.isSafeInteger(Number(integer))) {
    const exact = BigInt(integer);
    if (BigInt.asIntN(64, exact) === exact) whole.needsLong = true;
    else if (exact === BigInt(Number(integer))) whole.needsDouble = true;
    else whole.exceedsLong = true;
  }
}

/** By width as GDAL and GeoTools have it, unless that would change a value. */
function bindingOf({ field, needsDouble, needsLong, exceedsLong }: WholeField): Binding {
  if (exceedsLong) return "String";
  if (needsDouble) return "Double";
  if (field.width < 10) return "Integer";
  return field.width < 19 || needsLong ? "Long" : "Double";
}
