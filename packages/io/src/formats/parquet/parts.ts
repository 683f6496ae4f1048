import { createRecipe, type Maker, type PartReader, type Recipe } from "@geo/feature/internal";
import { type GroupsData, readerOfGroups, shareTable } from "../../core/columnar/group-parts.js";
import type { OpenTable } from "../../core/columnar/open-table.js";
import type { ByteSource } from "../../core/storage/byte-source.js";
import { openShared, type SharedBytes, shareBytes } from "../../core/storage/shared-bytes.js";
import type { RowGroup } from "./footer.js";
import type { Field } from "./schema.js";

interface PartData extends GroupsData<RowGroup> {
  readonly fields: readonly Field[];
  /** Those of each group. */
  readonly bytes: readonly SharedBytes[];
}

export function recipeOfGroups(
  file: ByteSource,
  table: OpenTable & Pick<PartData, "fields">,
  groups: readonly RowGroup[],
): Recipe<PartReader> {
  const bytes = groups.map(({ start, end }) => shareBytes(file, start, end));
  return createRecipe(parquetPart as Maker<PartData, PartReader>, {
    ...shareTable(table),
    fields: table.fields,
    groups,
    bytes,
  });
}

/** Reads some row groups of a Parquet file. */
export const parquetPart: Maker<never, PartReader> = {
  name: "@geo/io:parquet-part",
  url: import.meta.url,
  async make(data: PartData) {
    const [{ cursorsOf }, { loadCodecs }] = await Promise.all([import("./cursors.js"), import("./codecs.js")]);
    const codecs = await loadCodecs(data.groups);
    return readerOfGroups(data, (group, index) => {
      const file = openShared(data.bytes[index]);
      return cursorsOf(data.fields, group, {
        codecs,
        read: (position, length) => file.read(position - group.start, length),
      });
    });
  },
};
