import { DataError } from "../data/data-error.js";
import type { Part } from "./part.js";
import { listen, type Outcome, type Reply, type Request, type WorkerLike, watch } from "./port.js";

interface Member {
  readonly worker: WorkerLike;
  /** The parts that it has been given and has not answered. */
  pending: number;
}

/** The workers of one job. It hands out the parts in order, to them and to the calling thread. */
export class Crew<Result> {
  /** By part, what has not been collected yet. Undefined for one that went wrong on a worker. */
  readonly outcomes: Map<number, Outcome<Result> | undefined> = new Map();
  /** The rows that the workers have read. */
  scanned = 0;
  readonly #parts: readonly Part[];
  readonly #members: Member[] = [];
  #next = 0;
  #collected = 0;
  #failure: { readonly error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  hire(start: () => WorkerLike, task: Request): void {
    let worker: WorkerLike;
    try {
      worker = start();
    } catch (cause) {
      throw threadFailed((cause as Error).message, cause);
    }
    const member = { worker, pending: 0 };
    this.#members.push(member);
    watch(worker, (reason, cause) => this.fail(threadFailed(reason, cause)));
    listen(worker, (reply: Reply) => this.#hear(member, reply));
    worker.postMessage(task);
  }

  /** The next part that nobody has, unless results would pile up behind one that is slow. */
  take(): number | undefined {
    const isFarAhead = this.#next - this.#collected >= 3 * (this.#members.length + 1);
    return this.#next < this.#parts.length && !isFarAhead ? this.#next++ : undefined;
  }

  /** Gives each worker a part, and one more in hand while there are plenty: this thread is often too busy to answer. */
  dispatch(): void {
    for (const depth of [1, 2]) {
      for (const member of this.#members) {
        const hasPlenty = this.#parts.length - this.#next > this.#members.length + 1;
        const index = member.pending < depth && (depth === 1 || hasPlenty) ? this.take() : undefined;
        if (index === undefined) continue;
        member.pending++;
        member.worker.postMessage({ index, part: this.#parts[index].recipe() } satisfies Request);
      }
    }
  }

  collect(index: number): Outcome<Result> | undefined {
    const outcome = this.outcomes.get(index);
    this.outcomes.delete(index);
    this.#collected = index + 1;
    return outcome;
  }

  /** Resolves at the next word from a worker, or at a failure. */
  news(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
    this.#wake?.();
  }

  check(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** Resolves once no worker is left to read a file that the caller may now close. */
  async dismiss(): Promise<void> {
    await Promise.all(this.#members.splice(0).map(({ worker }) => worker.terminate()));
  }

  #hear(member: Member, reply: Reply): void {
    if ("fault" in reply) {
      this.fail(threadFailed(reply.fault));
    } else if ("scanned" in reply) {
      this.scanned += reply.scanned;
    } else if ("index" in reply) {
      this.outcomes.set(reply.index, reply.outcome as Outcome<Result> | undefined);
      member.pending--;
      try {
        this.dispatch();
      } catch (error) {
        this.fail(error);
      }
    }
    this.#wake?.();
  }
}

export function threadFailed(reason: string, cause?: unknown): DataError {
  const message = `A thread failed: ${reason}; with the "threads" option at 1, none is started`;
  return new DataError("THREAD_FAILED", message, { cause, option: "threads" });
}
