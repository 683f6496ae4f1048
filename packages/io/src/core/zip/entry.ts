import { Inflate } from "fflate";
import { expansionLimit } from "../codec/expansion.js";
import { FormatError } from "../format-error.js";
import { type ByteSource, viewOf } from "../storage/byte-source.js";
import { updateCrc32 } from "./crc32.js";
import type { ZipEntry } from "./directory.js";

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;
const CHUNK_SIZE = 1 << 14;
/** Deflate cannot expand data by more. */
const MAX_DEFLATE_RATIO = 1032;
const MB = 2 ** 20;
const MAX_ENTRY_SIZE = 2 ** 32 - 1;

export interface UnzipOptions {
  readonly maxUnzippedSize?: number;
}

/** Refuses to unpack so many bytes, if they are past the limit. */
export function checkExpansion(zip: ByteSource, total: number, options: UnzipOptions): void {
  // A mostly blank .dbf shrinks a hundredfold.
  const limit = options.maxUnzippedSize ?? Math.min(4096 * MB, expansionLimit(zip.size, undefined));
  if (total <= limit) return;
  const problem = `it would unzip to ${total} bytes, past the limit of ${limit}; the "maxUnzippedSize" option raises that`;
  throw new FormatError("LIMIT_EXCEEDED", problem, { file: zip.name, option: "maxUnzippedSize" });
}

/** An entry's bytes in pieces, some of them empty. Its claims are checked at once, and its checksum at the end. */
export function unzipEntry(zip: ByteSource, entry: ZipEntry): Generator<Uint8Array, void> {
  const { method, size, packedSize } = entry;
  const file = `${zip.name}/${entry.name}`;
  const damaged = (problem: string, cause?: unknown): FormatError =>
    new FormatError("DAMAGED", problem, { file, cause });
  if (entry.isEncrypted || (method !== STORED && method !== DEFLATED) || size > MAX_ENTRY_SIZE) {
    const reason = entry.isEncrypted
      ? "has a password"
      : size > MAX_ENTRY_SIZE
        ? "is over 4 GB"
        : `uses method ${method}`;
    throw new FormatError("UNSUPPORTED", `it ${reason}; unzip it with another program first`, { file });
  }
  const header = viewOf(zip.read(entry.position, LOCAL_HEADER_SIZE));
  if (header.byteLength < LOCAL_HEADER_SIZE || header.getUint32(0, true) !== LOCAL_HEADER) {
    throw damaged("it is not where the zip's list of files says");
  }
  const start = entry.position + LOCAL_HEADER_SIZE + header.getUint16(26, true) + header.getUint16(28, true);
  if (start + packedSize > zip.size || size > packedSize * (method === STORED ? 1 : MAX_DEFLATE_RATIO)) {
    throw damaged(`the zip cannot hold the ${size} bytes that it claims`);
  }

  function* pieces(): Generator<Uint8Array, void> {
    const ready: Uint8Array[] = [];
    const inflater = method === DEFLATED ? new Inflate((piece) => void ready.push(piece)) : undefined;
    let done = 0;
    let crc = 0;
    for (let read = 0; read < packedSize; read += CHUNK_SIZE) {
      const chunk = zip.read(start + read, Math.min(CHUNK_SIZE, packedSize - read));
      try {
        if (inflater) inflater.push(chunk, read + CHUNK_SIZE >= packedSize);
        else ready.push(chunk);
      } catch (error) {
        throw damaged("its compressed data is damaged", error);
      }
      for (const piece of ready.splice(0)) {
        done += piece.length;
        if (done > size) throw damaged(`it unzips to more than the ${size} bytes that it claims`);
        crc = updateCrc32(crc, piece);
        yield piece;
      }
    }
    if (done !== size || crc !== entry.crc) throw damaged("its checksum is wrong");
  }
  return pieces();
}

/**
 * An entry as a file that is unpacked while it is read, for one reader who goes forward. A read before the start of
 * the last one begins again.
 */
export function streamEntry(zip: ByteSource, entry: ZipEntry): ByteSource {
  let pieces = unzipEntry(zip, entry);
  let held: Uint8Array = new Uint8Array(0);
  /** The position of `held`. */
  let start = 0;
  function read(position: number, length: number): Uint8Array {
    if (position < start) [pieces, held, start] = [unzipEntry(zip, entry), new Uint8Array(0), 0];
    while (start + held.length < position + length) {
      const { done, value } = pieces.next();
      if (done) break;
      const kept = held.subarray(position - start);
      start += held.length - kept.length;
      held = new Uint8Array(kept.length + value.length);
      held.set(kept);
      held.set(value, kept.length);
    }
    return held.subarray(position - start, position - start + length);
  }
  return {
    name: `${zip.name}/${entry.name}`,
    size: entry.size,
    read,
    readInto(target: Uint8Array, position: number): number {
      const bytes = read(position, target.length);
      target.set(bytes);
      return bytes.length;
    },
  };
}
