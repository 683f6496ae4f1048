import { mayReach } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { type ByteSource, viewOf } from "../../../core/storage/byte-source.js";
import { ByteWindow } from "../../../core/storage/byte-window.js";
import type { ShpFile } from "../shp/record-index.js";

// A .qix is MapServer's quadtree. After the header come its nodes, depth first. Each has: the size in bytes of all
// nodes below it; its box; a count and that many record indices; and the count of its children.
export const QIX_HEADER_SIZE = 16;
/** Up to the record indices. */
export const NODE_HEAD_SIZE = 40;
const BIG_ENDIAN = 2;

/** The records that may meet a box, in order. Undefined if the index is damaged, or was made for other shapes. */
export function searchQix(qix: ByteSource, file: ShpFile, box: BBox): Uint32Array | undefined {
  const found: number[] = [];
  if (!walkQix(qix, file, box, (record: number): void => void found.push(record))) return undefined;
  const sorted = Uint32Array.from(found).sort();
  if (sorted[sorted.length - 1] >= file.count) return undefined;
  return sorted.filter((index: number, i: number): boolean => index !== sorted[i - 1]);
}

/** Visits the records of each node that meets a box. False if the index turns out not to be usable. */
export function walkQix(
  qix: ByteSource,
  file: ShpFile,
  box: BBox,
  visit: (record: number, node: BBox) => void,
): boolean {
  if (qix.size < QIX_HEADER_SIZE + NODE_HEAD_SIZE) return false;
  const header = viewOf(qix.read(0, QIX_HEADER_SIZE));
  const isLittle = header.getUint8(3) !== BIG_ENDIAN;
  const isQix = header.getUint32(0) >>> 8 === 0x535154 && header.getUint8(4) === 1;
  if (!isQix || header.getUint32(8, isLittle) !== file.count) return false;

  const window = new ByteWindow(qix);
  let position = QIX_HEADER_SIZE;
  for (let pending = 1; pending > 0; pending--) {
    let at = window.seek(position, NODE_HEAD_SIZE);
    if (at < 0) return false;
    const below = window.view.getUint32(at, isLittle);
    const count = window.view.getUint32(at + 36, isLittle);
    const [minX, minY, maxX, maxY] = [4, 12, 20, 28].map((i: number): number =>
      window.view.getFloat64(at + i, isLittle),
    );
    if (position === QIX_HEADER_SIZE) {
      const [west, south, east, north] = file.bbox;
      if (!(minX <= west && minY <= south && maxX >= east && maxY >= north)) return false;
    }
    const list = position + NODE_HEAD_SIZE;
    position = list + 4 * count + 4;
    if (!mayReach(box, minX, minY, maxX, maxY)) {
      position += below;
      continue;
    }
    at = window.seek(list, 4 * count + 4);
    if (at < 0) return false;
    const node: BBox = [minX, minY, maxX, maxY];
    for (let i = 0; i < count; i++) visit(window.view.getUint32(at + 4 * i, isLittle), node);
    pending += window.view.getUint32(at + 4 * count, isLittle);
  }
  return position === qix.size;
}
