import { checkKind } from "@geo/referencing/internal";

/** One key of a sort. */
export interface SortBy {
  /** An attribute's name or a property path. Without one, features are sorted by id: GeoTools' natural order. */
  readonly property?: string;
  /** Ascending by default. */
  readonly order?: "ascending" | "descending";
  /** By default null counts as the smallest value: first when ascending, last when descending. */
  readonly nulls?: "first" | "last";
}

/** One key or several, the first of which counts most. A name alone sorts by that attribute, ascending. */
export type SortByLike = SortBy | string | readonly (SortBy | string)[];

/** The keys of a sort, spelled out. */
export function toSortBy(sortBy: SortByLike): SortBy[] {
  return [sortBy].flat().map((key) => {
    if (typeof key === "string") return { property: key };
    checkKind("sortBy", key, "an object");
    return key;
  });
}
