import { DataError } from "@geo/feature";
import { GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** Leave to guess what only a pass over a whole file can tell, which is the types of a CSV's columns. */
export class Guess {
  readonly #checks: (() => boolean)[] = [];

  /** For a reader that takes the leave. `isConfirmed` says whether what was read has borne the guess out. */
  make(isConfirmed: () => boolean): void {
    this.#checks.push(isConfirmed);
  }

  /** @internal */
  get isMade(): boolean {
    return this.#checks.length > 0;
  }

  /** @internal */
  get isConfirmed(): boolean {
    return this.#checks.every((check) => check());
  }
}

/**
 * Runs a job that reads large files once through, without a pass to survey them first. Their types are guessed from the
 * first rows, and checked as the job reads. If they prove wrong, the job runs again without a guess, so its result is
 * always that of a full survey. It must open its own sources, and do nothing that cannot be done twice.
 *
 * @example
 * const count = await inOnePass(async (guess) => {
 *   await using trips = await readFeatures("trips.csv", { guess });
 *   return await trips.getCount("fare > 20");
 * });
 */
export async function inOnePass<T>(job: (guess: Guess | undefined) => Promise<T>): Promise<T> {
  checkKind("job", job, "a function");
  const guess = new Guess();
  try {
    const result = await job(guess);
    if (guess.isConfirmed) return result;
  } catch (error) {
    // A wrong type can be the cause of any error about the data, but not of a cancel or of a thread's death.
    const mayBeCaused = error instanceof GeoError && !(error instanceof DataError && error.code === "THREAD_FAILED");
    if (!guess.isMade || !mayBeCaused) throw error;
  }
  return job(undefined);
}
