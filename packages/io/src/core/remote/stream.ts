import type { TaskOptions } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { unlessAborted } from "../abort.js";
import { FormatError } from "../format-error.js";
import { Spool, type SpooledFile } from "../storage/spool.js";

/** A web stream, a Node stream, or anything else that gives bytes or text to `for await`. */
export type InputStream = ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** How to keep a stream. */
export interface SpoolOptions extends TaskOptions {
  /** What messages call it. Its extension tells the format; under the usual one, its first bytes do, else it is CSV. */
  readonly name?: string;
}

export function isStream(input: unknown): input is InputStream {
  return typeof input === "object" && input !== null && ("getReader" in input || Symbol.asyncIterator in input);
}

/**
 * Reads a stream to its end, into a temporary file that `readFeatures` can open any number of times. In a browser it
 * is kept in memory. `readFeatures` does this itself for a stream that is opened once.
 *
 * @example
 * const file = await spoolStream(process.stdin, { name: "towns.csv" });
 */
export async function spoolStream(stream: InputStream, options: SpoolOptions = {}): Promise<SpooledFile> {
  if (!isStream(stream)) checkKind("stream", stream, ["a stream to read", "getReader"]);
  checkOptionNames(options, ["name", "signal", "onProgress"], FormatError);
  checkTaskOptions(options);
  const { name = nameOf(stream), signal, onProgress } = options;
  checkKind("name", name, "text");
  const spool = new Spool(name);
  const encoder = new TextEncoder();
  let half = "";
  try {
    for await (const chunk of chunksOf<unknown>(stream, signal)) {
      if (typeof chunk === "string") {
        // A character beyond 16 bits may be split between two texts.
        const text = half + chunk;
        half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
        spool.append(encoder.encode(text.slice(0, text.length - half.length)));
      } else if (ArrayBuffer.isView(chunk)) {
        spool.append(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
      } else throw new FormatError("INVALID_OPTION", "a stream must give bytes or text", { file: name });
      onProgress?.({ done: spool.size });
    }
    spool.append(encoder.encode(half));
    return spool.finish();
  } catch (cause) {
    spool.clear();
    if (cause instanceof FormatError || signal?.aborted) throw cause;
    const problem = `it could not be read to its end: ${cause instanceof Error ? cause.message : String(cause)}`;
    throw new FormatError("IO_FAILED", problem, { file: name, cause });
  }
}

/** A cancel ends even a wait for a chunk that never comes. Safari's streams cannot be iterated. */
export async function* chunksOf<T>(
  stream: ReadableStream<T> | AsyncIterable<T>,
  signal: AbortSignal | undefined,
): AsyncGenerator<T, void> {
  const reader = "getReader" in stream ? stream.getReader() : stream[Symbol.asyncIterator]();
  try {
    for (;;) {
      const { done, value } = await unlessAborted<{ done?: boolean; value?: T }>(
        "read" in reader ? reader.read() : reader.next(),
        signal,
      );
      if (done) return;
      yield value as T;
    }
  } finally {
    Promise.resolve<unknown>("read" in reader ? reader.cancel() : reader.return?.()).catch(() => {});
  }
}

/** Node's stream of a file knows its path. */
function nameOf(stream: InputStream): string {
  const { path } = stream as { path?: unknown };
  return (typeof path === "string" && /[^/\\]+\.\w+$/.exec(path)?.[0]) || "features.txt";
}
