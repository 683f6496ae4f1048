import { ContentFeatureSource, type FeatureContent } from "@geo/feature";
import type { Tally } from "./tally.js";

/** What is said of totals, beside their features. */
export type TotalsReport = Pick<Totals, "tally" | "summary" | "notes" | "warnings" | "columns" | "isLong">;

/** The zones' features, with their statistics as further attributes. */
export class Totals extends ContentFeatureSource {
  readonly tally: Tally;
  /** The tally in a few sentences. */
  readonly summary: string;
  /** What the summary leaves unsaid, and the options that would change the tally. */
  readonly notes: readonly string[];
  /** What was assumed or repaired, and where the totals may not be what was meant. */
  readonly warnings: readonly string[];
  /** The names of the attributes that hold statistics. */
  readonly columns: readonly string[];
  /** Whether it has a row for each zone and value of `by`. */
  readonly isLong: boolean;

  /** @internal */
  constructor(content: FeatureContent, { tally, summary, notes, warnings, columns, isLong }: TotalsReport) {
    super(content);
    this.tally = tally;
    this.summary = summary;
    this.notes = notes;
    this.warnings = warnings;
    this.columns = columns;
    this.isLong = isLong;
  }
}
