import type { Table } from "./data-rows.js";
import { SIZES } from "./sizes.js";

/** Where a part of a table begins, which is where a row does. */
export interface Cut {
  readonly position: number;
  /** The number of its first line, and of its first row of data. Only a survey tells them for a later part. */
  readonly line?: number;
  readonly number?: number;
}

const LOOK_AHEAD = 1 << 16;

export function firstCut({ text }: Table): Cut {
  return { position: text.start, line: 1, number: 1 };
}

/** Whether positions in the file are those of the text that is parsed. */
export function canBeCut({ text }: Table): boolean {
  return text.charset.name === "utf-8";
}

/**
 * The next offset at which a part ends with the row that reaches it. Each part's result has to be merged, so a large
 * file has parts of twice the size, but not near its end, where threads would wait for the last of them.
 */
export function markAfter(position: number, size: number): number {
  const step = size >= 16 * SIZES.part && size - position > 5 * SIZES.part ? 2 * SIZES.part : SIZES.part;
  return (Math.floor(position / step) + 1) * step;
}

/**
 * Cuts a table at line breaks, without reading it. One that is inside quotes is found out when the part before it is
 * read, which then ends in an open quote.
 */
export function guessCuts(table: Table): Cut[] {
  const cuts = [firstCut(table)];
  const { size } = table.text.source;
  for (let offset = markAfter(0, size); canBeCut(table) && offset < size; offset = markAfter(offset, size)) {
    const position = lineStartFrom(table, offset);
    if (position !== undefined) cuts.push({ position });
  }
  return cuts;
}

/** The first start of a line at or after an offset, if one is near. */
export function lineStartFrom({ text }: Table, offset: number): number | undefined {
  const bytes = text.source.read(offset - 1, LOOK_AHEAD);
  for (let i = 0; i + 1 < bytes.length; i++) {
    if (bytes[i] === 0x0a || (bytes[i] === 0x0d && bytes[i + 1] !== 0x0a)) return offset + i;
  }
  return undefined;
}
