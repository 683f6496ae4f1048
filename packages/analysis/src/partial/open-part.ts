import { type AnyFeatures, type TaskOptions, toAsyncSource } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { checkKind } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { checksumOf } from "./checksum.js";
import { type Header, KEYS, VERSION } from "./format.js";

/** Partial totals, as they were made or as they were read back; or a name for messages, such as a path, and those. */
export type PartialLike = AnyFeatures | readonly [name: string, part: AnyFeatures];

/** A part that is known to be whole. */
export interface OpenPart {
  readonly name: string;
  readonly header: Header;
  readonly zonesText: string;
  readonly batches: readonly FeatureBatch[];
}

/** Reads a part into memory, so that nothing of a damaged one is believed. `number` names one that has no name. */
export async function openPart(part: PartialLike, number: number, { signal }: TaskOptions): Promise<OpenPart> {
  const [name, features] = (Array.isArray(part) ? part : [`Part ${number}`, part]) as [string, AnyFeatures];
  checkKind("name", name, "text");
  const source = toAsyncSource(features);
  const metadata: Readonly<Record<string, unknown>> = Object(source.schema.userData.metadata);
  const refuse = (problem: string): Error => new AnalysisError("INVALID_PART", `${name} ${problem}`);
  const version = metadata[KEYS.version];
  if (version === undefined) throw refuse("is not a table of partial totals, or has lost its metadata");
  if (version !== VERSION) {
    throw refuse(`is in version ${String(version).slice(0, 20)} of the format, but this release reads ${VERSION}`);
  }
  const [header, zonesText] = [KEYS.header, KEYS.zones].map((key) => String(metadata[key]));
  const batches: FeatureBatch[] = [];
  for await (const batch of source.batches({ signal })) batches.push(batch);
  if (checksumOf([header, zonesText], batches) !== metadata[KEYS.checksum])
    throw refuse("is damaged, or was changed after it was written: its checksum is wrong. Make it again");
  return { name, header: JSON.parse(header), zonesText, batches };
}
