import type { Call, Failure, Jobs, Reply, Step } from "../worker/protocol.js";

/** A job failed in the worker. */
export class JobError extends Error {
  readonly code: string | undefined;
  readonly position: number | undefined;

  constructor({ message, code, position }: Failure) {
    super(message);
    this.code = code;
    this.position = position;
  }
}

/** The user stopped the work. */
export class Cancelled extends Error {}

interface Waiting {
  resolve(result: never): void;
  reject(error: Error): void;
}

const waiting = new Map<number, Waiting>();
let worker: Worker | undefined;
let lastId = 0;
let showStep: ((step: Step) => void) | undefined;

export function onStep(listener: (step: Step) => void): void {
  showStep = listener;
}

/** Runs a job in the worker, which is started if there is none. */
export function call<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  return new Promise((resolve, reject) => {
    worker ??= start();
    worker.postMessage({ id: ++lastId, job, args } satisfies Call);
    waiting.set(lastId, { resolve, reject });
  });
}

/** Ends the worker, which is the only way to stop synchronous work. Every call that is under way rejects. */
export function stopWorker(reason: Error): void {
  worker?.terminate();
  worker = undefined;
  for (const { reject } of waiting.values()) reject(reason);
  waiting.clear();
}

function start(): Worker {
  const started = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
  started.onmessage = ({ data }: MessageEvent<Reply>): void => {
    if ("step" in data) {
      showStep?.(data.step);
      return;
    }
    if ("failure" in data) waiting.get(data.id)?.reject(new JobError(data.failure));
    else waiting.get(data.id)?.resolve(data.result as never);
    waiting.delete(data.id);
  };
  started.onerror = ({ message = "it could not be loaded" }): void => {
    stopWorker(new Error(`The background worker stopped: ${message}`));
  };
  return started;
}
