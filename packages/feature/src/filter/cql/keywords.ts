import type { SpatialOperator } from "../filter.js";

/** Words that must be in double quotes to be a name. Other keywords are told from names by where they stand. */
export const RESERVED: RegExp = /^(?:AND|OR|NOT|LIKE|ILIKE|IS|NULL|IN|BETWEEN|TRUE|FALSE|INCLUDE|EXCLUDE)$/i;

/** The CQL2 functions whose arguments are arrays. */
export const ARRAY_PREDICATE: RegExp = /^A_(?:EQUALS|CONTAINS|CONTAINEDBY|OVERLAPS)$/i;

const RELATIONS = "EQUALS DISJOINT INTERSECTS TOUCHES CROSSES WITHIN CONTAINS OVERLAPS".split(" ");
/** The conditions that are written like calls of functions. */
export const PREDICATES: readonly string[] = [...RELATIONS, "BBOX", "RELATE", "DWITHIN", "BEYOND"];

const OTHER = /^(?:EXISTS|BEFORE|DURING|AFTER|TEQUALS|ID|SRID|EMPTY|UNKNOWN|ENVELOPE)$/;
const GEOMETRY = /^(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)(?:ZM?|M)?$/;

export function isSpatialOperator(keyword: string): keyword is SpatialOperator {
  return RELATIONS.includes(keyword);
}

export function isGeometryKeyword(keyword: string): boolean {
  return GEOMETRY.test(keyword);
}

/** Whether any ECQL parser, GeoTools' included, reads this as a name without quotes. */
export function isPlainName(name: string): boolean {
  const upper = name.toUpperCase();
  const isKeyword = PREDICATES.includes(upper) || [RESERVED, OTHER, GEOMETRY].some((words) => words.test(upper));
  return /^[A-Za-z]\w*$/.test(name) && !isKeyword;
}
