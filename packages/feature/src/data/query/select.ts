import type { SimpleFeature } from "../../feature/simple-feature.js";
import { compileFilter } from "../../filter/compile.js";
import { toFilter } from "../../filter/cql/parse.js";
import { extractBBox } from "../../filter/extract-bbox.js";
import { and, INCLUDE } from "../../filter/factory.js";
import type { Filter } from "../../filter/filter.js";
import { extractPropertyNames } from "../../filter/properties.js";
import { compileSort } from "../../filter/sort.js";
import { toSortBy } from "../../filter/sort-by.js";
import { operandsOf } from "../../filter/tree.js";
import type { FeatureContent } from "../feature-source.js";
import type { Query } from "../query.js";
import { keep, page, sortFirst } from "./steps.js";

/** The features that a query's filter, sort and page pick, still of the content's type. */
export interface Selection {
  /** It is every feature, perhaps in another order. */
  readonly isWhole: boolean;
  /** Attributes other than `properties`, if that is given, may be null. */
  read(properties?: readonly string[]): Iterable<SimpleFeature>;
  count(): number;
}

/** Plans the work, and leaves to the content as much of it as it can do. */
export function select(whole: FeatureContent, query: Query): Selection {
  const { schema } = whole;
  const [content, filter] = narrow(whole, query.filter === undefined ? INCLUDE : toFilter(query.filter));
  const { candidates, test } = planScan(content, filter);
  const keys = toSortBy(query.sortBy ?? []);
  const compare = keys.length > 0 ? compileSort(keys, schema) : undefined;
  const { startIndex: start = 0, maxFeatures = Infinity } = query;
  const end = start + maxFeatures;
  const isPaged = start > 0 || end < Infinity;
  const isNothing = maxFeatures === 0 || filter.type === "exclude";
  const sorted = keys.flatMap(({ property: name }) =>
    name === undefined ? [] : extractPropertyNames({ type: "property", name }, schema),
  );

  function match(wanted: readonly string[] | undefined): Iterable<SimpleFeature> {
    return test ? keep(candidates(wanted), test) : candidates(wanted);
  }

  return {
    isWhole: content === whole && !test && !isPaged,
    read(properties?: readonly string[]): Iterable<SimpleFeature> {
      if (isNothing) return [];
      if (compare) return page(sortFirst(match(properties && [...properties, ...sorted]), compare, end), start, end);
      if (!isPaged) return match(properties);
      return !test && content.slice ? content.slice(start, end) : page(match(properties), start, end);
    },
    count(): number {
      if (isNothing) return 0;
      let matches = test ? undefined : content.count?.();
      if (matches === undefined) {
        matches = 0;
        for (const _ of match([])) if (++matches >= end) break;
      }
      return Math.max(0, Math.min(matches, end) - start);
    },
  };
}

/** The content less what it can rule out by itself, and the conditions that are left to test. */
function narrow(whole: FeatureContent, filter: Filter): [FeatureContent, Filter] {
  if (!whole.narrow) return [whole, filter];
  // A faulty condition is an error whoever would have answered it.
  compileFilter(filter, whole.schema);
  let content = whole;
  const rest: Filter[] = [];
  for (const condition of filter.type === "and" ? operandsOf(filter) : [filter]) {
    const narrowed = content.narrow?.(condition);
    if (narrowed) content = narrowed;
    else rest.push(condition);
  }
  return [content, and(rest)];
}

/** The features that may match a filter, and the test that they must pass unless all do. */
export interface Scan {
  candidates(properties: readonly string[] | undefined): Iterable<SimpleFeature>;
  readonly test: ((feature: SimpleFeature) => boolean) | undefined;
}

export function planScan(content: FeatureContent, filter: Filter): Scan {
  const { schema } = content;
  const test = filter.type === "include" ? undefined : compileFilter(filter, schema);
  const bbox = extractBBox(filter, schema);
  const ids = content.byId && extractIds(filter);
  const tested = extractPropertyNames(filter, schema);
  function candidates(wanted: readonly string[] | undefined): Iterable<SimpleFeature> {
    const properties = wanted && [...new Set([...wanted, ...tested])].filter((name) => schema.indexOf(name) >= 0);
    return ids ? lookUp(content, ids) : content.scan({ bbox, properties });
  }
  return { candidates, test };
}

/** Ids that include that of every matching feature, if the filter gives any. */
function extractIds(filter: Filter): readonly string[] | undefined {
  if (filter.type === "id") return filter.ids;
  if (filter.type !== "and" && filter.type !== "or") return undefined;
  const lists = operandsOf(filter).map(extractIds);
  if (filter.type === "and") return lists.find((list) => list !== undefined);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function* lookUp(content: FeatureContent, ids: readonly string[]): Iterable<SimpleFeature> {
  for (const id of new Set(ids)) {
    const feature = content.byId?.(id);
    if (feature) yield feature;
  }
}
