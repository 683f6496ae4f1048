import { createPacer, type TaskOptions } from "@geo/feature";
import { type GeometryColumn, geometryAt } from "@geo/feature/batch";
import { GeometryColumnBuilder } from "@geo/feature/internal";
import { type Layout, withLayout } from "@geo/geometry";
import { emptyBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { Table } from "../../core/binary/flatbuffer-table.js";
import { rowBoxesOf } from "../../core/binary/geometry-rows.js";
import { BoxList, hilbertOrder } from "../../core/binary/hilbert-tree.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";
import { copyAll } from "../../core/storage/copy.js";
import { FeatureEncoder } from "./feature-encoder.js";
import { readGeometry } from "./geometry-reader.js";
import { MessageReader } from "./message-reader.js";
import { writeIndex } from "./packed-index.js";
import { copyInOrder } from "./reorder.js";
import { DEFAULT_NODE_SIZE, FEATURE, GEOMETRY } from "./schema.js";

/** Features in a temporary file, where they wait because the header and the index, which need them all, come first. */
export class Spool {
  count = 0;
  #size = 0;
  readonly #sink: ByteSink;
  readonly #encoder: FeatureEncoder;
  readonly #extent = emptyBox();
  /** For the index: each feature's box and position. */
  readonly #list: BoxList | undefined;

  constructor(sink: ByteSink, isIndexed: boolean) {
    this.#sink = sink;
    this.#encoder = new FeatureEncoder(sink);
    this.#list = isIndexed ? new BoxList() : undefined;
  }

  /** Absent if no feature has a place. */
  get extent(): BBox | undefined {
    return this.#extent[0] <= this.#extent[2] ? this.#extent : undefined;
  }

  /** 0 if there will be no index. */
  get nodeSize(): number {
    return this.#list && this.extent ? DEFAULT_NODE_SIZE : 0;
  }

  /** The boxes of rows that are about to be added. */
  measure(column: GeometryColumn): Float64Array {
    return rowBoxesOf(column, this.#extent);
  }

  /** Adds a row, whose box is among `boxes` at an index. */
  add(column: GeometryColumn, row: number, properties: Uint8Array, boxes: Float64Array, at: number): void {
    this.#list?.add(boxes, this.#size, at);
    this.#size += this.#encoder.write(column, row, properties);
    this.count++;
  }

  /** The same features in another spool, all with one layout. */
  async withLayout(layout: Layout, sink: ByteSink, { signal }: TaskOptions): Promise<Spool> {
    const pacer = createPacer({ signal });
    const spool = new Spool(sink, this.#list !== undefined);
    const reader = new MessageReader(this.#sink.toSource());
    const builder = new GeometryColumnBuilder();
    for (let record = 1; record <= this.count; record++) {
      const feature = reader.read(reader.next, record);
      const table = feature.table(FEATURE.geometry);
      if (table) readGeometry(table, "Geometry", layoutOf(table), builder);
      const geometry = table && geometryAt(builder.finish(), 0);
      builder.add(geometry && withLayout(geometry, layout));
      const start = Math.max(feature.vector(FEATURE.properties, 1), 0);
      const [column, properties] = [
        builder.finish(),
        reader.bytes.subarray(start, start && start + feature.lengthAt(start)),
      ];
      spool.add(column, 0, properties, spool.measure(column), 0);
      if (pacer.isDue()) await pacer.pause(record);
    }
    return spool;
  }

  /** Writes the index, if there is one, and then the features. */
  async copyTo(file: ByteSink, keepOrder: boolean, { signal }: TaskOptions): Promise<void> {
    const source = this.#sink.toSource();
    const list = this.nodeSize > 0 ? this.#list : undefined;
    if (!list) return copyAll(source, file, { signal });
    const { length } = list;
    const order = keepOrder ? new Uint32Array(length).map((_, i): number => i) : hilbertOrder(list, this.#extent);
    const starts = list.keysWith(this.#size);
    await writeIndex(file, list, order, this.nodeSize, starts, { signal });
    if (keepOrder) return copyAll(source, file, { signal });
    return copyInOrder({ spool: this.#sink, starts }, order, file, { signal });
  }
}

/** The layout of a spooled geometry, which its first vertices show. */
function layoutOf(geometry: Table): Layout {
  const [part] = geometry.tables(GEOMETRY.parts);
  if (part) return layoutOf(part);
  return `XY${geometry.vector(GEOMETRY.z, 8) < 0 ? "" : "Z"}${geometry.vector(GEOMETRY.m, 8) < 0 ? "" : "M"}`;
}
