import { type TaskOptions, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { checkOptionNames, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkLayout } from "../aggregate.js";
import { AnalysisError } from "../analysis-error.js";
import { conclude, type TableOptions } from "../totals/conclude.js";
import { Totals } from "../totals/totals.js";
import { readPolygonZones } from "../zones/polygon-zones.js";
import { restoreFeatures } from "../zones/stored-features.js";
import type { ZoneDescription, ZoneSource } from "../zones/zones.js";
import { differenceOfZones } from "./differences.js";
import { Merger } from "./merger.js";
import { type OpenPart, openPart, type PartialLike } from "./open-part.js";
import { checkStorable, PartialTable, type StorableZones } from "./partial-table.js";

/** How to merge. An option that lays out the result wins over what the parts were made with. Progress counts parts. */
export interface MergeOptions extends TableOptions, TaskOptions {
  /** Makes the parts' cells again from their description, as @geo/grid's function of this name does. Polygons need none. */
  readonly restoreCells?: ((description: ZoneDescription) => Restored | Promise<Restored>) | undefined;
}

interface Restored {
  readonly zones: ZoneSource;
}

/** Each is read whole before the next is asked for, so a generator can open and close them in turn. */
type Parts = Iterable<PartialLike> | AsyncIterable<PartialLike>;

/**
 * Joins partial totals, in any order, to what `aggregate` would give for all their data. It refuses parts whose zones
 * or statistics differ, and parts that have an input in common.
 *
 * @example
 * const totals = await mergeTotals([await readFeatures("a.parquet"), await readFeatures("b.parquet")], { restoreCells });
 */
export async function mergeTotals(parts: Parts, options: MergeOptions = {}): Promise<Totals> {
  const { zones, totals, request } = await merge(parts, options);
  const { measure, by, data, layout, operations, warnings } = request;
  const groups = by && { ...by, binding: by.type === null ? "String" : by.type, fields: [] };
  const facts = { ...data, crs: data.crs === undefined ? undefined : parseCRS(data.crs) };
  const conclusion = conclude(zones, totals, { measure, by: groups }, facts, layout);
  const earlier = [...(zones.warnings ?? []), ...operations.flatMap((operation) => operation.warnings), ...warnings];
  return new Totals(conclusion.content, {
    ...conclusion,
    warnings: [...new Set([...earlier, ...conclusion.warnings])],
  });
}

/** Like `mergeTotals`, but the result is itself a part, so that many can be merged as a tree. */
export async function mergePartials(parts: Parts, options: MergeOptions = {}): Promise<PartialTable> {
  const { zones, zonesText, totals, request } = await merge(parts, options);
  return new PartialTable(zones, zonesText, totals, request);
}

async function merge(parts: Parts, options: MergeOptions): Promise<Merger> {
  if (!(Symbol.asyncIterator in Object(parts))) checkKind("parts", parts, "iterable");
  const names = ["restoreCells", "long", "dropEmpty", "smooth", "hotSpots", "signal", "onProgress"] as const;
  checkOptionNames(options, names, AnalysisError);
  checkTaskOptions(options);
  const { restoreCells, signal, onProgress, ...given } = options;
  if (restoreCells !== undefined) checkKind("restoreCells", restoreCells, "a function");
  const layout = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  let merger: Merger | undefined;
  let done = 0;
  for await (const each of parts) {
    signal?.throwIfAborted();
    const part = await openPart(each, ++done, { signal });
    if (!merger) {
      const description: ZoneDescription = JSON.parse(part.zonesText);
      checkLayout({ ...part.header.layout, ...layout, by: part.header.by?.text }, description.kind !== "features");
      merger = new Merger(part, await restoreZones(description, part, options), layout);
    }
    merger.add(part);
    onProgress?.({ done });
  }
  if (merger) return merger;
  throw new AnalysisError("INVALID_DATA", "There are no parts to merge");
}

async function restoreZones(
  description: ZoneDescription,
  { name }: OpenPart,
  { restoreCells, signal }: MergeOptions,
): Promise<StorableZones> {
  const refuse = (message: string): Error => new AnalysisError("INVALID_OPTION", message, { option: "restoreCells" });
  if (description.kind === "features") {
    const zones = await readPolygonZones(toAsyncSource(restoreFeatures(description)), { signal });
    checkStorable(zones);
    return zones;
  }
  if (!restoreCells)
    throw refuse(`${name} has totals in cells, so give @geo/grid's function as the "restoreCells" option`);
  const restored = await restoreCells(description);
  checkKind("restoreCells().zones", restored?.zones, ["cells", "toZones"]);
  const zones = await restored.zones.toZones({ insideMask: description.insideMask === true });
  checkStorable(zones);
  const [what] = differenceOfZones(description, zones.describe()) ?? [];
  if (what) throw refuse(`The "restoreCells" option gave other cells than those of ${name}: they differ in ${what}`);
  return zones;
}
