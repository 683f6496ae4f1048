// See "B-tree Pages" in https://www.sqlite.org/fileformat2.html.

import { FormatError } from "../../../core/format-error.js";
import { viewOf } from "../../../core/storage/byte-source.js";
import { type Database, MAX_ROW_SIZE, PAGE_SIZE, TOO_BIG } from "./database.js";
import { MAX_VARINT_SIZE, RecordEncoder, varintSize, writeVarint } from "./record.js";
import type { Row, RowPlace, RowSink } from "./row-sink.js";

/** A page has a header, then two bytes for each cell that say where it is, and the cells from its end backwards. */
const LEAF = { type: 0x0d, headerSize: 8 };
const INTERIOR = { type: 0x05, headerSize: 12 };
/** Of a page's number. */
const LINK_SIZE = 4;
const MAX_CHILDREN = Math.floor((PAGE_SIZE - INTERIOR.headerSize) / (2 + LINK_SIZE + MAX_VARINT_SIZE));
/** The most bytes of a record that a leaf holds, and the fewest if the rest overflow to a chain of pages. */
const MAX_LOCAL = PAGE_SIZE - 35;
const MIN_LOCAL = Math.floor(((PAGE_SIZE - 12) * 32) / 255) - 23;
const OVERFLOW_SIZE = PAGE_SIZE - LINK_SIZE;
/** The page at one gibibyte is kept for locks. */
const LOCK_PAGE = 2 ** 30 / PAGE_SIZE + 1;
/** Offsets in the file's header. The count of pages is believed only if the two counts of changes agree. */
const [CHANGES, PAGE_COUNT, CHANGES_AT_COUNT] = [24, 28, 92];

/** A page that has been written, and the greatest key under it. */
interface Child {
  readonly page: number;
  readonly key: number;
}

/**
 * Fills a table by appending the pages of its b-tree to the file: the leaves as they fill, and each
 * page above them once its children are there. Inserting the rows through SQLite in WebAssembly costs a third of a conversion.
 */
export class TableLoader implements RowSink {
  readonly #database: Database;
  readonly #placeOf: RowPlace;
  readonly #root: number;
  /** The columns that are NOT NULL. */
  readonly #required: readonly { readonly index: number; readonly name: string }[];
  readonly #record: RecordEncoder;
  readonly #leaf = new TreePage();
  readonly #branch = new TreePage();
  /** For each level from the leaves up, the pages that have no parent yet. */
  readonly #orphans: Child[][] = [];
  #lastPage: number;
  #lastKey = 0;
  #rows = 0;

