import type { ScanHints } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import {
  createRecipe,
  fromRecipeSchema,
  type Maker,
  type Part,
  type PartReader,
  type RecipeSchema,
  toRecipeSchema,
} from "@geo/feature/internal";
import { partsOfRecords } from "../../core/binary/record-parts.js";
import { createTextReader } from "../../core/binary/text-reader.js";
import { openShared, type SharedBytes, shareBytes } from "../../core/storage/shared-bytes.js";
import { FeatureDecoder } from "./feature-decoder.js";
import { Fields, type SurveyedFields } from "./fields.js";
import type { Header } from "./header.js";
import type { LayerParts } from "./layer.js";
import { MessageReader } from "./message-reader.js";

interface PartData {
  readonly bytes: SharedBytes;
  readonly schema: RecipeSchema;
  readonly header: Header;
  readonly fields: SurveyedFields;
  readonly encoding: string | undefined;
  readonly first: number;
  readonly end: number;
  readonly isLast: boolean;
}

/** A file in parts for threads. Only an index can say where they begin. */
export function partsOf(layer: LayerParts): Part[] | undefined {
  const { schema, file, header, fields, index, start, count, encoding, warn } = layer;
  if (!index) return undefined;
  const common = { schema: toRecipeSchema(schema), header, fields: fields.surveyed, encoding };
  const positionOf = (record: number): number =>
    record === count ? file.size : Math.min(start + (record && index.offsetOf(record)), file.size);
  return partsOfRecords({
    count,
    files: [file],
    warn,
    recipe(first, end) {
      const from = positionOf(first);
      const bytes = shareBytes(file, from, Math.max(from, positionOf(end)));
      const data = { ...common, bytes, first, end, isLast: end === count };
      return createRecipe(flatgeobufPart as Maker<PartData, PartReader>, data);
    },
  });
}

/** Reads a part of a FlatGeobuf file. */
export const flatgeobufPart: Maker<never, PartReader> = {
  name: "@geo/io:flatgeobuf-part",
  url: import.meta.url,
  make: openPart,
};

async function openPart({ header, first, end, isLast, ...data }: PartData): Promise<PartReader> {
  const file = openShared(data.bytes);
  const schema = fromRecipeSchema(data.schema);
  const warnings: string[] = [];
  const reader = new MessageReader(file, await createTextReader({ file, warn: (line) => warnings.push(line) }, data));
  const reading = { schema, header, fields: new Fields(header, data.fields) };
  return {
    schema,
    *scanBatches({ properties }: ScanHints): Generator<FeatureBatch, void> {
      yield* new FeatureDecoder(reading, properties).readRun(reader, 0, first, end);
      if (!isLast && reader.next !== file.size) reader.fail("the next record is not where the index says");
    },
    report: () => warnings,
  };
}
