// Threads in a bundle, where only the bundler can make their script.

export type { Port, WorkerLike } from "./thread/port.js";
export { useWorkers } from "./thread/run-job.js";
export { serveThread } from "./thread/serve-thread.js";
