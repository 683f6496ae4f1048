import type { AnyFeatures, AsyncFeatureSource, Progress } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { BatchWriter, FormatOutput, FormatWriter } from "../format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import { type Gzipper, loadGzipper } from "../gzip/pack.js";
import { ByteSink, type ByteTarget } from "../storage/byte-sink.js";
import type { ByteSource } from "../storage/byte-source.js";
import { baseNameOf, extensionOf, isGzipName, stemOf } from "../storage/file-names.js";
import { watchIds } from "./feature-ids.js";
import { sourceToWrite, supply } from "./supply.js";
import type { WriteOptions } from "./write-options.js";

/** What a write did. */
export interface WriteResult {
  /** How many features were written. */
  readonly count: number;
  /** A line for each thing that the format could not hold as it was. */
  readonly warnings: readonly string[];
}

/** Where a layer goes. */
export interface Destination {
  readonly entry: KnownFormat;
  /** The main file's name in its folder. */
  readonly name: string;
  /** What messages call it. */
  readonly path: string;
  readonly existing?: ByteSource;
  /** Makes one of its files. A scratch file has the main one's name, for messages. */
  create(name: string, role: "main" | "sidecar" | "scratch"): ByteTarget;
  /** Asked after each batch: something to wait for, if the destination is full. */
  backPressure?(): Promise<void> | undefined;
}

export interface EncodedLayer extends WriteResult {
  /** By name, the main one last. */
  readonly files: ReadonlyMap<string, ByteTarget>;
}

/** Runs a format's writer over the features. */
export async function encodeLayer(to: Destination, input: AnyFeatures, options: WriteOptions): Promise<EncodedLayer> {
  const source = sourceToWrite(input);
  const format = await to.entry.load();
  const isGzipped = isGzipName(to.name) || isGzipName(String(options.format));
  const gzipper = isGzipped ? await loadGzipper(to.entry, to.path) : undefined;
  const { features, rows, settings, report, close } = await supply(source, format, to, options);
  try {
    const { output, seal } = openOutput(to, options.layer ?? features.schema.typeName, gzipper);
    const writer = await format.createWriter?.(output, features, settings);
    if (!writer) throw new FormatError("UNSUPPORTED", `${to.entry.title} cannot be written`, { file: to.path });
    let count: number;
    try {
      count = await feed(writer, rows, to, watchIds(features.schema, output, to.entry, options), options);
      await writer.finish();
      report(output);
    } finally {
      writer.close?.();
    }
    options.onProgress?.({ done: count, total: count });
    options.signal?.throwIfAborted();
    return { count, ...seal() };
  } finally {
    close();
  }
}

/** Hands every feature to the writer, and counts them. */
async function feed(
  writer: FormatWriter | BatchWriter,
  rows: AsyncFeatureSource,
  to: Destination,
  checkIds: ((batch: FeatureBatch) => void) | undefined,
  { signal, onProgress }: WriteOptions,
): Promise<number> {
  let count = 0;
  const report = ({ done: scanned, total }: Progress): void => {
    if (total === undefined) onProgress?.({ done: count, total, ...(scanned > count && { scanned }) });
  };
  const lends = !("writeBatch" in writer) || writer.borrows;
  for await (const batch of rows.batches({ lends, signal, onProgress: report })) {
    if ("writeBatch" in writer) writer.writeBatch(batch);
    else for (let row = 0; row < batch.length; row++) writer.write(batch.feature(row));
    checkIds?.(batch);
    count += batch.length;
    await to.backPressure?.();
  }
  return count;
}

/** Writes a file of several layers without one of them. */
export async function encodeWithout(to: Destination, layerName: string): Promise<EncodedLayer> {
  const format = await to.entry.load();
  if (!format.removeLayer) throw new FormatError("UNSUPPORTED", "its layers cannot be removed", { file: to.path });
  const { output, seal } = openOutput(to, layerName);
  await format.removeLayer(output);
  return { count: 0, ...seal() };
}

function openOutput(
  to: Destination,
  layerName: string,
  gzipper?: (packed: ByteTarget) => Gzipper,
): { output: FormatOutput; seal(): Omit<EncodedLayer, "count"> } {
  const stem = stemOf(to.name);
  const isUpperCase = /\.[A-Z]+$/.test(to.name);
  const main = to.create(to.name, "main");
  const gzip = gzipper?.(main);
  const file = new ByteSink(gzip?.target ?? main);
  const sinks = [file];
  const files = new Map<string, ByteTarget>();
  const warnings = new Set<string>();
  return {
    output: {
      name: to.path,
      baseName: baseNameOf(to.name),
      extension: extensionOf(to.name),
      layerName,
      file,
      existing: to.existing,
      sibling(extension: string): ByteSink {
        const name = stem + (isUpperCase ? extension.toUpperCase() : extension);
        const target = to.create(name, "sidecar");
        files.set(name, target);
        sinks.push(new ByteSink(target));
        return sinks[sinks.length - 1];
      },
      scratch: (): ByteSink => new ByteSink(to.create(to.name, "scratch")),
      warn: (message: string): void => void warnings.add(message),
    },
    seal(): Omit<EncodedLayer, "count"> {
      for (const sink of sinks) sink.flush();
      gzip?.end();
      return { files: files.set(to.name, main), warnings: [...warnings] };
    },
  };
}
