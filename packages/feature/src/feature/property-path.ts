import { checkKind, listNames } from "@geo/referencing/internal";
import { FEATURE } from "../kinds.js";
import { ComplexType } from "../type/complex-type.js";
import { createDescriptor, type PropertyDescriptor } from "../type/descriptor.js";
import { FeatureError } from "../type/feature-error.js";
import { matchesName, Name, type NameLike } from "../type/name.js";
import { AssociationType, AttributeType } from "../type/property-type.js";
import { type ComplexValue, isComplexValue } from "./property.js";

/** A path that has been checked against a type. */
export interface PropertyPath {
  /** The property where the path ends. */
  readonly descriptor: PropertyDescriptor;
  /** Whether the path can lead to more than one value. */
  readonly isMultiple: boolean;
  /** The values at the end of the path, in order. An absent property gives none, and a nil one gives null. */
  values(root: ComplexValue): unknown[];
}

interface Step {
  readonly name: NameLike;
  /** From 1. */
  readonly position?: number;
}

/** A property that a step can reach, perhaps through inline types. */
interface Target {
  readonly descriptor: PropertyDescriptor;
  readonly recurs: boolean;
}

/** An optional `{namespace}`, a name, an optional `[position]`, and then a slash or the end. */
const STEP = /(?:\{([^}]*)\})?([^/[\]{}]+)(?:\[\s*(\d+)\s*\])?(?:\/(?!$)|$)/y;
const ID = "@id";

/**
 * The values that a path such as `measurement[2]/reading` leads to. As in XPath, positions count from 1.
 * A path that the value's type does not have is an error.
 */
export function evaluatePath(root: ComplexValue, path: string): unknown[] {
  checkKind("root", root, FEATURE);
  checkKind("path", path, "text");
  return compilePath(root.type, path).values(root);
}

/** Checks a path against a type once, so that it can be followed in many values. */
export function compilePath(type: ComplexType, path: string): PropertyPath {
  const isPlainName = targetsOf(type).some(({ descriptor }) => descriptor.localName === path);
  const steps = isPlainName ? [{ name: path }] : withoutRoot(parseSteps(path), type);
  const selectors: ((parent: ComplexValue) => unknown[])[] = [];
  let descriptor: PropertyDescriptor | undefined;
  let isMultiple = false;
  for (const { name, position } of steps) {
    const owner = descriptor === undefined ? type : contentOf(descriptor, path);
    if (name === ID) {
      descriptor = createDescriptor(ID, new AttributeType({ name: ID, binding: "String" }));
      selectors.push((parent) => ["id" in parent ? (parent.id ?? null) : null]);
      continue;
    }
    const targets = findTargets(owner, name, path);
    const found = targets[0].descriptor.name;
    descriptor = targets[0].descriptor;
    isMultiple ||= position === undefined && (targets.length > 1 || targets[0].recurs);
    selectors.push((parent) => {
      const values = childrenOf(parent, found, []);
      return position === undefined ? values : values.slice(position - 1, position);
    });
  }
  return {
    descriptor: descriptor as PropertyDescriptor,
    isMultiple,
    values: (root: ComplexValue): unknown[] =>
      selectors.reduce<unknown[]>((parents, select) => parents.filter(isComplexValue).flatMap(select), [root]),
  };
}

function parseSteps(path: string): Step[] {
  const steps: Step[] = [];
  STEP.lastIndex = /^\.?\//.exec(path)?.[0].length ?? 0;
  do {
    const start = STEP.lastIndex;
    const [, namespaceURI, local, position] = STEP.exec(path) ?? [];
    if (local === undefined) throw new FeatureError("INVALID_PATH", `"${path}" is no path from character ${start + 1}`);
    if (Number(position) === 0) throw new FeatureError("INVALID_PATH", `Positions count from 1, not 0, in "${path}"`);
    const name = namespaceURI === undefined ? local : new Name(local, namespaceURI);
    steps.push({ name, position: position === undefined ? undefined : Number(position) });
  } while (STEP.lastIndex < path.length);
  return steps;
}

/** A path may begin with the name of the type itself. */
function withoutRoot(steps: Step[], type: ComplexType): Step[] {
  const [{ name, position }] = steps;
  const isRoot = position === undefined && [name, withoutPrefix(name)].some((one) => matchesName(type.name, one));
  return isRoot && steps.length > 1 && matching(targetsOf(type), name).length === 0 ? steps.slice(1) : steps;
}

function contentOf(descriptor: PropertyDescriptor, path: string): ComplexType {
  const type = descriptor.type instanceof AssociationType ? descriptor.type.relatedType : descriptor.type;
  if (type instanceof ComplexType) return type;
  throw new FeatureError("INVALID_PATH", `"${path}" leads into ${descriptor.localName}, which has no properties`);
}

function findTargets(type: ComplexType, name: NameLike, path: string): Target[] {
  const all = targetsOf(type);
  const targets = matching(all, name);
  if (targets.length === 0) {
    const names = listNames([...new Set(all.map(({ descriptor }) => descriptor.localName))], String(name));
    const place = String(name) === path ? "" : ` (in "${path}")`;
    throw new FeatureError(
      "UNKNOWN_ATTRIBUTE",
      `${type.name.localPart} has no attribute "${name}"${place}; it has ${names}`,
    );
  }
  const spellings = new Set(targets.map(({ descriptor: d }) => `{${d.name.namespaceURI ?? ""}}${d.localName}`));
  if (spellings.size === 1) return targets;
  throw new FeatureError("INVALID_PATH", `"${name}" is ambiguous in "${path}": write ${[...spellings].join(" or ")}`);
}

/** Prefixes are not bound to namespaces, so `gml:name` means `name`, unless a property is called just that. */
function matching(targets: readonly Target[], name: NameLike): Target[] {
  const exact = targets.filter(({ descriptor }) => matchesName(descriptor.name, name));
  const local = withoutPrefix(name);
  return exact.length > 0 ? exact : targets.filter(({ descriptor }) => matchesName(descriptor.name, local));
}

function withoutPrefix(name: NameLike): NameLike {
  return typeof name === "string" ? name.slice(name.indexOf(":") + 1) : name;
}

function targetsOf(type: ComplexType, recurs: boolean = false): Target[] {
  return type.descriptors.flatMap((descriptor) => {
    const repeated = recurs || descriptor.maxOccurs > 1;
    const isInline = descriptor.kind === "complex" && descriptor.type.isInline;
    return isInline ? targetsOf(descriptor.type, repeated) : [{ descriptor, recurs: repeated }];
  });
}

function childrenOf(parent: ComplexValue, name: Name, found: unknown[]): unknown[] {
  for (const { descriptor, value } of parent.getProperties()) {
    if (descriptor.kind === "complex" && descriptor.type.isInline) {
      if (isComplexValue(value)) childrenOf(value, name, found);
    } else if (descriptor.name.equals(name)) {
      found.push(value);
    }
  }
  return found;
}
