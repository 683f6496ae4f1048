import { checkKind } from "@geo/referencing/internal";

/** A file to read at any position, synchronously, wherever it lies: on disk, in a zip or in memory. */
export interface ByteSource {
  /** What messages call the file. */
  readonly name: string;
  readonly size: number;
  /** When a file on disk was last changed, in milliseconds. */
  readonly modified?: number;
  /**
   * The bytes from `position` on: `length` of them, or as many as there are, so that no length field can cause an
   * allocation beyond the file's size. They stay valid, and must not be changed. Each call may be a system call.
   */
  read(position: number, length: number): Uint8Array;
  /** Like `read`, into a buffer that the caller reuses. Returns how many bytes there were. */
  readInto(target: Uint8Array, position: number): number;
}

/** A file whose bytes must be waited for, such as one on a server. */
export interface AsyncByteSource {
  /** What messages call the file. Its extension tells the format. */
  readonly name: string;
  readonly size: number;
  /** The bytes from `position` on: `length` of them, or as many as there are. Calls may overlap. */
  fetch(position: number, length: number, signal?: AbortSignal): Promise<Uint8Array>;
}

/** Bytes in memory as a file. */
export function memorySource(name: string, content: Uint8Array): ByteSource {
  checkKind("content", content, ["a Uint8Array", "subarray"]);
  // A plain view, because the methods of Node's Buffer differ from those of Uint8Array.
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.length);
  return {
    name,
    size: bytes.length,
    read(position: number, length: number): Uint8Array {
      checkKind("position", position, "a number");
      checkKind("length", length, "a number");
      return bytes.subarray(position, position + Math.max(length, 0));
    },
    readInto(target: Uint8Array, position: number): number {
      checkKind("target", target, ["a Uint8Array", "subarray"]);
      checkKind("position", position, "a number");
      const part = bytes.subarray(position, position + target.length);
      target.set(part);
      return part.length;
    },
  };
}

/** A DataView of exactly these bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bytes from `start` up to `end`, as a file of the same name. */
export function sliceSource(source: ByteSource, start: number, end: number): ByteSource {
  const size = end - start;
  const room = (position: number): number => Math.max(0, size - position);
  return {
    name: source.name,
    size,
    read: (position, length) => source.read(start + position, Math.min(length, room(position))),
    readInto: (target, position) => source.readInto(target.subarray(0, room(position)), start + position),
  };
}
