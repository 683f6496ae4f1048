import { DataError } from "../data-error.js";

/** An authorization, or the transaction itself for a lock that ends with it. */
export type LockOwner = string | object;

interface Lock {
  readonly owner: LockOwner;
  /** On the clock of `Date.now`. */
  readonly expires: number;
}

/** The locks on the features of one layer. */
export class LockTable {
  #locks = new Map<string, Lock>();

  get ids(): Iterable<string> {
    return this.#locks.keys();
  }

  /** Throws if a feature has a lock whose owner is none of these. */
  check(ids: Iterable<string>, owners: ReadonlySet<LockOwner>): void {
    if (this.#locks.size === 0) return;
    for (const featureId of ids) {
      const owner = this.#find(featureId)?.owner;
      if (owner === undefined || owners.has(owner)) continue;
      // The authorization is the key, so the message must not give it away.
      const by =
        typeof owner === "string" ? "; a transaction needs the lock's authorization" : " by another transaction";
      throw new DataError("FEATURE_LOCKED", `Feature ${featureId} is locked${by}`, { featureId });
    }
  }

  lock(ids: Iterable<string>, owner: LockOwner, duration: number): void {
    const lock = { owner, expires: Date.now() + duration };
    // A transaction's lock must not cut short a lasting one.
    for (const id of ids) if (typeof owner === "string" || !this.#find(id)) this.#locks.set(id, lock);
  }

  /** Gives the number of locks that there were. */
  unlock(ids: Iterable<string>): number {
    let count = 0;
    for (const id of ids) if (this.#find(id) && this.#locks.delete(id)) count++;
    return count;
  }

  release(owner: LockOwner): void {
    for (const [id, lock] of this.#locks) if (lock.owner === owner) this.#locks.delete(id);
  }

  /** Keeps each lock on its feature when the features' ids change. */
  renumber(newIds: ReadonlyMap<string, string>): void {
    const moved = [...this.#locks].flatMap(([id, lock]): [string, Lock][] => {
      const newId = newIds.get(id);
      return newId === undefined ? [] : [[newId, lock]];
    });
    this.#locks = new Map(moved);
  }

  #find(id: string): Lock | undefined {
    const lock = this.#locks.get(id);
    if (lock === undefined || Date.now() < lock.expires) return lock;
    this.#locks.delete(id);
    return undefined;
  }
}
