import type { AnyFeatures } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import { chooseFormat } from "../choose-format.js";
import type { ByteTarget } from "../storage/byte-sink.js";
import { MemoryTarget } from "../storage/memory-target.js";
import { encodeLayer, type WriteResult } from "./encode-layer.js";
import { checkWriteOptions, type WriteOptions } from "./write-options.js";

/** What a write to memory gave. */
export interface WriteBytesResult extends WriteResult {
  /** The main file. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The main file and its sidecars by name, as `openDataStore` takes them. */
  readonly files: Readonly<Record<string, Uint8Array<ArrayBuffer>>>;
}

/**
 * Writes features to memory, in the format that `name` stands for. A `.zip` gives a shapefile as one download.
 *
 * @example
 * const { bytes } = await writeFeaturesToBytes(roads, "roads.zip");
 */
export async function writeFeaturesToBytes(
  features: AnyFeatures,
  name: string,
  options: WriteOptions = {},
): Promise<WriteBytesResult> {
  checkKind("name", name, "text");
  checkWriteOptions(options);
  const entry = chooseFormat(name, options.format, "written");
  const create = (file: string): ByteTarget => new MemoryTarget(file);
  const layer = await encodeLayer({ entry, name, path: name, create }, features, options);
  const files = Object.fromEntries(
    Array.from(layer.files, ([file, target]: [string, ByteTarget]): [string, Uint8Array<ArrayBuffer>] => [
      file,
      (target as MemoryTarget).toBytes(),
    ]),
  );
  return { count: layer.count, warnings: layer.warnings, bytes: files[name], files };
}
