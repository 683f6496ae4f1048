import { type BBox, parseCRS } from "@geo/referencing";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import { compileFilter } from "../../filter/compile.js";
import { toFilter } from "../../filter/cql/parse.js";
import type { Probe } from "../../filter/evaluate/globe.js";
import { extractBBox } from "../../filter/extract-bbox.js";
import { and, INCLUDE } from "../../filter/factory.js";
import type { Filter } from "../../filter/filter.js";
import { extractPropertyNames } from "../../filter/properties.js";
import { compileSort, type FeatureComparator } from "../../filter/sort.js";
import { type SortBy, toSortBy } from "../../filter/sort-by.js";
import { operandsOf } from "../../filter/tree.js";
import { isGeometryDescriptor } from "../../type/descriptor.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { SimpleFeatureTypeBuilder } from "../../type/simple-feature-type-builder.js";
import { DataError } from "../data-error.js";
import type { FeatureContent, ScanHints } from "../feature-source.js";
import type { Flow } from "../flow/content.js";
import { pipe } from "../flow/drivers.js";
import type { Query } from "../query.js";
import { retype } from "./steps.js";
import { wrapContent } from "./wrap-content.js";

type Content = FeatureContent | Flow;

/** How to find the features that match a filter. */
export interface Scan {
  /** The test that they must pass, unless all do, and the attributes that it reads. */
  readonly test: ((feature: SimpleFeature) => boolean) | undefined;
  readonly tested: readonly string[];
  /** Ids to look up instead of scanning. */
  readonly ids: readonly string[] | undefined;
  /** `probe` says whether the content may have anything in a box. Longitudes can be stored a whole turn away. */
  hints(wanted: readonly string[] | undefined, probe?: Probe): ScanHints;
}

/** How to answer a query, short of reprojecting: what its content does by itself, and the steps that are left. */
export interface Plan<C extends Content> extends Scan {
  /** All the features, in the CRS that the query assumes. */
  readonly whole: C;
  /** The same, narrowed and sorted as far as it can be. */
  readonly content: C;
  /** The conditions that are left to test. */
  readonly filter: Filter;
  readonly compare: FeatureComparator | undefined;
  readonly start: number;
  readonly end: number;
  readonly isPaged: boolean;
  readonly isNothing: boolean;
  /** The type of the result, and where its attributes stand in the content's unless they are all. */
  readonly schema: SimpleFeatureType;
  readonly indices: readonly number[] | undefined;
  /** Whether the result has the bounds of `content`. */
  readonly keepsBounds: boolean;
  /** The attributes to read in order to give those wanted, sorted. */
  needs(wanted: readonly string[] | undefined): readonly string[] | undefined;
  /** How many features the result has, when so many match. */
  countOf(matches: number): number;
}

/** Checks a query, and leaves to the content as much of it as that can do. */
export function planQuery<C extends Content>(original: C, query: Query): Plan<C> {
  const { typeName, assumeCRS, properties, startIndex: start = 0, maxFeatures = Infinity } = query;
  if (typeName !== undefined && typeName !== original.schema.typeName) {
    throw new DataError("INVALID_QUERY", `The query is for ${typeName}, but the source is ${original.schema.typeName}`);
  }
  const whole =
    assumeCRS === undefined
      ? original
      : relabel(original, SimpleFeatureTypeBuilder.retype(original.schema, parseCRS(assumeCRS)));
  const [narrowed, filter] = narrow(whole, query.filter === undefined ? INCLUDE : toFilter(query.filter));
  const keys = query.sortBy === undefined ? [] : toSortBy(query.sortBy ?? []);
  const compare = keys.length > 0 ? compileSort(keys, whole.schema) : undefined;
  const sorted = compare && ((narrowed as Flow).sort?.(keys) as C | undefined);
  const content = sorted ?? narrowed;
  const scan = planScan(content, filter);
  const sortNames = compare && !sorted ? namesIn(keys, whole.schema) : [];
  const names = properties && [...new Set(properties)];
  const schema = names ? SimpleFeatureTypeBuilder.retype(whole.schema, names) : whole.schema;
  const end = start + maxFeatures;
  const isPaged = start > 0 || end < Infinity;
  return {
    test: scan.test,
    tested: scan.tested,
    ids: scan.ids,
    hints: scan.hints,
    whole,
    content,
    filter,
    compare: sorted ? undefined : compare,
    start,
    end,
    isPaged,
    schema,
    isNothing: maxFeatures === 0 || filter.type === "exclude",
    indices: names?.map((name) => whole.schema.indexOf(name)),
    keepsBounds: !scan.test && !isPaged && (!names || countGeometries(schema) === countGeometries(whole.schema)),
    needs: (wanted = names) => wanted && [...wanted, ...sortNames],
    countOf: (matches) => Math.max(0, Math.min(matches, end) - start),
  };
}

