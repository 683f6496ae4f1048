import { AnalysisError } from "../analysis-error.js";
import type { StoredInput } from "./format.js";

interface Seen extends StoredInput {
  readonly part: string;
}

/** The inputs of the parts that have been merged, so that none counts twice. */
export class SeenInputs {
  readonly all: StoredInput[] = [];
  readonly #byFingerprint = new Map<string, Seen[]>();
  readonly #byName = new Map<string, Seen[]>();
  readonly #doubts: Partial<Record<"copy" | "change", string>> = {};

  /** The first case of each kind of input that may count twice. */
  get warnings(): string[] {
    return Object.values(this.#doubts);
  }

  /** A part's own inputs are not compared with each other: a single run counts them all. */
  add(inputs: readonly StoredInput[], part: string): void {
    for (const input of inputs) this.#check({ ...input, part });
    for (const input of inputs) {
      this.all.push(input);
      remember(this.#byFingerprint, input.fingerprint, { ...input, part });
      remember(this.#byName, input.name, { ...input, part });
    }
  }

  #check(input: Seen): void {
    const { name, fingerprint, features, part } = input;
    for (const other of this.#byFingerprint.get(fingerprint) ?? []) {
      if (!overlap(input, other) || (features === 0 && other.name !== name)) continue;
      // A task that is tried again may find its file in another folder, but under the same name.
      if (lastName(other.name) === lastName(name)) {
        const data = other.name === name ? name : `${other.name}, which is the same as ${name},`;
        const holders =
          other.part === part ? `${part} is given twice` : `${other.part} and ${part} have an input in common`;
        throw new AnalysisError("REPEATED_PART", `${holders}, so ${data} would count twice`);
      }
      this.#doubts.copy ??= `${other.name} and ${name} seem to hold the same data, and both count`;
    }
    const namesake = name === "-" ? undefined : this.#byName.get(name)?.find((other) => overlap(input, other));
    if (namesake) {
      this.#doubts.change ??= `${name} is in both ${namesake.part} and ${part} with different data, and both count`;
    }
  }
}

/** Two different filters are taken to have been chosen so that they do not. */
function overlap(a: StoredInput, b: StoredInput): boolean {
  return (["layer", "filter"] as const).every(
    (key) => a[key] === undefined || b[key] === undefined || a[key] === b[key],
  );
}

function lastName(path: string): string {
  return path.split(/[/\\]/).findLast((name) => name !== "") ?? path;
}

function remember(lists: Map<string, Seen[]>, key: string, input: Seen): void {
  const list = lists.get(key);
  if (list) list.push(input);
  else lists.set(key, [input]);
}
