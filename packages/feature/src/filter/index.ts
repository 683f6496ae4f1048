export { parseCQL, parseExpression, toFilter } from "./cql/parse.js";
export { toCQL } from "./cql/print.js";
export type { Expression, Literal, LiteralValue, PropertyName } from "./expression.js";
export * as ff from "./factory.js";
export type { DistanceUnits, Filter, FilterLike } from "./filter.js";
export { FilterError, type FilterErrorCode } from "./filter-error.js";
export { type SortBy, type SortByLike, toSortBy } from "./sort-by.js";
