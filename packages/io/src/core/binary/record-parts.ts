import type { Part, PartReader, Recipe } from "@geo/feature/internal";
import type { ByteSource } from "../storage/byte-source.js";
import { checkShared, openShared, type SharedBytes, shareBytes } from "../storage/shared-bytes.js";

/** About how many bytes a thread reads at a time. */
const PART_SIZE = 1 << 23;

/** Records that any thread can find by their numbers. */
export interface Records {
  readonly count: number;
  /** The files that they lie in. */
  readonly files: readonly ByteSource[];
  /** For the records from `first` up to `end`. The reader's `report` gives its warnings. */
  recipe(first: number, end: number): Recipe<PartReader>;
  warn(message: string): void;
}

/** Equal runs of records, or undefined if they make only one. */
export function partsOfRecords({ count, files, recipe, warn }: Records): Part[] | undefined {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const length = Math.min(count, Math.ceil(size / PART_SIZE));
  if (length < 2) return undefined;
  const startOf = (part: number): number => Math.floor((count * part) / length);
  return Array.from({ length }, (_, part) => ({
    size: size / length,
    recipe: () => recipe(startOf(part), startOf(part + 1)),
    accept(warnings: unknown): void {
      for (const file of files) checkShared(file);
      for (const warning of warnings as string[]) warn(warning);
    },
  }));
}

/** Some bytes of a file that are to keep their positions, as plain data for a recipe. */
export interface Stretch {
  readonly bytes: SharedBytes;
  readonly start: number;
  /** Of the whole file. */
  readonly size: number;
}

/** As much of the bytes from `start` up to `end` as the file has. */
export function shareStretch(file: ByteSource, start: number, end: number): Stretch {
  const { size } = file;
  const from = Math.min(start, size);
  return { bytes: shareBytes(file, from, Math.max(from, Math.min(end, size))), start: from, size };
}

/** The file, in which reading outside the stretch gives nothing. */
export function openStretch({ bytes, start, size }: Stretch): ByteSource {
  const source = openShared(bytes);
  return {
    name: source.name,
    size,
    read: (position, length) => (position < start ? new Uint8Array(0) : source.read(position - start, length)),
    readInto: (target, position) => (position < start ? 0 : source.readInto(target, position - start)),
  };
}
