import { type AnyFeatures, type SimpleFeatureType, type TaskOptions, toAsyncSource } from "@geo/feature";
import type { ColumnSlot } from "@geo/feature/batch";
import { type Column, FeatureBatch } from "@geo/feature/batch";
import { checkTaskOptions, createColumnBuilder } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { countOf, showNumber, suggestName } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { forEachRow, type NewAttribute, withAttributes } from "../view/attributes.js";
import { Cases } from "../view/cases.js";
import { addWarnings, createView, namesToRead, type Pass, type View } from "../view/view.js";
import type { FieldChoice, JoinedField } from "./table.js";

/** What to do where a feature has several matches: stop, take the first or the last, or give a row for each. */
export type RepeatedMatches = "refuse" | "first" | "last" | "all";

/** What both kinds of join take. Progress counts the rows of the left side. */
export interface JoinOptions extends FieldChoice, TaskOptions {
  /** Drops the features that have no match. By default they stay, with nulls. */
  readonly inner?: boolean | undefined;
  /** By default `"refuse"` in a join by key, and `"all"` in a join by location. */
  readonly repeated?: RepeatedMatches | undefined;
}

/** Rows of one side that found no partner. */
export interface Unmatched {
  readonly count: number;
  /** The first few keys, or the ids in a join by location. */
  readonly examples: readonly string[];
}

/** What became of the rows of a join. */
export interface JoinTally {
  /** The features of the left side that have a match. */
  readonly matched: number;
  /** Those of them that have several. */
  readonly repeated: number;
  readonly unmatchedLeft: Unmatched;
  readonly unmatchedRight: Unmatched;
}

/** The left side with the right side's fields. If that can be read only once, the report is made when it has been. */
export type Joined<Features extends AnyFeatures> = View<Features> & {
  readonly tally: JoinTally;
  /** The tally in a sentence. */
  readonly summary: string;
};

/** Finds the partners of the left side's rows, for one pass over them. */
export interface Matcher {
  /** Gives the function that lists a row's partners, by their positions in the right side, in ascending order. */
  open(batch: FeatureBatch): (row: number) => readonly number[];
  /** The distance to the partner that was found last. */
  readonly distance?: number;
  /** What messages call a row of the batch that is open. */
  label(row: number): string;
  /** Asked at the end of the pass, for what may be wrong. */
  conclude(left: Cases, right: Cases, matched: number): string[];
}

/** A join whose right side has been read. */
export interface JoinPlan {
  readonly right: SimpleFeatureType;
  readonly size: number;
  readonly fields: readonly JoinedField[];
  readonly distanceField?: string | undefined;
  /** The left side's attributes that the matcher looks at. */
  readonly reads: readonly string[];
  readonly repeated: RepeatedMatches;
  readonly warnings: readonly string[];
  labelOf(partner: number): string;
  createMatcher(): Matcher;
}

/** The rows of a batch's result. A partner of -1 is none. */
interface Pairs {
  readonly rows: number[];
  readonly partners: number[];
  readonly distances: (number | null)[];
}

export const NO_MATCH: readonly number[] = [];
export const REPEATED_REMEDY = 'set the "repeated" option to first, last or all';

/** Checks the options that both joins have, and the names of the others. */
export function checkJoinOptions(options: JoinOptions, others: readonly string[]): void {
  checkOptionNames(
    options,
    [...others, "fields", "prefix", "inner", "repeated", "signal", "onProgress"],
    AnalysisError,
  );
  checkTaskOptions(options);
  checkChoice("repeated", options?.repeated ?? "all", ["refuse", "first", "last", "all"]);
}

export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const message = `The "${option}" option is one of ${choices.join(", ")}, not ${typeof value === "string" ? value : typeof value}`;
  throw new AnalysisError("INVALID_OPTION", message + suggestName(value, choices), { option });
}

/** Goes once through the left side to make the report, and gives a view that joins it anew whenever it is read. */
export async function join<Features extends AnyFeatures>(
  left: Features,
  plan: JoinPlan,
  { inner = false, signal, onProgress }: JoinOptions,
): Promise<Joined<Features>> {
  const source = toAsyncSource(left);
  const { distanceField, fields } = plan;
  const distances: NewAttribute[] =
    distanceField === undefined ? [] : [{ localName: distanceField, binding: "Double" }];
  const schema = withAttributes(source.schema, [...fields, ...distances]);
  const warnings = [...plan.warnings];
  let last = new Pairing(plan, inner);

  const finish = (pairing: Pairing): void => {
    last = pairing;
    addWarnings(warnings, pairing.conclude());
  };
  const start = (wanted: readonly string[] | undefined): Pass => {
    const pairing = new Pairing(plan, inner);
    return {
      reads: namesToRead(source.schema, wanted, plan.reads),
      apply: (batch) => extend(batch, pairing.pair(batch), schema, plan),
      end: () => finish(pairing),
    };
  };
  if (!source.isReadOnce) {
    for await (const batch of source.batches({ properties: plan.reads, signal, onProgress })) last.pair(batch);
    finish(last);
  }
  const task = source.isReadOnce ? { signal, onProgress } : {};
  const view = createView(left, { ...task, schema, warnings, keepsRows: !inner && plan.repeated !== "all", start });
  return Object.defineProperties(view, {
    tally: { enumerable: true, get: () => last.tally() },
    summary: { enumerable: true, get: () => last.summarize(source.schema.typeName) },
  }) as Joined<Features>;
}

