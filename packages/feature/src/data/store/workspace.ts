import type { LayerDiff } from "./layer-diff.js";
import type { LockOwner } from "./lock-table.js";

/** What a store holds for one transaction, from its first change until it commits or rolls back. */
export class Workspace {
  readonly diffs: Map<string, LayerDiff> = new Map();
  /** The locks that it may pass: its own, and those that it has authorizations for. */
  readonly owners: Set<LockOwner>;
  /** How many of its calls have not finished. */
  pending = 0;
  isEnded = false;

  constructor(authorizations: Iterable<string> = []) {
    this.owners = new Set<LockOwner>([this, ...authorizations]);
  }
}
