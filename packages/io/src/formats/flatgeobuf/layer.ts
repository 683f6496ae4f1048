import type { ScanHints, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { Part } from "@geo/feature/internal";
import { ReferencedEnvelope } from "@geo/referencing";
import type { TextReader } from "../../core/binary/text-reader.js";
import type { BatchLayer } from "../../core/format.js";
import type { ByteSource } from "../../core/storage/byte-source.js";
import { FeatureDecoder, type Reading } from "./feature-decoder.js";
import { MessageReader } from "./message-reader.js";
import type { PackedIndex } from "./packed-index.js";
import { partsOf } from "./parts.js";

/** What a layer is read from. */
export interface LayerParts extends Reading {
  readonly file: ByteSource;
  readonly readText: TextReader;
  readonly encoding: string | undefined;
  readonly index: PackedIndex | undefined;
  /** The position of the first feature. */
  readonly start: number;
  readonly count: number;
  warn(message: string): void;
}

/** The features of a file, numbered by position. */
export class FlatGeobufLayer implements BatchLayer {
  readonly schema: SimpleFeatureType;
  readonly bounds?: () => ReferencedEnvelope;
  readonly byId?: (id: string) => SimpleFeature | undefined;
  readonly #parts: LayerParts;

  constructor(parts: LayerParts) {
    const { schema, header, index, count } = parts;
    const { envelope } = header;
    this.schema = schema;
    this.#parts = parts;
    if (envelope && count > 0) this.bounds = () => ReferencedEnvelope.fromBBox(envelope, schema.crs);
    if (index) this.byId = (id) => this.#find(id);
  }

  count(): number {
    return this.#parts.count;
  }

  scanBatches(hints: ScanHints): Iterable<FeatureBatch> {
    const { file, readText, index, start } = this.#parts;
    if (!hints.bbox || !index) return this.sliceBatches(0, Infinity, hints);
    const reader = new MessageReader(file, readText);
    const decoder = new FeatureDecoder(this.#parts, hints.properties, hints.lends);
    const hits = index.search(hints.bbox)[Symbol.iterator]();
    return decoder.builder.read(() => {
      const { done, value: hit } = hits.next();
      if (!done) decoder.add(reader.read(start + hit.offset, hit.record + 1), hit.record + 1);
      return !done;
    });
  }

  *sliceBatches(first: number, end: number, { properties }: ScanHints): Generator<FeatureBatch, void> {
    const { file, readText, index, start, count } = this.#parts;
    if (first >= count) return;
    const reader = new MessageReader(file, readText);
    let position = start;
    if (index && first > 0) position += index.offsetOf(first);
    else for (let record = 0; record < first; record++) position = reader.skip(position, record + 1);
    yield* new FeatureDecoder(this.#parts, properties).readRun(reader, position, first, Math.min(end, count));
  }

  getParts({ bbox }: ScanHints): Part[] | undefined {
    return bbox ? undefined : partsOf(this.#parts);
  }

  #find(id: string): SimpleFeature | undefined {
    const number = Number(id.slice(id.lastIndexOf(".") + 1));
    if (!(Number.isInteger(number) && number >= 1) || id !== `${this.schema.typeName}.${number}`) return undefined;
    const [batch] = this.sliceBatches(number - 1, number, {});
    return batch?.feature(0);
  }
}