  constructor(database: Database, table: string, placeOf: RowPlace) {
    this.#database = database;
    this.#placeOf = placeOf;
    this.#root = Number(database.value("SELECT rootpage FROM sqlite_master WHERE type = 'table' AND name = ?", table));
    const columns = database.query(`SELECT name, "notnull" AND NOT pk FROM pragma_table_info(?)`, table);
    this.#required = columns.flatMap(([name, isRequired], index) =>
      isRequired ? [{ index, name: `${table}.${name}` }] : [],
    );
    this.#record = new RecordEncoder(columns.length);
    database.query("COMMIT");
    this.#lastPage = Number(database.value("PRAGMA page_count"));
    this.#leaf.begin(LEAF);
  }

  add(row: Row): void {
    const page = this.#leaf;
    const key = row[0] as number;
    const size = this.#record.measure(row);
    this.#check(row, size);
    const local = localSizeOf(size);
    const cellSize = varintSize(size) + varintSize(key) + local + (local < size ? LINK_SIZE : 0);
    if (!page.hasRoom(cellSize)) this.#endLeaf();
    const at = writeVarint(key, page.bytes, writeVarint(size, page.bytes, page.addCell(cellSize)));
    if (local === size) this.#record.write(row, page.bytes, page.view, at);
    else {
      const record = new Uint8Array(size);
      this.#record.write(row, record, viewOf(record), 0);
      page.bytes.set(record.subarray(0, local), at);
      page.view.setUint32(at + local, this.#appendOverflow(record.subarray(local)));
    }
    this.#lastKey = key;
    this.#rows++;
  }

  flush(): void {}

  finish(): void {
    this.#write(this.#root, this.#orphans.length === 0 ? this.#leaf.end() : this.#endTree());
    this.#updateHeader();
    this.#database.query("BEGIN");
  }

  #endLeaf(): void {
    this.#addOrphan(0, { page: this.#append(this.#leaf.end()), key: this.#lastKey });
    this.#leaf.begin(LEAF);
  }

  /** A page's worth are always held back, since the last parent may not be left with just one child. */
  #addOrphan(level: number, child: Child): void {
    this.#orphans[level] ??= [];
    if (this.#orphans[level].push(child) === 2 * MAX_CHILDREN) this.#addParent(level, MAX_CHILDREN);
  }

  #addParent(level: number, count: number): void {
    const children = this.#orphans[level].splice(0, count);
    this.#addOrphan(level + 1, { page: this.#append(this.#branch.linkTo(children)), key: children[count - 1].key });
  }

  /** Returns the root, which has its place in the file already. */
  #endTree(): Uint8Array {
    this.#endLeaf();
    for (let level = 0; ; level++) {
      const orphans = this.#orphans[level];
      if (level === this.#orphans.length - 1 && orphans.length <= MAX_CHILDREN) return this.#branch.linkTo(orphans);
      this.#addParent(level, orphans.length >> 1);
      this.#addParent(level, orphans.length);
    }
  }

  /** Refuses what SQLite would, in its words. */
  #check(row: Row, size: number): void {
    for (const { index, name } of this.#required) {
      if (row[index] !== null && !Number.isNaN(row[index])) continue;
      const details = { file: this.#database.name, place: this.#placeOf(this.#rows) };
      throw new FormatError("CANNOT_HOLD", `NOT NULL constraint failed: ${name}`, details);
    }
    if (size > MAX_ROW_SIZE) this.#database.fail(TOO_BIG, this.#placeOf(this.#rows));
  }

  /** Each page of the chain begins with the number of the next. Returns that of the first. */
  #appendOverflow(bytes: Uint8Array): number {
    const first = pageAfter(this.#lastPage);
    const page = new Uint8Array(PAGE_SIZE);
    const view = viewOf(page);
    for (let start = 0; start < bytes.length; start += OVERFLOW_SIZE) {
      const part = bytes.subarray(start, start + OVERFLOW_SIZE);
      view.setUint32(0, start + part.length < bytes.length ? pageAfter(pageAfter(this.#lastPage)) : 0);
      page.set(part, LINK_SIZE);
      this.#append(page.fill(0, LINK_SIZE + part.length));
    }
    return first;
  }

  #append(page: Uint8Array): number {
    this.#lastPage = pageAfter(this.#lastPage);
    this.#write(this.#lastPage, page);
    return this.#lastPage;
  }

  /** Pages count from 1. */
  #write(number: number, page: Uint8Array): void {
    this.#database.file.write?.(page, (number - 1) * PAGE_SIZE);
  }

  /** The count of changes also tells our own connection that the pages in its cache are stale. */
  #updateHeader(): void {
    const first = new Uint8Array(PAGE_SIZE);
    const view = viewOf(first);
    this.#database.file.readInto(first, 0);
    const changes = view.getUint32(CHANGES) + 1;
    view.setUint32(CHANGES, changes);
    view.setUint32(CHANGES_AT_COUNT, changes);
    view.setUint32(PAGE_COUNT, this.#lastPage);
    this.#write(1, first);
    this.#database.file.flush?.();
  }
}

/** The page that is being filled. */
class TreePage {
  readonly bytes: Uint8Array = new Uint8Array(PAGE_SIZE);
  readonly view: DataView = viewOf(this.bytes);
  #cells = 0;
  /** The free bytes, between the cells' offsets and the cells. */
  #freeStart = 0;
  #freeEnd = 0;

  begin({ type, headerSize }: typeof LEAF): void {
    this.bytes.fill(0)[0] = type;
    this.#cells = 0;
    this.#freeStart = headerSize;
    this.#freeEnd = PAGE_SIZE;
  }

  hasRoom(size: number): boolean {
    return this.#freeStart + 2 + size <= this.#freeEnd;
  }

  /** Returns where to write the cell. */
  addCell(size: number): number {
    this.#freeEnd -= size;
    this.view.setUint16(this.#freeStart, this.#freeEnd);
    this.#freeStart += 2;
    this.#cells++;
    return this.#freeEnd;
  }

  /** Makes it an interior page. Its last child has no cell, but a place in the header. */
  linkTo(children: readonly Child[]): Uint8Array {
    this.begin(INTERIOR);
    for (const { page, key } of children.slice(0, -1)) {
      const at = this.addCell(LINK_SIZE + varintSize(key));
      this.view.setUint32(at, page);
      writeVarint(key, this.bytes, at + LINK_SIZE);
    }
    this.view.setUint32(INTERIOR.headerSize - LINK_SIZE, children[children.length - 1].page);
    return this.end();
  }

  end(): Uint8Array {
    this.view.setUint16(3, this.#cells);
    this.view.setUint16(5, this.#freeEnd);
    return this.bytes;
  }
}

/** How much of a record lies in its leaf. If it can, that leaves whole pages to overflow. */
function localSizeOf(size: number): number {
  if (size <= MAX_LOCAL) return size;
  const rest = MIN_LOCAL + ((size - MIN_LOCAL) % OVERFLOW_SIZE);
  return rest <= MAX_LOCAL ? rest : MIN_LOCAL;
}

function pageAfter(number: number): number {
  return number + 1 === LOCK_PAGE ? number + 2 : number + 1;
}
