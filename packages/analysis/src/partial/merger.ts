import { parseCRS } from "@geo/referencing";
import { AnalysisError } from "../analysis-error.js";
import { widerBinding } from "../statistics/plan-statistics.js";
import type { TableOptions } from "../totals/conclude.js";
import { RunningTotals } from "../totals/running-totals.js";
import type { ZoneDescription } from "../zones/zones.js";
import { type Difference, differenceOfRequests, differenceOfZones } from "./differences.js";
import type { FieldType, Request, StoredOperation } from "./format.js";
import type { OpenPart } from "./open-part.js";
import type { StorableZones } from "./partial-table.js";
import { fromRows } from "./read-rows.js";
import { SeenInputs } from "./seen-inputs.js";
import { fromAccount, toPlan } from "./states.js";

/** Adds up parts, and refuses those that do not belong together. */
export class Merger {
  readonly zones: StorableZones;
  readonly zonesText: string;
  totals: RunningTotals;
  readonly #firstName: string;
  readonly #layout: TableOptions;
  readonly #inputs = new SeenInputs();
  readonly #warnings = new Set<string>();
  /** By CRS, with the part that first had each. */
  readonly #operations = new Map<string, readonly [StoredOperation, part: string]>();
  /** By field, the part that first gave it a type. */
  readonly #typedIn = new Map<string, string>();
  #request: Request;

  /** Takes the recipe from a part, which is still to be added. `layout` wins over the parts' own. */
  constructor({ name, header, zonesText }: OpenPart, zones: StorableZones, layout: TableOptions) {
    const { statistics, by, measure, data } = header;
    this.zones = zones;
    this.zonesText = zonesText;
    this.totals = new RunningTotals(statistics.map(toPlan), by !== undefined);
    this.#firstName = name;
    this.#layout = layout;
    const rest = { inputs: [], operations: [], warnings: [] };
    this.#request = { statistics, by, measure, data, layout: { ...header.layout, ...layout }, ...rest };
  }

  /** Of all the parts together. */
  get request(): Request {
    const operations = Array.from(this.#operations.values(), ([operation]) => operation);
    const warnings = [...this.#warnings, ...this.#inputs.warnings];
    return { ...this.#request, inputs: this.#inputs.all, operations, warnings };
  }

  add(part: OpenPart): void {
    const { name, header, batches } = part;
    this.#checkRecipe(part);
    this.#inputs.add(header.inputs, name);
    this.#widen(part);
    for (const warning of header.warnings) this.#warnings.add(warning);
    const { keys, groups, states, ...nothing } = new RunningTotals(
      this.totals.statistics.plans,
      header.by !== undefined,
    ).toPartial();
    for (const batch of batches)
      this.totals.merge({ ...nothing, ...fromRows(batch, header, this.zones.addressing, name) });
    this.totals.merge({ keys, groups, states, ...fromAccount(header) });
  }

  #checkRecipe({ name, header, zonesText }: OpenPart): void {
    const described = (text: string): ZoneDescription => JSON.parse(text);
    const difference =
      (zonesText === this.zonesText ? undefined : differenceOfZones(described(this.zonesText), described(zonesText))) ??
      differenceOfRequests(this.#request, header, this.#layout);
    if (difference) throw mismatch(this.#firstName, name, difference);
    for (const operation of header.operations) {
      const [known, holder] = this.#operations.get(operation.crs) ?? [operation, name];
      if (known.name !== operation.name)
        throw mismatch(holder, name, [`the datum operation from ${parseCRS(known.crs)}`, known.name, operation.name]);
      this.#operations.set(operation.crs, [known, holder]);
    }
  }

  /** Makes the types of the fields hold this part's values too, as those of a single run hold all its files'. */
  #widen({ name, header }: OpenPart): void {
    const join = (field: string, ours: FieldType | undefined, theirs: FieldType | undefined): FieldType | undefined => {
      if (theirs && !this.#typedIn.has(field)) this.#typedIn.set(field, name);
      if (!ours || !theirs) return ours ?? theirs;
      const wider = widerBinding(ours, theirs);
      if (wider) return wider;
      throw mismatch(this.#typedIn.get(field) ?? this.#firstName, name, [`the type of "${field}"`, ours, theirs]);
    };
    const before = this.#request;
    const statistics = before.statistics.map((each, i) => ({
      ...each,
      type: join(each.field ?? "", each.type, header.statistics[i].type),
    }));
    // A part without features cannot tell a field from an expression, nor where its data would lie.
    const hasFeatures = header.counts.features > 0;
    const isFirst = hasFeatures && !(this.totals.counts.features > 0);
    const ours = isFirst ? header.by : before.by;
    const by = ours && hasFeatures ? { ...ours, type: join(ours.name, ours.type, header.by?.type) } : ours;
    const holdsShapes = before.data.holdsShapes || header.data.holdsShapes;
    this.#request = { ...before, statistics, by, data: { ...(isFirst ? header : before).data, holdsShapes } };
    if (statistics.every(({ type }, i) => type === before.statistics[i].type)) return;
    const sofar = this.totals.toPartial();
    this.totals = new RunningTotals(statistics.map(toPlan), by !== undefined);
    this.totals.merge(sofar);
  }
}

function mismatch(first: string, second: string, [what, a, b]: Difference): AnalysisError {
  const how = a === undefined ? "" : `: ${a} in the first, and ${b} in the second`;
  return new AnalysisError("PART_MISMATCH", `${first} and ${second} differ in ${what}${how}`);
}
