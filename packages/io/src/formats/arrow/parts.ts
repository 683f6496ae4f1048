import { createRecipe, type Maker, type PartReader, type Recipe } from "@geo/feature/internal";
import { type GroupsData, readerOfGroups, shareTable } from "../../core/columnar/group-parts.js";
import type { OpenTable } from "../../core/columnar/open-table.js";
import type { ByteSource } from "../../core/storage/byte-source.js";
import { openShared, type SharedBytes, shareBytes } from "../../core/storage/shared-bytes.js";
import type { Contents, RecordBatch } from "./messages.js";

type Batches = Pick<Contents, "fields" | "dictionaries" | "groups">;

interface PartData extends GroupsData<RecordBatch>, Omit<Batches, "groups"> {
  /** Each message, by its start. */
  readonly bytes: ReadonlyMap<number, SharedBytes>;
}

export function recipeOfBatches(file: ByteSource, table: OpenTable, batches: Batches): Recipe<PartReader> {
  const messages = [...batches.dictionaries, ...batches.groups];
  const bytes = new Map(messages.map(({ start, end }) => [start, shareBytes(file, start, end)]));
  return createRecipe(arrowPart as Maker<PartData, PartReader>, { ...shareTable(table), ...batches, bytes });
}

/** Reads some record batches of an Arrow file. */
export const arrowPart: Maker<never, PartReader> = {
  name: "@geo/io:arrow-part",
  url: import.meta.url,
  async make(data: PartData) {
    const { BatchOpener } = await import("./cursors.js");
    const opener = new BatchOpener(data.fields, data.dictionaries, ({ start }) =>
      openShared(data.bytes.get(start) as SharedBytes),
    );
    return readerOfGroups(data, (group) => opener.cursorsOf(group));
  },
};
