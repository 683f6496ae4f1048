import { createPacer, type TaskOptions } from "@geo/feature";
import type { BBox } from "@geo/referencing";
import { type Boxes, type BoxList, hilbertOrder, packLevels } from "../../core/binary/hilbert-tree.js";
import { inSlices } from "../../core/in-slices.js";
import { viewOf } from "../../core/storage/byte-source.js";
import { registerExtension } from "./core-tables.js";
import { type Database, quote } from "./sqlite/database.js";
import { emptyRow, openRowSink, type Row } from "./sqlite/row-sink.js";
import type { Table } from "./table.js";

/** A node is its depth (in the root only) and its number of cells, then for each a 64-bit id and four 32-bit floats. */
const NODE_HEADER_SIZE = 4;
const CELL_SIZE = 24;
const ROOT = 1;

/** The nodes of one level: the number of the first, how many there are, and their children unless they are leaves. */
interface Tier {
  readonly first: number;
  readonly count: number;
  readonly below: Boxes | undefined;
}

export function indexNameOf({ name, geometry }: Pick<Table, "name" | "geometry">): string {
  return `rtree_${name}_${geometry?.name}`;
}

/** Gives a full table its R*Tree, and the triggers with which any program keeps that up to date. */
export async function createIndex(
  database: Database,
  table: Table,
  list: BoxList,
  extent: BBox,
  options: TaskOptions,
): Promise<void> {
  const name = indexNameOf(table);
  database.query(`CREATE VIRTUAL TABLE ${quote(name)} USING rtree(id, minx, maxx, miny, maxy)`);
  if (list.length > 0) await loadNodes(database, name, list, extent, options);
  for (const [suffix, body] of Object.entries(triggersOf(table))) {
    database.query(`CREATE TRIGGER ${quote(`${name}_${suffix}`)} ${body}`);
  }
  registerExtension(database, "gpkg_rtree_index", table.name, table.geometry?.name ?? null);
}

/** The six that the standard's annex F.3 requires. */
function triggersOf(table: Table): Record<string, string> {
  const [t, c, i, index] = [table.name, table.geometry?.name ?? "", table.key ?? "", indexNameOf(table)].map(quote);
  const isPlaced = `(NEW.${c} NOTNULL AND NOT ST_IsEmpty(NEW.${c}))`;
  const isUnplaced = `(NEW.${c} ISNULL OR ST_IsEmpty(NEW.${c}))`;
  const box = ["MinX", "MaxX", "MinY", "MaxY"].map((side: string): string => `ST_${side}(NEW.${c})`).join(", ");
  const add = `INSERT OR REPLACE INTO ${index} VALUES (NEW.${i}, ${box});`;
  const remove = `DELETE FROM ${index} WHERE id = OLD.${i};`;
  const removeBoth = `DELETE FROM ${index} WHERE id IN (OLD.${i}, NEW.${i});`;
  const keepsKey = `AFTER UPDATE OF ${c} ON ${t} WHEN OLD.${i} = NEW.${i}`;
  const changesKey = `AFTER UPDATE ON ${t} WHEN OLD.${i} != NEW.${i}`;
  return {
    insert: `AFTER INSERT ON ${t} WHEN ${isPlaced} BEGIN ${add} END`,
    update1: `${keepsKey} AND ${isPlaced} BEGIN ${add} END`,
    update2: `${keepsKey} AND ${isUnplaced} BEGIN ${remove} END`,
    update3: `${changesKey} AND ${isPlaced} BEGIN ${remove} ${add} END`,
    update4: `${changesKey} AND ${isUnplaced} BEGIN ${removeBoth} END`,
    delete: `AFTER DELETE ON ${t} WHEN OLD.${c} NOTNULL BEGIN ${remove} END`,
  };
}

/** Packs the tree, and writes it to the three tables in which SQLite keeps one. Row by row it would split and resplit. */
async function loadNodes(
  database: Database,
  name: string,
  list: BoxList,
  extent: BBox,
  { signal }: TaskOptions,
): Promise<void> {
  const pacer = createPacer({ signal });
  const node = new Uint8Array(Number(database.value(`SELECT length(data) FROM ${quote(`${name}_node`)}`)));
  const view = viewOf(node);
  const fanOut = Math.floor((node.length - NODE_HEADER_SIZE) / CELL_SIZE);
  const order = hilbertOrder(list, extent);
  const levels = packLevels(list.boxes, order, fanOut).reverse();
  // Nodes are numbered level by level.
  const tiers: Tier[] = [];
  for (let depth = 0, first = ROOT; depth < levels.length; first += levels[depth++].length) {
    tiers.push({ first, count: levels[depth].length, below: levels[depth + 1] });
  }
  const leafOf = new Uint32Array(list.length);
  const row = emptyRow(2);

  function rowOf(key: number, value: number | Uint8Array): Row {
    row[0] = key;
    row[1] = value;
    return row;
  }

  function nodeRow({ first, count, below }: Tier, index: number): Row {
    const start = index * fanOut;
    const cells = Math.min(fanOut, (below ?? list).length - start);
    node.fill(0);
    view.setUint16(0, first === ROOT ? levels.length - 1 : 0);
    view.setUint16(2, cells);
    for (let i = 0; i < cells; i++) {
      const item = below ? start + i : order[start + i];
      writeCell(view, i, below ? first + count + item : list.keys[item], below ?? list.boxes, item);
      if (!below) leafOf[item] = first + index;
    }
    return rowOf(first + index, node);
  }

  // SQLite has made an empty root.
  database.query(`DELETE FROM ${quote(`${name}_node`)}`);
  const nodes = openRowSink(database, `${name}_node`);
  for (const tier of tiers) {
    await inSlices(tier.count, pacer, (start, end) => {
      for (let i = start; i < end; i++) {
        nodes.add(nodeRow(tier, i));
        nodes.flush();
      }
    });
  }
  nodes.finish();

  const parents = openRowSink(database, `${name}_parent`);
  for (const { first, count, below } of tiers) {
    for (let i = 0; i < (below?.length ?? 0); i++)
      parents.add(rowOf(first + count + i, first + Math.floor(i / fanOut)));
  }
  parents.finish();

  const leaves = openRowSink(database, `${name}_rowid`);
  await inSlices(list.length, pacer, (start, end) => {
    for (let item = start; item < end; item++) leaves.add(rowOf(list.keys[item], leafOf[item]));
  });
  leaves.finish();
}

function writeCell(view: DataView, cell: number, id: number, boxes: Boxes, item: number): void {
  const at = NODE_HEADER_SIZE + CELL_SIZE * cell;
  view.setInt32(at, Math.floor(id / 2 ** 32));
  view.setUint32(at + 4, id >>> 0);
  for (let axis = 0; axis < 2; axis++) {
    writeOutward(view, at + 8 + 8 * axis, boxes.get(item, axis), -1);
    writeOutward(view, at + 12 + 8 * axis, boxes.get(item, 2 + axis), 1);
  }
}

/** Writes the nearest 32-bit float in one direction. Neighbouring floats have neighbouring bits. */
function writeOutward(view: DataView, at: number, value: number, direction: 1 | -1): void {
  view.setFloat32(at, value);
  if (direction * (value - Math.fround(value)) > 0) view.setInt32(at, view.getInt32(at) + direction * Math.sign(value));
}
