import type { SimpleFeature } from "@geo/feature";
import type { FormatOutput } from "../format.js";
import { FormatError } from "../format-error.js";

/** Most programs hold offsets in a .shp or a .dbf as signed 32-bit numbers. */
const MAX_FILE_SIZE = 2 ** 31 - 1;

/** Counts what a writer could not keep, to say each kind of loss once. */
export class LossTally {
  readonly #losses = new Map<string, { count: number; readonly firstId: string }>();

  add(loss: string, feature: SimpleFeature): void {
    const known = this.#losses.get(loss);
    if (known) known.count++;
    else this.#losses.set(loss, { count: 1, firstId: feature.id });
  }

  report(output: FormatOutput, field?: string): void {
    const place = field === undefined ? output.name : `${output.name}, field ${field}`;
    for (const [loss, { count, firstId }] of this.#losses) {
      output.warn(`${place}: ${loss} (feature ${firstId}${count > 1 ? ` and ${count - 1} more` : ""})`);
    }
  }
}

export function checkFileSize(size: number, file: string, extension: string): void {
  if (size <= MAX_FILE_SIZE) return;
  const problem = `the ${extension} would pass the format's limit of 2 GB; split the data, or write FlatGeobuf`;
  throw new FormatError("CANNOT_HOLD", problem, { file });
}
