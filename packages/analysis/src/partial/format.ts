// Version 1 of the format of partial totals, which docs/scale.md describes. What is stored must open in every later
// release, so these names are the format's, and do not follow the engine's.

import type { Binding } from "@geo/feature";
import type { BBox } from "@geo/referencing";
import type { MeasureKind } from "../share/ruler.js";
import type { TableOptions } from "../totals/conclude.js";

export const VERSION = "1";

/** The keys of the table's metadata. */
export const KEYS = {
  version: "geo.partial",
  header: "geo.partial.totals",
  zones: "geo.partial.zones",
  checksum: "geo.partial.checksum",
} as const;

/** A field's type. Null is that of a field without any value, which goes with every other. */
export type FieldType = Binding | null;

export type StoredKind =
  | ("count" | "sum" | "mean" | "stddev" | "percentile" | "majority" | "min" | "max" | "distinct")
  | ("length" | "area" | "cover");

export interface StoredStatistic {
  readonly name: string;
  readonly kind: StoredKind;
  readonly field?: string | undefined;
  readonly percent?: number | undefined;
  /** Absent if the statistic does not depend on it. */
  readonly type?: FieldType | undefined;
}

export interface StoredGroups {
  /** As it was given. */
  readonly text: string;
  readonly name: string;
  /** Absent for an expression. */
  readonly type?: FieldType | undefined;
}

/** Where some of the data of partial totals came from. A merge refuses parts that have an input in common. */
export interface PartialInput {
  /** What messages call it, such as its path. */
  readonly name: string;
  /** Any text that is the same for the same data, such as a hash of the file. By default it is a hash of the totals. */
  readonly fingerprint?: string | undefined;
  /** Where only some of the input was read. */
  readonly layer?: string | undefined;
  readonly filter?: string | undefined;
}

export interface StoredInput extends PartialInput {
  readonly fingerprint: string;
  readonly features: number;
}

/** The datum operation that took data in a CRS to the zones. */
export interface StoredOperation {
  readonly crs: string;
  readonly name: string;
  readonly warnings: readonly string[];
}

/** A sum and its rounding error. They are text, since JSON has no infinity. */
export type StoredSum = readonly [sum: string, error: string];

/** What became of the data, apart from the table. */
export interface Account {
  readonly counts: Readonly<Record<string, number>>;
  readonly examples: Readonly<Record<string, string>>;
  /** For each sum, length and area in turn. */
  readonly balances: readonly Readonly<Record<"input" | "outside" | "repeated", StoredSum>>[];
  /** The box of the data, if none of it met a zone. */
  readonly missed?: BBox | undefined;
}

/** What was asked for, and of which data. */
export interface Request {
  readonly statistics: readonly StoredStatistic[];
  readonly by?: StoredGroups | undefined;
  readonly measure: MeasureKind;
  readonly layout: TableOptions;
  readonly inputs: readonly StoredInput[];
  readonly operations: readonly StoredOperation[];
  readonly data: { readonly crs?: string | undefined; readonly isCRSAssumed: boolean; readonly holdsShapes: boolean };
  readonly warnings: readonly string[];
}

export interface Header extends Request, Account {
  /** The positions of the columns whose values are of several types. */
  readonly mixed: readonly number[];
}
