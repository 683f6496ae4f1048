import { FormatError } from "../../../core/format-error.js";
import type { ByteSink } from "../../../core/storage/byte-sink.js";
import type { ByteSource } from "../../../core/storage/byte-source.js";

/** The bytes of a database, as SQLite asks for them. */
export interface PageFile {
  /** What messages call it. */
  readonly name: string;
  size(): number;
  /** Returns how many bytes there were. */
  readInto(target: Uint8Array, position: number): number;
  write?(bytes: Uint8Array, position: number): void;
  /** Called at the end of a transaction, for pages that wait in a buffer. */
  flush?(): void;
}

/** Four of the largest pages. */
const RUN_SIZE = 1 << 18;
const SIGNATURE = "SQLite format 3\0";
/** The header's two bytes that are 1 for a rollback journal and 2 for a write-ahead log. */
const JOURNAL_VERSIONS = [18, 19];

export function sourceFile(source: ByteSource): PageFile {
  if (String.fromCharCode(...source.read(0, SIGNATURE.length)) !== SIGNATURE) {
    throw new FormatError("DAMAGED", "it does not begin as a GeoPackage does", { file: source.name });
  }
  // SQLite asks for a page at a time. Once it asks for the next, a run is read, which other pages do not displace.
  const run = new Uint8Array(Math.min(RUN_SIZE, source.size));
  let start = 0;
  let end = 0;
  let next = -1;
  return {
    name: source.name,
    size: (): number => source.size,
    readInto(target: Uint8Array, position: number): number {
      const follows = position === next;
      next = position + target.length;
      if (follows && (position < start || next > end)) {
        start = end = position;
        end += source.readInto(run, position);
      }
      if (position < start || next > end) return source.readInto(target, position);
      target.set(run.subarray(position - start, next - start));
      return target.length;
    },
  };
}

/** Pages that follow one another are gathered, and written in one call. */
export function sinkFile(name: string, sink: ByteSink): PageFile {
  const run = new Uint8Array(RUN_SIZE);
  let start = 0;
  let length = 0;
  function flush(): void {
    if (length > 0) sink.writeAt(start, run.subarray(0, length));
    length = 0;
  }
  function flushed(): ByteSource {
    flush();
    return sink.toSource();
  }
  return {
    name,
    size: (): number => flushed().size,
    readInto: (target: Uint8Array, position: number): number => flushed().readInto(target, position),
    write(bytes: Uint8Array, position: number): void {
      if (position !== start + length || length + bytes.length > RUN_SIZE) flush();
      if (length === 0) start = position;
      run.set(bytes, length);
      length += bytes.length;
    },
    flush,
  };
}

/** Says so if the file has fewer bytes than its header counts. */
export function describeLack(file: PageFile): string | undefined {
  const header = new DataView(new ArrayBuffer(32));
  file.readInto(new Uint8Array(header.buffer), 0);
  // A page size of 1 stands for 65,536.
  const pageSize = header.getUint16(16) === 1 ? 1 << 16 : header.getUint16(16);
  const whole = pageSize * header.getUint32(28);
  if (file.size() >= whole) return undefined;
  return `the file is cut short, at ${file.size()} of its ${whole} bytes; download or copy it again`;
}

export function usesLog(file: PageFile): boolean {
  const version = new Uint8Array(1);
  file.readInto(version, JOURNAL_VERSIONS[1]);
  return version[0] === 2;
}

/** The file with its header saying that it has no write-ahead log, for which SQLite would want shared memory. */
export function withoutLogFlag(file: PageFile): PageFile {
  return {
    ...file,
    readInto(target: Uint8Array, position: number): number {
      const count = file.readInto(target, position);
      for (const at of JOURNAL_VERSIONS) if (target[at - position] === 2) target[at - position] = 1;
      return count;
    },
  };
}
