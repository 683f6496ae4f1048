// For the other @geo packages only. Anything here may change or go in any release.

export { type SpoolOptions, spoolStream } from "./core/remote/stream.js";
export type { SpooledFile } from "./core/storage/spool.js";
