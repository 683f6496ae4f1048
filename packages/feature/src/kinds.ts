// How `checkKind` knows this package's objects: by a member, since users may implement the interfaces themselves.

import type { ArgumentKind } from "@geo/referencing/internal";

export const NAME: ArgumentKind = ["text or a Name", "localPart"];
export const DESCRIPTOR: ArgumentKind = ["a descriptor", "localName"];
export const TYPE: ArgumentKind = ["a type", "isDescendedFrom"];
export const COMPLEX_TYPE: ArgumentKind = ["a feature type or a complex type", "getDescriptor"];
export const SIMPLE_TYPE: ArgumentKind = ["a simple feature type", "attributeDescriptors"];
export const FEATURE: ArgumentKind = ["a feature", "getProperties"];
export const SIMPLE_FEATURE: ArgumentKind = ["a simple feature", "getAttributes"];
export const COLLECTION: ArgumentKind = ["a feature collection", "schema"];
