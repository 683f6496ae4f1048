import { FeatureError } from "./feature-error.js";

/** The name of a type or a property, with the namespace that tells it from others of that name. */
export class Name {
  readonly localPart: string;
  readonly namespaceURI: string | undefined;

  constructor(localPart: string, namespaceURI?: string) {
    if (typeof localPart !== "string" || localPart === "") {
      throw new FeatureError("INVALID_TYPE", `A name must be text that is not empty, not "${String(localPart)}"`);
    }
    this.localPart = localPart;
    this.namespaceURI = namespaceURI || undefined;
    Object.freeze(this);
  }

  equals(other: unknown): boolean {
    return other instanceof Name && other.localPart === this.localPart && other.namespaceURI === this.namespaceURI;
  }

  /** `namespace:localPart`, or the local part alone. */
  toString(): string {
    return this.namespaceURI === undefined ? this.localPart : `${this.namespaceURI}:${this.localPart}`;
  }
}

/** A name, or just its local part. */
export type NameLike = Name | string;

/** Puts plain text in the given namespace, and leaves a `Name` as it is. */
export function toName(name: NameLike, namespaceURI?: string): Name {
  return name instanceof Name ? name : new Name(name, namespaceURI);
}

/** Plain text matches the local part in any namespace. */
export function matchesName(name: Name, wanted: NameLike): boolean {
  return typeof wanted === "string" ? name.localPart === wanted : name.equals(wanted);
}
