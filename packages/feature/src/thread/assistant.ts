import { threadFailed } from "./crew.js";
import { listen, type Reply, type Request, type WorkerLike, watch } from "./port.js";
import type { Recipe } from "./recipe.js";

interface Errand {
  resolve(made: unknown): void;
  reject(error: unknown): void;
}

/** One worker that follows recipes in turn, and sends back what they make. */
export class Assistant {
  readonly #worker: WorkerLike;
  readonly #errands: Errand[] = [];
  #failure: { readonly error: unknown } | undefined;

  constructor(start: () => WorkerLike) {
    try {
      this.#worker = start();
    } catch (cause) {
      throw threadFailed((cause as Error).message, cause);
    }
    watch(this.#worker, (reason, cause) => this.#fail(threadFailed(reason, cause)));
    listen(this.#worker, (reply: Reply) => {
      if ("fault" in reply) this.#fail(threadFailed(reply.fault));
      else if ("made" in reply) this.#errands.shift()?.resolve(reply.made);
    });
  }

  /** Undefined if the recipe went wrong there. It rejects only if the worker has died. */
  ask<Made>(errand: Recipe<Made>): Promise<Made | undefined> {
    return new Promise<unknown>((resolve, reject) => {
      this.check();
      this.#errands.push({ resolve, reject });
      this.#worker.postMessage({ errand } satisfies Request);
    }) as Promise<Made | undefined>;
  }

  check(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** What it has not answered stays unsettled. */
  async dismiss(): Promise<void> {
    this.#errands.length = 0;
    await this.#worker.terminate();
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    for (const { reject } of this.#errands.splice(0)) reject(error);
  }
}
