import { createPacer, type TaskOptions } from "@geo/feature";
import { mayReach } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { type Boxes, packLevels } from "../../core/binary/hilbert-tree.js";
import { FormatError } from "../../core/format-error.js";
import { inSlices } from "../../core/in-slices.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";
import type { ByteSource } from "../../core/storage/byte-source.js";
import { ByteWindow } from "../../core/storage/byte-window.js";

/** A box of four doubles, then the number of the node's first child or, in a leaf, its feature's byte offset. */
export const NODE_SIZE = 40;

/** A feature that the index has found. */
export interface IndexHit {
  /** From 0. */
  readonly record: number;
  /** From the first feature. */
  readonly offset: number;
}

/** Where the nodes of a packed R-tree lie: its levels one after another, the root first, and a leaf for each feature. */
export class IndexLayout {
  /** In bytes. */
  readonly size: number;
  /** The position after it, which is the first feature's. */
  readonly end: number;
  readonly fanOut: number;
  readonly leafLevel: number;
  readonly #name: string;
  readonly #position: number;
  /** The number of each level's first node, and then the number of nodes. */
  readonly #starts: readonly number[];

  constructor(file: Pick<ByteSource, "name" | "size">, position: number, count: number, fanOut: number) {
    this.#name = file.name;
    this.#position = position;
    this.#starts = levelStarts(count, fanOut);
    this.fanOut = fanOut;
    this.leafLevel = this.#starts.length - 2;
    this.size = NODE_SIZE * this.#starts[this.leafLevel + 1];
    this.end = position + this.size;
    if (this.end > file.size) this.fail("the file is cut short");
  }

  /** Nodes are numbered from 0 on each level. */
  positionOf(level: number, node: number): number {
    return this.#position + NODE_SIZE * (this.#starts[level] + node);
  }

  /** How many nodes have the same parent as this first child. */
  countFrom(level: number, first: number): number {
    return Math.min(this.fanOut, this.#starts[level + 1] - this.#starts[level] - first);
  }

  fail(problem: string): never {
    throw new FormatError("DAMAGED", problem, { file: this.#name, place: "index" });
  }
}

/** The index of a file that can be read without waiting. */
export class PackedIndex extends IndexLayout {
  readonly #file: ByteSource;

  constructor(file: ByteSource, position: number, count: number, fanOut: number) {
    super(file, position, count, fanOut);
    this.#file = file;
  }

  /** The features whose boxes meet this one, in the file's order. */
  search(box: BBox): Iterable<IndexHit> {
    const windows = Array.from({ length: this.leafLevel + 1 }, (): ByteWindow => new ByteWindow(this.#file));
    return this.#visit(box, windows, 0, 0);
  }

  /** The byte offset of a feature. */
  offsetOf(record: number): number {
    const window = new ByteWindow(this.#file);
    const at = window.seek(this.positionOf(this.leafLevel, record), NODE_SIZE);
    return offsetAt(window.view, at);
  }

  /** Children are found by arithmetic, not by the stored numbers, so a damaged index cannot lead in circles. */
  *#visit(box: BBox, windows: readonly ByteWindow[], level: number, first: number): Generator<IndexHit> {
    const count = this.countFrom(level, first);
    const start = windows[level].seek(this.positionOf(level, first), NODE_SIZE * count);
    const { view } = windows[level];
    for (let i = 0, at = start; i < count; i++, at += NODE_SIZE) {
      if (!meets(view, at, box)) continue;
      if (level < this.leafLevel) yield* this.#visit(box, windows, level + 1, (first + i) * this.fanOut);
      else yield { record: first + i, offset: offsetAt(view, at) };
    }
  }
}

/** Whether the node at a place may have something in a box. */
export function meets(view: DataView, at: number, box: BBox): boolean {
  const minX = view.getFloat64(at, true);
  const minY = view.getFloat64(at + 8, true);
  return mayReach(box, minX, minY, view.getFloat64(at + 16, true), view.getFloat64(at + 24, true));
}

export function offsetAt(view: DataView, at: number): number {
  return Number(view.getBigUint64(at + 32, true));
}

/** Writes the index of features that will follow it in this order. Each is as long as from its start to the next. */
export async function writeIndex(
  sink: ByteSink,
  leaves: Boxes,
  order: Uint32Array,
  fanOut: number,
  starts: Float64Array,
  options: TaskOptions,
): Promise<void> {
  const firstNodes = levelStarts(order.length, fanOut);
  for (const [level, boxes] of packLevels(leaves, order, fanOut).reverse().entries()) {
    for (let i = 0; i < boxes.length; i++) writeNode(sink, boxes, i, firstNodes[level + 1] + i * fanOut);
  }
  let offset = 0;
  await inSlices(order.length, createPacer(options), (start, end) => {
    for (let i = start; i < end; i++) {
      const item = order[i];
      writeNode(sink, leaves, item, offset);
      offset += starts[item + 1] - starts[item];
    }
  });
}

function writeNode(sink: ByteSink, boxes: Boxes, item: number, offset: number): void {
  const at = sink.reserve(NODE_SIZE);
  const { view } = sink;
  for (let i = 0; i < 4; i++) view.setFloat64(at + 8 * i, boxes.get(item, i), true);
  view.setUint32(at + 32, offset >>> 0, true);
  view.setUint32(at + 36, offset / 2 ** 32, true);
}

/** Even a single leaf has a root above it. */
function levelStarts(count: number, fanOut: number): number[] {
  const sizes = [count];
  do sizes.unshift(Math.ceil(sizes[0] / fanOut));
  while (sizes[0] > 1);
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  return starts;
}
