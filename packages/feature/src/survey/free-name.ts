import { checkKind } from "@geo/referencing/internal";

/** Hands out names that are not taken yet: `name`, then `name_2`, `name_3` and so on. */
export class FreeNames {
  /** For each name that is taken, the last suffix that was tried with it. */
  readonly #taken: Map<string, number>;

  constructor(taken: Iterable<string>) {
    checkKind("taken", taken, "iterable");
    this.#taken = new Map(Array.from(taken, (name: string): [string, number] => [name, 1]));
  }

  take(name: string): string {
    let suffix = this.#taken.get(name) ?? 1;
    let free = name;
    while (this.#taken.has(free)) free = `${name}_${++suffix}`;
    this.#taken.set(name, suffix).set(free, 1);
    return free;
  }
}
