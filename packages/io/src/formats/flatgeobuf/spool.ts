import { createPacer, type TaskOptions } from "@geo/feature";
import { type GeometryColumn, geometryAt } from "@geo/feature/batch";
import { GeometryColumnBuilder, grown } from "@geo/feature/internal";
import { type Layout, withLayout } from "@geo/geometry";
import { emptyBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { Table } from "../../core/binary/flatbuffer-table.js";
import { rowBoxesOf } from "../../core/binary/geometry-rows.js";
import { Boxes, hilbertOrder } from "../../core/binary/hilbert-tree.js";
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
  readonly #sink: ByteSink;
  readonly #encoder: FeatureEncoder;
  readonly #extent = emptyBox();
  /** For the index: each feature's box, and where it starts. The one after the last starts at the end. */
  readonly #boxes: Boxes | undefined;
  #starts = new Float64Array(1);

  constructor(sink: ByteSink, isIndexed: boolean) {
    this.#sink = sink;
    this.#encoder = new FeatureEncoder(sink);
    this.#boxes = isIndexed ? new Boxes() : undefined;
  }

  /** Absent if no feature has a place. */
  get extent(): BBox | undefined {
    return this.#extent[0] <= this.#extent[2] ? this.#extent : undefined;
  }

  /** 0 if there will be no index. */
  get nodeSize(): number {
    return this.#boxes && this.extent ? DEFAULT_NODE_SIZE : 0;
  }

  /** Takes the boxes of a column, whose rows must then be added in turn. */
  expect(column: GeometryColumn): void {
    const boxes = rowBoxesOf(column, this.#extent);
    if (!this.#boxes) return;
    this.#boxes.addAll(boxes);
    if (this.#starts.length <= this.#boxes.length) this.#starts = grown(this.#starts, this.#boxes.length + 1);
  }

  add(column: GeometryColumn, row: number, properties: Uint8Array): void {
    const size = this.#encoder.write(column, row, properties);
    if (this.#boxes) this.#starts[this.count + 1] = this.#starts[this.count] + size;
    this.count++;
  }

  /** The same features in another spool, all with one layout. */
  async withLayout(layout: Layout, sink: ByteSink, { signal }: TaskOptions): Promise<Spool> {
    const pacer = createPacer({ signal });
    const spool = new Spool(sink, this.#boxes !== undefined);
    const reader = new MessageReader(this.#sink.toSource());
    const builder = new GeometryColumnBuilder();
    for (let record = 1; record <= this.count; record++) {
      const feature = reader.read(reader.next, record);
      const table = feature.table(FEATURE.geometry);
      if (table) readGeometry(table, "Geometry", layoutOf(table), builder);
      const geometry = table && geometryAt(builder.finish(), 0);
      builder.add(geometry && withLayout(geometry, layout));
      const start = Math.max(feature.vector(FEATURE.properties, 1), 0);
      const column = builder.finish();
      spool.expect(column);
      spool.add(column, 0, reader.bytes.subarray(start, start && start + feature.lengthAt(start)));
      if (pacer.isDue()) await pacer.pause(record);
    }
    return spool;
  }

  /** Writes the index, if there is one, and then the features. */
  async copyTo(file: ByteSink, keepOrder: boolean, { signal }: TaskOptions): Promise<void> {
    const source = this.#sink.toSource();
    const boxes = this.nodeSize > 0 ? this.#boxes : undefined;
    if (!boxes) return copyAll(source, file, { signal });
    const starts = this.#starts;
    const order = keepOrder
      ? new Uint32Array(this.count).map((_, i): number => i)
      : hilbertOrder({ boxes }, this.#extent);
    await writeIndex(file, boxes, order, this.nodeSize, starts, { signal });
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
