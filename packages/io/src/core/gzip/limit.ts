import { expansionLimit } from "../codec/expansion.js";
import { FormatError } from "../format-error.js";

/** Refuses content that has outgrown the packed bytes read so far, so that a bomb is stopped near its start. */
export function checkGrowth(file: string, size: number, consumed: number, maxUnzippedSize: number | undefined): void {
  const limit = expansionLimit(consumed, maxUnzippedSize);
  if (size <= limit) return;
  const option = "maxUnzippedSize";
  const problem = `it unpacks past the limit of ${limit} bytes; the "${option}" option raises that`;
  throw new FormatError("LIMIT_EXCEEDED", problem, { file, option });
}
