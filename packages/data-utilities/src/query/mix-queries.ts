import { DataError, ff, type Query, type QueryLike, simplifyFilter, toFilter, toQuery, toSortBy } from "@geo/feature";

/**
 * One query with the restrictions of two: both filters, the lower `maxFeatures`, the sum of the start indices, and
 * the properties that either names. In all else the second query wins where it speaks.
 */
export function mixQueries(first: QueryLike, second: QueryLike, handle?: string): Query {
  const [a, b] = [first, second].map(checked);
  if (a.typeName !== undefined && b.typeName !== undefined && a.typeName !== b.typeName) {
    throw new DataError("INVALID_QUERY", `Cannot mix a query for ${a.typeName} with one for ${b.typeName}`);
  }
  const filters = [a.filter, b.filter].flatMap((filter) => (filter === undefined ? [] : [toFilter(filter)]));
  const maxFeatures = Math.min(a.maxFeatures ?? Infinity, b.maxFeatures ?? Infinity);
  return withoutGaps({
    ...a,
    ...b,
    handle,
    filter: filters.length === 0 ? undefined : simplifyFilter(ff.and(filters)),
    sortBy: toSortBy(b.sortBy ?? []).length > 0 ? b.sortBy : a.sortBy,
    startIndex: (a.startIndex ?? 0) + (b.startIndex ?? 0) || undefined,
    maxFeatures: maxFeatures === Infinity ? undefined : maxFeatures,
    properties: (a.properties ?? b.properties) && [...new Set([...(a.properties ?? []), ...(b.properties ?? [])])],
  });
}

function checked(query: QueryLike): Query {
  if (query === undefined) throw new DataError("INVALID_QUERY", "mixQueries needs two queries");
  return withoutGaps(toQuery(query));
}

function withoutGaps(query: Query): Query {
  return Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));
}
