import type { ScanHints, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { Part } from "@geo/feature/internal";
import { type BBox, ReferencedEnvelope } from "@geo/referencing";
import type { BatchLayer } from "../../core/format.js";
import { RowReader } from "./dbf/table.js";
import { partsOf } from "./parts.js";
import { type LayerFiles, scanRecords } from "./scan.js";
import { ShapeReader } from "./shp/shape-reader.js";

export interface LayerParts extends LayerFiles {
  /** The records that may meet a box, if there is an index to say. */
  search?(box: BBox): Uint32Array | undefined;
  warn(message: string): void;
}

/** Shapes joined to rows by position. A feature's id has its record's number, so deleted rows leave gaps. */
export class ShapefileLayer implements BatchLayer {
  readonly schema: SimpleFeatureType;
  readonly #parts: LayerParts;
  readonly #records: number;
  #count: number | undefined;
  #bounds: ReferencedEnvelope | undefined;

  constructor(parts: LayerParts) {
    this.schema = parts.schema;
    this.#parts = parts;
    this.#records = parts.shapes?.count ?? parts.table?.count ?? 0;
  }

  scanBatches(hints: ScanHints): Iterable<FeatureBatch> {
    const candidates = hints.bbox && this.#parts.search?.(hints.bbox);
    return scanRecords(this.#parts, 0, candidates?.length ?? this.#records, hints, candidates);
  }

  sliceBatches(start: number, end: number, { properties }: ScanHints): Iterable<FeatureBatch> {
    const first = this.#skip(0, start);
    return scanRecords(this.#parts, first, this.#skip(first, end - start), { properties });
  }

  getParts({ bbox }: ScanHints): Part[] | undefined {
    return bbox && this.#parts.search?.(bbox) ? undefined : partsOf(this.#parts, this.#parts.warn);
  }

  byId(id: string): SimpleFeature | undefined {
    const number = Number(id.slice(this.schema.typeName.length + 1));
    const isRecord = Number.isInteger(number) && number >= 1 && number <= this.#records;
    if (!isRecord || id !== `${this.schema.typeName}.${number}`) return undefined;
    const [batch] = scanRecords(this.#parts, number - 1, number, {});
    return batch?.feature(0);
  }

  count(): number {
    if (this.#count !== undefined) return this.#count;
    const { table } = this.#parts;
    const rows = table && new RowReader(table, []);
    this.#count = this.#records - (table?.deleted ?? 0);
    for (let row = this.#records; row < (table?.count ?? 0); row++) if (rows?.isDeleted(row)) this.#count++;
    return this.#count;
  }

  /** From the vertices, because the box in the header is stale after many programs' edits. */
  bounds(): ReferencedEnvelope {
    if (this.#bounds) return this.#bounds;
    const { shapes, table } = this.#parts;
    const box = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
    if (shapes) {
      const reader = new ShapeReader(shapes);
      const rows = table && new RowReader(table, []);
      for (let i = 0; i < shapes.count; i++) if (!rows?.isDeleted(i) && reader.moveTo(i)) reader.extend(box, 0);
    }
    const { crs } = this.schema;
    this.#bounds =
      box[0] <= box[2]
        ? ReferencedEnvelope.fromBBox([box[0], box[1], box[2], box[3]], crs)
        : ReferencedEnvelope.empty(crs);
    return this.#bounds;
  }

  /** The record that lies so many features after another. */
  #skip(from: number, features: number): number {
    const { table } = this.#parts;
    if (!table?.deleted) return Math.min(from + features, this.#records);
    const rows = new RowReader(table, []);
    let record = from;
    for (let left = features; left > 0 && record < this.#records; record++) if (!rows.isDeleted(record)) left--;
    return record;
  }
}
