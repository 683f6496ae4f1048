import type { BBox } from "@geo/referencing";
import type { Expression } from "./expression.js";

/** A condition on features. Plain, immutable data: make one with `parseCQL` or `ff`, and run it with `compileFilter`. */
export type Filter =
  | { readonly type: "include" }
  | { readonly type: "exclude" }
  | LogicalFilter
  | { readonly type: "not"; readonly filter: Filter }
  | ComparisonFilter
  | BetweenFilter
  | LikeFilter
  | InFilter
  | { readonly type: "isNull"; readonly expression: Expression }
  | { readonly type: "exists"; readonly name: string }
  | { readonly type: "id"; readonly ids: readonly string[] }
  | TemporalFilter
  | BBoxFilter
  | SpatialFilter
  | RelateFilter
  | DistanceFilter;

/** A filter, or its ECQL text. */
export type FilterLike = Filter | string;

export interface LogicalFilter {
  readonly type: "and" | "or";
  readonly filters: readonly Filter[];
}

export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";

export interface ComparisonFilter {
  readonly type: "compare";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** Both ends are included. */
export interface BetweenFilter {
  readonly type: "between";
  readonly expression: Expression;
  readonly lower: Expression;
  readonly upper: Expression;
}

export interface LikeFilter {
  readonly type: "like";
  readonly expression: Expression;
  /** `%` is any text, `_` is one character, and a backslash takes the meaning from either, or from itself. */
  readonly pattern: string;
  readonly matchCase: boolean;
}

export interface InFilter {
  readonly type: "in";
  readonly expression: Expression;
  readonly values: readonly Expression[];
}

export type TemporalOperator = "BEFORE" | "AFTER" | "TEQUALS" | "DURING" | "BEFORE OR DURING" | "DURING OR AFTER";

/** Compares a time with a period, whose ends are not in it. An instant is a period with `begin` and `end` the same. */
export interface TemporalFilter {
  readonly type: "temporal";
  readonly operator: TemporalOperator;
  readonly expression: Expression;
  readonly begin: Expression;
  readonly end: Expression;
}

/** The geometry itself, not only its envelope, meets the box. */
export interface BBoxFilter {
  readonly type: "bbox";
  readonly expression: Expression;
  readonly bbox: BBox;
  /** The CRS of the box, as text. Without one, the box is in the data's CRS. */
  readonly crs?: string;
}

export type SpatialOperator =
  "EQUALS" | "DISJOINT" | "INTERSECTS" | "TOUCHES" | "CROSSES" | "WITHIN" | "CONTAINS" | "OVERLAPS";

export interface SpatialFilter {
  readonly type: "spatial";
  readonly operator: SpatialOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface RelateFilter {
  readonly type: "relate";
  readonly left: Expression;
  readonly right: Expression;
  /** A DE-9IM pattern, such as `T*F**F***`. */
  readonly pattern: string;
}

/** The units of DWITHIN and BEYOND. */
export type DistanceUnits = "meters" | "kilometers" | "feet" | "statute miles" | "nautical miles" | "degrees";

export interface DistanceFilter {
  readonly type: "distance";
  readonly operator: "DWITHIN" | "BEYOND";
  readonly left: Expression;
  readonly right: Expression;
  readonly distance: number;
  /** Without units, the distance is in those of the data's coordinates. */
  readonly units?: DistanceUnits;
}
