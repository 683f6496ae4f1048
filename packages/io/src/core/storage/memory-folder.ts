import { FormatError } from "../format-error.js";
import { type ByteSource, memorySource } from "./byte-source.js";
import { Listing } from "./file-names.js";
import type { Folder, Snapshot } from "./folder.js";

/** Gives a file's bytes when they are wanted. */
export type Loader = () => Uint8Array | Promise<Uint8Array>;

/** A folder whose files are loaded into memory when selected. `check` may refuse a selection before that. */
export function memoryFolder(
  loaders: ReadonlyMap<string, Loader>,
  prefix: string = "",
  check?: (names: readonly string[]) => void,
): Folder {
  return {
    pathOf: (name: string): string => prefix + name,
    async snapshot(select: (listing: Listing) => readonly string[]): Promise<Snapshot> {
      const listing = new Listing(loaders.keys());
      const names = [...new Set(select(listing))];
      check?.(names);
      const sources = new Map<string, ByteSource | FormatError>();
      for (const name of names) sources.set(name, await load(prefix + name, loaders.get(name) as Loader));
      return snapshotOf(listing, sources);
    },
  };
}

/** Files that are open already, and stay so when a snapshot is closed. */
export function sourceFolder(sources: ReadonlyMap<string, ByteSource>): Folder {
  return {
    pathOf: (name: string): string => sources.get(name)?.name ?? name,
    snapshot: async (): Promise<Snapshot> => snapshotOf(new Listing(sources.keys()), sources),
  };
}

/** A damaged file fails only those who ask for it. */
async function load(path: string, loader: Loader): Promise<ByteSource | FormatError> {
  try {
    return memorySource(path, await loader());
  } catch (error) {
    if (error instanceof FormatError && error.code === "DAMAGED") return error;
    throw error;
  }
}

function snapshotOf(listing: Listing, sources: ReadonlyMap<string, ByteSource | FormatError>): Snapshot {
  return {
    listing,
    get(name: string): ByteSource {
      const source = sources.get(name);
      if (source instanceof FormatError) throw source;
      return source as ByteSource;
    },
    versionOf: (): string => "",
    close(): void {},
  };
}