export function planScan(content: Content, filter: Filter): Scan {
  const { schema, byId } = content;
  const test = filter.type === "include" ? undefined : compileFilter(filter, schema);
  const tested = test ? extractPropertyNames(filter, schema) : [];
  return {
    test,
    tested,
    ids: byId && extractIds(filter),
    hints: (wanted, probe = (bbox) => mayHoldAny(content, bbox)) => ({
      bbox: test && extractBBox(filter, schema, probe),
      filter: "scanBatches" in content && content.scanBatches ? test && filter : undefined,
      properties: wanted && [...new Set([...wanted, ...tested])].filter((name) => schema.indexOf(name) >= 0),
    }),
  };
}

export function* lookUp(content: Content, ids: readonly string[]): Iterable<SimpleFeature> {
  for (const id of new Set(ids)) {
    const feature = content.byId?.(id);
    if (feature) yield feature;
  }
}

export function geometryNames(schema: SimpleFeatureType): string[] {
  return schema.attributeDescriptors.filter(isGeometryDescriptor).map(({ localName }) => localName);
}

function countGeometries({ attributeDescriptors: all }: SimpleFeatureType): number {
  let count = 0;
  for (let i = 0; i < all.length; i++) if (isGeometryDescriptor(all[i])) count++;
  return count;
}

function namesIn(keys: readonly SortBy[], schema: SimpleFeatureType): string[] {
  return keys.flatMap(({ property: name }) =>
    name === undefined ? [] : extractPropertyNames({ type: "property", name }, schema),
  );
}

/** True also where finding out would mean waiting, or would use the content up. */
function mayHoldAny(content: Content, bbox: BBox): boolean {
  const { scan, scanBatches, isReadOnce } = content as Partial<FeatureContent> & Partial<Flow>;
  const hints = { bbox, properties: [] };
  if (scan) {
    for (const _ of scan.call(content, hints)) return true;
    return false;
  }
  const batches = isReadOnce ? undefined : scanBatches?.call(content, hints);
  if (batches === undefined || Symbol.asyncIterator in batches) return true;
  for (const { length } of batches) if (length > 0) return true;
  return false;
}

/** The content less what it can rule out by itself, and the conditions that are left to test. */
function narrow<C extends Content>(whole: C, filter: Filter): [C, Filter] {
  if (!whole.narrow || filter.type === "include") return [whole, filter];
  // A faulty condition is an error whoever would have answered it.
  compileFilter(filter, whole.schema);
  let content = whole;
  const rest: Filter[] = [];
  for (const condition of filter.type === "and" ? operandsOf(filter) : [filter]) {
    const narrowed = content.narrow?.(condition);
    if (narrowed) content = narrowed as C;
    else rest.push(condition);
  }
  return [content, and(rest)];
}

/** Ids that include that of every matching feature, if the filter gives any. */
function extractIds(filter: Filter): readonly string[] | undefined {
  if (filter.type === "id") return filter.ids;
  if (filter.type !== "and" && filter.type !== "or") return undefined;
  const lists = operandsOf(filter).map(extractIds);
  if (filter.type === "and") return lists.find((list) => list !== undefined);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The same values, and the same shortcuts, under a type that differs only in its CRS. */
function relabel<C extends Content>(content: C, schema: SimpleFeatureType): C {
  const indices = schema.attributeDescriptors.map((_, index) => index);
  const geometries = geometryNames(schema);
  const relabelled = wrapContent(content, {
    schema,
    features: (features) => retype(features, schema, indices),
    batches: (batches) => pipe(batches, { apply: (batch) => batch.withColumns(schema, indices) }),
    // The content would take a condition on geometry in its own CRS.
    passes: (condition) => !extractPropertyNames(condition, schema).some((name) => geometries.includes(name)),
  });
  // Bounds leave out the columns in another CRS than the default geometry's, and now there are none such.
  return geometries.length === 1 ? relabelled : { ...relabelled, bounds: undefined };
}
