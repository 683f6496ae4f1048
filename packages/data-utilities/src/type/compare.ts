import type { AttributeDescriptor, SimpleFeatureType } from "@geo/feature";
import { FeatureError } from "@geo/feature";
import { DESCRIPTOR, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** How closely two attributes must agree. */
export interface MatchOptions {
  /** Whether the bindings must agree, as well as the names. True by default. */
  readonly strict?: boolean;
}

/** Whether two attributes have the same local name and binding. */
export function isMatch(a: AttributeDescriptor, b: AttributeDescriptor, options: MatchOptions = {}): boolean {
  checkKind("a", a, DESCRIPTOR);
  checkKind("b", b, DESCRIPTOR);
  checkOptionNames(options, ["strict"], FeatureError);
  const { strict = true } = options;
  return a.localName === b.localName && (!strict || a.binding === b.binding);
}

/**
 * 0 if the types have the same attributes in the same order, 1 if those of `a` are a subset or a reordering of those
 * of `b`, and otherwise -1. The types' own names do not count. This is no order, so do not sort with it.
 */
export function compare(a: SimpleFeatureType | null, b: SimpleFeatureType | null): -1 | 0 | 1 {
  return compareAttributes(a, b, { strict: true });
}

/** `compare`, by the attributes' names alone. */
export function compareNames(a: SimpleFeatureType | null, b: SimpleFeatureType | null): -1 | 0 | 1 {
  return compareAttributes(a, b, { strict: false });
}

function compareAttributes(
  a: SimpleFeatureType | null,
  b: SimpleFeatureType | null,
  options: MatchOptions,
): -1 | 0 | 1 {
  // As in GeoTools, null is unrelated to every type.
  if (a === null || b === null) return a === b ? 0 : -1;
  checkKind("a", a, SIMPLE_TYPE);
  checkKind("b", b, SIMPLE_TYPE);
  let isSame = a.attributeCount === b.attributeCount;
  for (const [index, descriptor] of a.attributeDescriptors.entries()) {
    const position = b.indexOf(descriptor.localName);
    if (position < 0 || !isMatch(descriptor, b.attributeDescriptors[position], options)) return -1;
    isSame &&= position === index;
  }
  return isSame ? 0 : 1;
}
