import type { AnyFeatures } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import { disk } from "#disk";
import { chooseFormat } from "../choose-format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import { formatOf } from "../registry.js";
import type { ByteTarget } from "../storage/byte-sink.js";
import type { WritableFolder } from "../storage/folder.js";
import { encodeLayer, type WriteResult } from "./encode-layer.js";
import { planReplacement, settleReplacement } from "./replacement.js";
import { checkWriteOptions, type WriteFileOptions, type WriteOptions } from "./write-options.js";

/** What a write to disk did. */
export interface WriteFileResult extends WriteResult {
  /** The paths of the files written, the main one first. */
  readonly files: readonly string[];
}

/**
 * Writes features to a file, all or nothing: until the promise resolves, readers see what was there before.
 *
 * @example
 * const { count, warnings } = await writeFeatures(roads, "roads.shp", { overwrite: true });
 */
export async function writeFeatures(
  features: AnyFeatures,
  path: string | URL,
  options: WriteFileOptions = {},
): Promise<WriteFileResult> {
  checkWriteOptions(options);
  options.signal?.throwIfAborted();
  const { folder, name, entry } = locateOutput(path, options.format);
  const isProtected = (file: string): boolean =>
    options.protect?.some((other: string): boolean => disk.isSameFile(other, folder.pathOf(file))) ?? false;
  const staging = folder.stage([name]);
  try {
    const plan = planReplacement(folder, folder.list(), name, entry);
    const input = plan.own.find(isProtected);
    if (input !== undefined) {
      throw new FormatError("FILE_EXISTS", "this is an input, so it cannot be the output", {
        file: folder.pathOf(input),
      });
    }
    if (plan.own.length > 0 && !options.overwrite) {
      const details = { file: folder.pathOf(plan.own[0]), option: "overwrite" };
      throw new FormatError("FILE_EXISTS", 'the file exists; the "overwrite" option replaces it', details);
    }
    if (!options.overwrite) staging.reserve(name);
    const create = (file: string): ByteTarget => staging.create(file);
    const layer = await encodeLayer({ entry, name, path: folder.pathOf(name), create }, features, options);
    // A sidecar that a shapefile shares is first of all the shapefile's.
    const ownsShared = entry.name === "shapefile" && plan.own.includes(name);
    const mayReplace = (file: string): boolean => ownsShared && !isProtected(file);
    const { files, removals, warnings } = await settleReplacement(folder, plan, layer.files, mayReplace);
    await staging.commit(files, removals, options.signal);
    const paths = [...new Set([name, ...files.keys()])].map((file: string): string => folder.pathOf(file));
    return { count: layer.count, warnings: [...layer.warnings, ...warnings], files: paths };
  } finally {
    staging.close();
  }
}

/** The paths of the existing files that `writeFeatures` would replace or remove, to ask before it starts. */
export function findReplacedFiles(path: string | URL, options: Pick<WriteOptions, "format"> = {}): string[] {
  checkKind("options", options, "an object");
  const { folder, name, entry } = locateOutput(path, options.format);
  return planReplacement(folder, folder.list(), name, entry).own.map((file: string): string => folder.pathOf(file));
}

function locateOutput(
  path: string | URL,
  format?: string,
): { folder: WritableFolder; name: string; entry: KnownFormat } {
  const { folder, name } = disk.locate(path, (file: string): readonly string[] => formatOf(file)?.sidecars ?? []);
  if (name === undefined) throw new FormatError("NOT_A_FILE", "this is a folder, not a file", { file: String(path) });
  const entry = chooseFormat(folder.pathOf(name), format, "written");
  return { folder, name, entry };
}
