import {
  compileFilter,
  extractPropertyNames,
  type Filter,
  type ScanHints,
  SimpleFeature,
  type SimpleFeatureType,
} from "@geo/feature";
import type { ColumnSlot } from "@geo/feature/batch";
import { FeatureBatch, withFeatures } from "@geo/feature/batch";
import {
  createColumnBuilder,
  createRecipe,
  followRecipe,
  fromRecipeSchema,
  type Maker,
  operandsOf,
  type Part,
  type PartReader,
  type Recipe,
  type RecipeSchema,
  toRecipeSchema,
} from "@geo/feature/internal";
import { emptyBox, extendBox } from "@geo/geometry/internal";
import { ReferencedEnvelope } from "@geo/referencing";
import type { FileLayer } from "../format.js";
import { joinSchemas, type Keys } from "./partition-schema.js";

/** A file of a table. Its layer can count its rows, and give batches. */
export interface Partition {
  readonly file: string;
  /** From the table's folder. */
  readonly path: string;
  readonly layer: FileLayer;
}

/** A file's place in its table. */
interface Place {
  readonly keys: Keys;
  /** How many rows come before it. */
  readonly first: number;
}

interface PartData extends Place {
  readonly schema: RecipeSchema;
  readonly part: Recipe<PartReader>;
}

/** Stands for every row of a file, in a condition on its keys, unless that turns out to need the row's id too. */
class AnyRow extends SimpleFeature {
  wasAskedForId = false;

  override get id(): string {
    this.wasAskedForId = true;
    return "";
  }
}

/** One layer of the rows of all, in order. A file whose keys fail a filter is not read. */
export function joinPartitions(partitions: readonly Partition[]): FileLayer {
  const { schema, keys } = joinSchemas(
    partitions.map(({ file, path, layer }) => ({ file, path, schema: layer.schema })),
  );
  let count = 0;
  const members = partitions.map(({ layer }, i) => {
    const first = count;
    count += layer.count?.() ?? 0;
    return { layer, keys: keys[i], first, end: count };
  });
  function membersFor({ filter }: ScanHints): typeof members {
    const tests = (filter ? conditionsOf(filter) : [])
      .filter((condition) => extractPropertyNames(condition, schema).every((name) => keys[0].has(name)))
      .map((condition) => compileFilter(condition, schema));
    return members.filter((member) => {
      const row = new AnyRow(
        schema,
        schema.attributeDescriptors.map(({ localName }) => member.keys.get(localName) ?? null),
      );
      return tests.every((test) => test(row)) || row.wasAskedForId;
    });
  }
  const isBounded = members.every(
    ({ layer, first, end }) => first === end || (layer.bounds && isAlike(layer.schema, schema)),
  );
  function bounds(): ReferencedEnvelope {
    const box = emptyBox();
    for (const { layer } of members) if (layer.bounds) extendBox(box, layer.bounds().toBBox());
    return ReferencedEnvelope.fromBBox(box, schema.crs);
  }
  return withFeatures({
    schema,
    count: () => count,
    bounds: isBounded && count > 0 ? bounds : undefined,
    *scanBatches(hints) {
      for (const { layer, ...place } of membersFor(hints)) {
        for (const batch of layer.scanBatches?.(hintsFor(layer.schema, schema, hints)) ?? [])
          yield placed(batch, schema, place);
      }
    },
    *sliceBatches(start, end, hints) {
      for (const { layer, ...place } of members.filter((member) => member.first < end && member.end > start)) {
        const own = hintsFor(layer.schema, schema, hints);
        for (const batch of layer.sliceBatches?.(Math.max(start - place.first, 0), end - place.first, own) ?? [])
          yield placed(batch, schema, place);
      }
    },
    getParts(hints) {
      const [plain, parts]: [RecipeSchema, Part[]] = [toRecipeSchema(schema), []];
      for (const { layer, keys, first } of membersFor(hints)) {
        const own = layer.getParts?.(hintsFor(layer.schema, schema, hints));
        if (!own) return undefined;
        for (const part of own) {
          const maker = partitionPart as Maker<PartData, PartReader>;
          parts.push({
            ...part,
            recipe: () => createRecipe(maker, { schema: plain, keys, first, part: part.recipe() }),
          });
        }
      }
      return parts;
    },
  });
}

/** Reads a part of one file of a table. */
export const partitionPart: Maker<never, PartReader> = {
  name: "@geo/io:partition-part",
  url: import.meta.url,
  async make(data: PartData) {
    const [schema, reader] = [fromRecipeSchema(data.schema), await followRecipe(data.part)];
    return {
      ...reader,
      schema,
      async *scanBatches(hints) {
        for await (const batch of reader.scanBatches(hintsFor(reader.schema, schema, hints)))
          yield placed(batch, schema, data);
      },
    };
  },
};

function conditionsOf(filter: Filter): Filter[] {
  return filter.type === "and" ? operandsOf(filter) : [filter];
}

function isAlike(own: SimpleFeatureType, whole: SimpleFeatureType): boolean {
  return own.geometryDescriptor?.localName === whole.geometryDescriptor?.localName;
}

function hintsFor(own: SimpleFeatureType, whole: SimpleFeatureType, hints: ScanHints): ScanHints {
  const properties = hints.properties?.filter((name) => own.indexOf(name) >= 0);
  return { ...hints, properties, bbox: isAlike(own, whole) ? hints.bbox : undefined };
}

/** A file's rows as the table's. An attribute that the file lacks is null. */
function placed(batch: FeatureBatch, schema: SimpleFeatureType, { keys, first }: Place): FeatureBatch {
  const slots = schema.attributeDescriptors.map(
    ({ localName, binding }): ColumnSlot =>
      () => {
        if (batch.schema.indexOf(localName) >= 0) return batch.column(localName);
        const builder = createColumnBuilder(binding);
        while (builder.length < batch.length) builder.add(keys.get(localName));
        return builder.finish();
      },
  );
  return new FeatureBatch(schema, batch.length, slots, first + (batch.firstNumber ?? 0));
}
