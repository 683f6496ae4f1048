import type { AnyFeatures } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import { unlessAborted } from "../abort.js";
import { namedFormat } from "../choose-format.js";
import { FormatError } from "../format-error.js";
import type { ByteTarget } from "../storage/byte-sink.js";
import { extensionOf } from "../storage/file-names.js";
import { MemoryTarget } from "../storage/memory-target.js";
import { type Destination, encodeLayer, type WriteResult } from "./encode-layer.js";
import { sourceToWrite } from "./supply.js";
import { checkWriteOptions, type WriteOptions } from "./write-options.js";

/** A Node stream, such as `process.stdout`, or a web stream. */
export type OutputStream = NodeStream | WritableStream<Uint8Array>;

interface NodeStream {
  write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
}

/**
 * Writes features to a stream, no faster than it takes them, and leaves it open. The format is GeoJSONSeq unless the
 * options name another that can stream. If the stream fails, the promise rejects with the stream's own error.
 */
export async function writeFeaturesToStream(
  input: AnyFeatures,
  stream: OutputStream,
  options: WriteOptions = {},
): Promise<WriteResult> {
  checkKind("stream", stream, ["a stream to write to", "getWriter", "write"]);
  checkWriteOptions(options);
  const format = options.format ?? "geojsonseq";
  const entry = namedFormat(format, "written");
  if (!entry.canStream) {
    const problem = `${entry.title} cannot be written to a stream; choose another with the "format" option`;
    throw new FormatError("UNSUPPORTED", problem, { option: "format" });
  }
  const features = sourceToWrite(input);
  const asked = extensionOf(`file.${format}`);
  const name = features.schema.typeName + (entry.extensions.includes(asked) ? asked : entry.extensions[0]);
  const outlet = openOutlet(stream);
  const queue: Uint8Array[] = [];
  async function drain(): Promise<void> {
    for (const chunk of queue.splice(0)) await unlessAborted(outlet.send(chunk), options.signal);
  }
  const main: ByteTarget = {
    write: (bytes: Uint8Array): void => void queue.push(new Uint8Array(bytes)),
    toSource(): never {
      throw new FormatError("UNSUPPORTED", "a stream cannot be read back");
    },
  };
  const destination: Destination = {
    entry,
    name,
    path: "output",
    create: (file: string, role: string): ByteTarget => (role === "main" ? main : new MemoryTarget(file)),
    backPressure: (): Promise<void> | undefined => (queue.length > 0 ? drain() : undefined),
  };
  try {
    const { count, warnings, files } = await encodeLayer(destination, features, options);
    await drain();
    const dropped = [...files.keys()].slice(0, -1).map(extensionOf).join(" and ");
    return { count, warnings: dropped ? [...warnings, `output: a stream has no place for the ${dropped}`] : warnings };
  } finally {
    outlet.release();
  }
}

function openOutlet(stream: OutputStream): { send(chunk: Uint8Array): Promise<void>; release(): void } {
  if ("getWriter" in stream) {
    const writer = stream.getWriter();
    return {
      send: (chunk: Uint8Array): Promise<void> => writer.write(chunk),
      release: (): void => writer.releaseLock(),
    };
  }
  // Node tells of a failed write twice, and ends the process unless someone hears the event, which comes second.
  const hear = (): void => {};
  let hasFailed = false;
  stream.on("error", hear);
  return {
    send: (chunk: Uint8Array): Promise<void> =>
      new Promise((resolve: () => void, reject: (error: Error) => void): void => {
        stream.write(chunk, (error?: Error | null): void => {
          hasFailed ||= Boolean(error);
          if (error) reject(error);
          else resolve();
        });
      }),
    release(): void {
      if (!hasFailed) stream.off("error", hear);
    },
  };
}
