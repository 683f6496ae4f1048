import { createHash, type Hash } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { PartialInput, PartialTable } from "@geo/analysis";
import { Command } from "commander";
import { formatExtensionOf } from "../files/names.js";
import type { Output } from "../files/output.js";
import type { ReadFlags } from "../flags/reading.js";
import type { TotalFlags } from "../flags/totalling.js";
import { addWriteFlags, type WriteFlags } from "../flags/writing.js";
import { UsageError } from "../terminal/failure.js";
import { withoutSecrets } from "../terminal/secrets.js";

/** A larger file is known by its size, and by so many blocks that are evenly spread from its first byte to its last. */
const [BLOCKS, BLOCK_BYTES] = [64, 1 << 16];

/** Refuses, before any file is read, an output that cannot be a part. */
export function checkPartOutput(path: string, flags: WriteFlags): void {
  const extension = flags.toFormat === undefined ? formatExtensionOf(path) : `.${flags.toFormat.toLowerCase()}`;
  if (extension !== ".parquet") throw new UsageError(`--partial writes a .parquet file, not ${withoutSecrets(path)}`);
  const early = addWriteFlags(new Command()).options.find((option) => {
    const name = option.attributeName() as keyof WriteFlags;
    return name !== "toFormat" && name !== "overwrite" && flags[name] !== undefined;
  });
  if (early)
    throw new UsageError(`${early.long} is for the result, so give it to the last geo merge, not with --partial`);
}

export function writePart(part: PartialTable, output: Output): Promise<void> {
  const rows = part.getFeatures();
  return output.write(rows, {
    noun: "row",
    summary: "partial totals",
    metadata: part.metadata,
    total: () => rows.size(),
  });
}

/** What a merge knows some --data by. `files` are those on disk; without any, its totals stand for its bytes. */
export function identify(path: string, files: readonly string[], flags: TotalFlags & ReadFlags): PartialInput {
  const input = { name: withoutSecrets(path), layer: flags.dataLayer, filter: flags.dataWhere };
  const plain = files.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (plain.length === 0) return input;
  // Other columns of one table are other places, as the starts and the ends of trips are.
  const { xColumn, yColumn, wktColumn, fromCells } = flags;
  const hash = createHash("sha256").update(JSON.stringify([xColumn, yColumn, wktColumn, fromCells?.field]));
  for (const file of plain.sort()) addSample(hash, file);
  return { ...input, fingerprint: hash.digest("hex").slice(0, 32) };
}

function addSample(hash: Hash, path: string): void {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    const count = Math.min(BLOCKS, Math.ceil(size / BLOCK_BYTES));
    const block = Buffer.alloc(BLOCK_BYTES);
    hash.update(`${size}:`);
    for (let i = 0; i < count; i++) {
      const position = i === 0 ? 0 : Math.floor((i * (size - BLOCK_BYTES)) / (count - 1));
      hash.update(block.subarray(0, readSync(file, block, 0, BLOCK_BYTES, position)));
    }
  } finally {
    closeSync(file);
  }
}
