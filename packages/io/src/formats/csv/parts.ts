import type { ScanHints, SimpleFeatureType } from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import {
  createRecipe,
  fromRecipeSchema,
  type Maker,
  type Part,
  type PartReader,
  type RecipeSchema,
  toRecipeSchema,
} from "@geo/feature/internal";
import { checkShared, openShared, type SharedBytes, shareBytes } from "../../core/storage/shared-bytes.js";
import { nativeCharset } from "../../core/text/charset.js";
import { TextSource } from "../../core/text/text-source.js";
import { checkedRows, type Expectation, wrongGuess } from "./checked-rows.js";
import type { Cut } from "./cuts.js";
import { DataRows, type Table } from "./data-rows.js";
import { describeNote, type Note, type Reading } from "./reading.js";
import { plainRows, scanRows } from "./scan.js";

/** A table whose types are settled, or guessed. */
export interface TypedTable {
  readonly table: Table;
  readonly schema: SimpleFeatureType;
  readonly reading: Reading;
}

/** One pass over a table, or over all its parts. */
export interface Pass {
  /** What it has to bear out, if the types are a guess. */
  readonly expected?: Expectation;
  warn(problem: string): void;
  /** Called when the last row has been read. */
  finish?(): void;
}

interface PartData {
  readonly bytes: SharedBytes;
  readonly table: Omit<Table, "text">;
  readonly schema: RecipeSchema;
  readonly reading: Reading;
  readonly expected: Expectation | undefined;
  readonly cut: Cut;
  readonly isLast: boolean;
}

interface Report {
  readonly notes: readonly Note[];
  /** How many lines the part has. */
  readonly lines: number;
}

/** Reads a whole table on this thread. */
export function* scanTable(
  { table, schema, reading }: TypedTable,
  { properties, lends }: ScanHints,
  pass: Pass,
): Generator<FeatureBatch, void> {
  const rows = new DataRows(table);
  const note = (each: Note): void => pass.warn(describeNote(each));
  const steps = pass.expected
    ? checkedRows(rows, table, reading, pass.expected, { isLast: true, note })
    : plainRows(rows);
  yield* scanRows(rows, table, reading, { schema, properties, lends, firstNumber: 1, ...steps, note });
  pass.finish?.();
}

/** A table in parts, which give the same rows and warnings as a scan of the whole. */
export function partsOf({ table: whole, schema, reading }: TypedTable, cuts: readonly Cut[], pass: Pass): Part[] {
  const { text, ...table } = whole;
  const common = { schema: toRecipeSchema(schema), reading, expected: pass.expected };
  const kinds = new Set<string>();
  let linesBefore = 0;
  return cuts.map((cut, i) => {
    const isLast = i === cuts.length - 1;
    const end = isLast ? text.source.size : cuts[i + 1].position;
    // A part that does not know its first line counts from 1, and has no header among its lines.
    const header = { ...table.header, sample: [], line: cut.line === undefined ? 0 : table.header.line };
    const own = { table: { ...table, header, firstLine: cut.line, hasRowsAbove: i > 0 }, cut, isLast };
    return {
      size: end - cut.position,
      recipe: () =>
        createRecipe(csvPart as Maker<PartData, PartReader>, {
          ...common,
          ...own,
          bytes: shareBytes(text.source, cut.position, end),
        }),
      accept(report: unknown): void {
        checkShared(text.source);
        const { notes, lines } = report as Report;
        for (const note of notes) {
          if (!kinds.has(note.kind)) pass.warn(describeNote(note, cut.line === undefined ? linesBefore : 0));
          kinds.add(note.kind);
        }
        linesBefore += lines;
        if (isLast) pass.finish?.();
      },
    };
  });
}

/** Reads a part of a CSV file. */
export const csvPart: Maker<never, PartReader> = {
  name: "@geo/io:csv-part",
  url: import.meta.url,
  make: openPart,
};

function openPart({ bytes, reading, expected, cut, isLast, ...data }: PartData): PartReader {
  const table = { ...data.table, text: new TextSource(openShared(bytes), nativeCharset("utf-8"), 0) };
  const schema = fromRecipeSchema(data.schema);
  const rows = new DataRows(table);
  const notes = new Map<string, Note>();
  const note = (each: Note): void => void notes.set(each.kind, notes.get(each.kind) ?? each);
  const steps = expected ? checkedRows(rows, table, reading, expected, { isLast, note }) : plainRows(rows);
  const unknownId = (): never => {
    throw wrongGuess(reading.file);
  };
  return {
    schema,
    *scanBatches({ properties, lends }: ScanHints): Generator<FeatureBatch, void> {
      const isRead = schema.attributeDescriptors.map(({ localName }) => properties?.includes(localName) ?? true);
      for (const batch of scanRows(rows, table, reading, {
        schema,
        properties,
        firstNumber: cut.number ?? 1,
        lends,
        ...steps,
        note,
      })) {
        if (cut.number !== undefined) yield batch;
        else
          yield new FeatureBatch(
            schema,
            batch.length,
            isRead.map((is, i) => (is ? batch.column(i) : undefined)),
            unknownId,
          );
      }
    },
    report: (): Report => ({ notes: [...notes.values()], lines: rows.nextLine - (cut.line ?? 1) }),
  };
}