/** One pass over the left side, and its account. */
class Pairing {
  readonly #plan: JoinPlan;
  readonly #inner: boolean;
  readonly #matcher: Matcher;
  readonly #isMet: Uint8Array;
  readonly #unmatched = new Cases();
  #matched = 0;
  #repeated = 0;

  constructor(plan: JoinPlan, inner: boolean) {
    this.#plan = plan;
    this.#inner = inner;
    this.#matcher = plan.createMatcher();
    this.#isMet = new Uint8Array(plan.size);
  }

  pair(batch: FeatureBatch): Pairs {
    const pairs: Pairs = { rows: [], partners: [], distances: [] };
    const matcher = this.#matcher;
    const partnersOf = matcher.open(batch);
    const add = (row: number, partner: number): void => {
      pairs.rows.push(row);
      pairs.partners.push(partner);
      pairs.distances.push(partner < 0 ? null : (matcher.distance ?? null));
    };
    forEachRow(batch, (row) => {
      const partners = partnersOf(row);
      if (partners.length === 0) {
        this.#unmatched.add(() => matcher.label(row));
        if (!this.#inner) add(row, -1);
        return;
      }
      this.#matched++;
      for (const partner of partners) this.#isMet[partner] = 1;
      for (const partner of partners.length > 1 ? this.#choose(partners, row) : partners) add(row, partner);
    });
    return pairs;
  }

  tally(): JoinTally {
    const [unmatchedLeft, unmatchedRight] = [this.#unmatched, this.#unmet()].map(({ count, examples }) => ({
      count,
      examples,
    }));
    return { matched: this.#matched, repeated: this.#repeated, unmatchedLeft, unmatchedRight };
  }

  summarize(name: string): string {
    const [unmatched, { repeated, right }] = [this.#unmatched.count, this.#plan];
    const several = repeated === "all" ? "a row for each" : `the ${repeated}`;
    return [
      `Matched ${showNumber(this.#matched)} of ${countOf(this.#matched + unmatched, "feature")} of ${name} with ${right.typeName}`,
      ...(this.#repeated > 0 ? [`those with several matches (${showNumber(this.#repeated)}) have ${several}`] : []),
      ...(unmatched > 0 ? [`the rest ${this.#inner ? "are left out" : "have nulls"}`] : []),
    ].join("; ");
  }

  conclude(): string[] {
    return this.#matcher.conclude(this.#unmatched, this.#unmet(), this.#matched);
  }

  #choose(partners: readonly number[], row: number): readonly number[] {
    const { repeated, right, labelOf } = this.#plan;
    this.#repeated++;
    if (repeated === "all") return partners;
    if (repeated !== "refuse") return repeated === "first" ? partners.slice(0, 1) : partners.slice(-1);
    const others = `${showNumber(partners.length)} features of ${right.typeName}, such as ${labelOf(partners[0])} and ${labelOf(partners[1])}`;
    const message = `Feature ${this.#matcher.label(row)} matches ${others}; ${REPEATED_REMEDY}`;
    throw new AnalysisError("REPEATED_MATCH", message, { option: "repeated" });
  }

  #unmet(): Cases {
    const cases = new Cases();
    for (const [partner, isMet] of this.#isMet.entries()) if (!isMet) cases.add(() => this.#plan.labelOf(partner));
    return cases;
  }
}

/** A feature's second row has its id with `_2`, and so on. */
function extend(
  batch: FeatureBatch,
  { rows, partners, distances }: Pairs,
  schema: SimpleFeatureType,
  plan: JoinPlan,
): FeatureBatch {
  const columnOf =
    ({ binding }: Pick<NewAttribute, "binding">, valueAt: (i: number) => unknown) =>
    (): Column => {
      const builder = createColumnBuilder(binding);
      for (let i = 0; i < rows.length; i++) builder.add(valueAt(i));
      return builder.finish();
    };
  const added: ColumnSlot[] = plan.fields.map((field) =>
    columnOf(field, (i) => (partners[i] < 0 ? null : field.values[partners[i]])),
  );
  if (plan.distanceField !== undefined) added.push(columnOf({ binding: "Double" }, (i) => distances[i]));
  const own = batch.schema.attributeDescriptors.map((_, index) => index);
  const copies = new Uint32Array(rows.length);
  for (let i = 1; i < rows.length; i++) if (rows[i] === rows[i - 1]) copies[i] = copies[i - 1] + 1;
  const hasCopies = copies.some((copy) => copy > 0);
  const kept = rows.length === batch.length && !hasCopies ? batch : batch.select(rows);
  if (!hasCopies) return kept.withColumns(schema, [...own, ...added]);
  const columns = [...own.map((index) => () => kept.column(index)), ...added];
  return new FeatureBatch(schema, rows.length, columns, (i) => kept.id(i) + (copies[i] > 0 ? `_${copies[i] + 1}` : ""));
}
