import type { Job, PartReader } from "./part.js";
import type { Recipe } from "./recipe.js";

/** What a thread is asked. The job comes first and once; then parts, which it reads in turn. Or else errands. */
export type Request =
  | { readonly job: Recipe<Job<unknown>>; readonly properties: readonly string[] | undefined }
  | { readonly index: number; readonly part: Recipe<PartReader> }
  | { readonly errand: Recipe<unknown> };

/** What it answers: progress, a part's outcome, that a part went wrong, what an errand made, or why it cannot work at all. */
export type Reply =
  | { readonly scanned: number }
  | { readonly index: number; readonly outcome: Outcome<unknown> | undefined }
  | { readonly made: unknown }
  | { readonly fault: string };

export interface Outcome<Result> {
  readonly result: Result;
  readonly report: unknown;
}

/** One end of a channel between threads: Node's, or a browser's. */
export type Port = { postMessage(message: unknown): void } & (
  | { on(event: string, listener: (...values: unknown[]) => void): unknown }
  | { addEventListener(event: string, listener: (event: Event) => void): unknown }
);

/** A `Worker`: Node's, or a browser's. */
export type WorkerLike = Port & { terminate(): unknown };

export function listen<Message>(port: Port, onMessage: (message: Message) => void): void {
  if ("on" in port) port.on("message", (message) => onMessage(message as Message));
  else port.addEventListener("message", (event) => onMessage((event as MessageEvent<Message>).data));
}

/** Tells when a worker has died, or could not start. */
export function watch(worker: WorkerLike, onDeath: (reason: string, cause?: unknown) => void): void {
  if ("on" in worker) {
    for (const name of ["error", "messageerror"])
      worker.on(name, (error) => onDeath((error as Error | null)?.message ?? String(error), error));
    worker.on("exit", (code) => onDeath(`it ended with code ${code}`));
    return;
  }
  for (const name of ["error", "messageerror"]) {
    worker.addEventListener(name, (event) => {
      event.preventDefault();
      onDeath((event as ErrorEvent).message ?? "its script could not be loaded");
    });
  }
}
