import { GeoError } from "@geo/referencing";
import { chooseFormat, namedFormat, sniffFormat, tableFormat, zippedFormat } from "../choose-format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import { withUnpacked } from "../gzip/unpack.js";
import { formatOf, formatTable } from "../registry.js";
import type { ByteSource } from "../storage/byte-source.js";
import { baseNameOf, extensionOf, isGzipName, type Listing, stemOf } from "../storage/file-names.js";
import type { Folder } from "../storage/folder.js";
import type { Catalog } from "./catalog.js";
import { openFile } from "./open-file.js";
import type { OpenOptions } from "./open-options.js";
import { describeLostShapes, describeOrphan, ownerOf } from "./sidecars.js";

/** The debris of file managers: hidden files, and the resource forks that macOS puts in a zip. */
const DEBRIS = /(^|\/)(\.[^./]|__MACOSX\/)/;
/** Extensions that much else has besides features. */
const DOUBTFUL: readonly string[] = [".json", ".jsonl", ".ndjson", ".properties"];

/** Opens one file, or the main file whose sidecar it is. Gives that file's name, or undefined if there is none. */
export async function discoverFile(
  catalog: Catalog,
  folder: Folder,
  given: string,
  options: OpenOptions,
): Promise<string | undefined> {
  const named = options.format === undefined ? undefined : namedFormat(options.format, "read", folder.pathOf(given));
  const mainOf = (listing: Listing): string => (named ? undefined : ownerOf(given, listing)) ?? given;
  let snapshot = await folder.snapshot((listing: Listing): string[] => {
    const main = mainOf(listing);
    return listing.names.includes(given)
      ? listing.setOf(main, (named ?? formatOf(main) ?? tableFormat(main))?.sidecars ?? [])
      : [];
  }, options);
  if (!snapshot.listing.names.includes(given)) return undefined;
  const name = mainOf(snapshot.listing);
  try {
    const orphan = named ? undefined : describeOrphan(name, snapshot.listing);
    if (orphan) throw new FormatError("UNKNOWN_FORMAT", orphan, { file: folder.pathOf(name) });
    if (!named) warnOfLostShapes(catalog, folder, name, snapshot.listing);
    snapshot = await withUnpacked(snapshot, name, options);
    const source = snapshot.get(name);
    const isZip = sniffFormat(source)?.name === "zip";
    let entry = chooseFormat(
      source.name,
      isZip ? await zippedFormat(source, named ?? formatOf(name)) : options.format,
      "read",
      source,
    );
    if (entry.name === "zip") {
      catalog.otherPaths.push(source.name);
      await discoverZip(catalog, source, {
        ...options,
        format: named === undefined || named.name === "zip" ? undefined : named.name,
      });
      snapshot.close();
      return name;
    }
    // A file that was known by its first bytes was opened without sidecars.
    if (!named && entry.name !== (formatOf(name) ?? tableFormat(name))?.name) entry = { ...entry, sidecars: [] };
    catalog.add(await openFile(snapshot, { name, entry, baseName: baseNameOf(name), options }, catalog.warn));
    return name;
  } catch (error) {
    snapshot.close();
    throw error;
  }
}

/** Opens every file of a known format. One that fails keeps its layer's name, so that using the layer tells why. */
export async function discoverFolder(
  catalog: Catalog,
  folder: Folder,
  options: OpenOptions,
  opensZips: boolean,
): Promise<void> {
  const only = options.format === undefined ? undefined : namedFormat(options.format, "read").name;
  function mainFiles(listing: Listing): [string, KnownFormat][] {
    const known = listing.names.flatMap((name: string): [string, KnownFormat][] => {
      const entry = DEBRIS.test(name) ? undefined : formatOf(name);
      const isWanted = entry?.name === "zip" ? opensZips : entry?.canRead && entry.name === (only ?? entry.name);
      return entry && isWanted && ownerOf(name, listing) === undefined ? [[name, entry]] : [];
    });
    // Beside other files, gzipped ones are mostly their archives. In a zip, they would multiply its limit.
    const plain = known.filter(([name]) => !isGzipName(name));
    return plain.length > 0 || catalog.hasZip ? plain : known;
  }
  const snapshot = await folder.snapshot(
    (listing: Listing): string[] =>
      mainFiles(listing).flatMap(([name, { sidecars }]: [string, KnownFormat]): string[] =>
        listing.setOf(name, sidecars),
      ),
    options,
  );
  const files = mainFiles(snapshot.listing);
  const baseNames = nameLayers(files.map(([name]: [string, KnownFormat]): string => name));
  const errors: GeoError[] = [];
  try {
    for (const [i, [name, entry]] of files.entries()) {
      try {
        if (only === undefined) warnOfLostShapes(catalog, folder, name, snapshot.listing);
        if (entry.name === "zip") await discoverZip(catalog, snapshot.get(name), options);
        else catalog.add(await openFile(snapshot, { name, entry, baseName: baseNames[i], options }, catalog.warn));
      } catch (error) {
        if (!(error instanceof GeoError)) throw error;
        snapshot.close(snapshot.listing.setOf(name, entry.sidecars));
        catalog.warn(error.message);
        catalog.otherPaths.push(folder.pathOf(name));
        if (DOUBTFUL.includes(extensionOf(name)) || error.code === "NOT_A_FILE") continue;
        if (!catalog.layers.has(baseNames[i])) catalog.layers.set(baseNames[i], { error });
        errors.push(error);
      }
    }
    if (errors.length > 0 && catalog.files.size === 0) throw errors[0];
    if (files.length === 0) warnOfOrphan(catalog, folder, snapshot.listing);
  } catch (error) {
    snapshot.close();
    throw error;
  }
}

function warnOfLostShapes(catalog: Catalog, folder: Folder, name: string, listing: Listing): void {
  const problem = describeLostShapes(name, listing);
  if (problem) catalog.warn(`${folder.pathOf(name)}: ${problem}`);
}

function warnOfOrphan(catalog: Catalog, folder: Folder, listing: Listing): void {
  const name = listing.names.find((each) => !DEBRIS.test(each) && describeOrphan(each, listing));
  if (name !== undefined) catalog.warn(`${folder.pathOf(name)}: ${describeOrphan(name, listing)}`);
}

export function nothingToRead(file: string | undefined, warnings: Iterable<string>): FormatError {
  const extensions = formatTable().flatMap(({ name, canRead, extensions: [usual] }: KnownFormat): string[] =>
    canRead && name !== "zip" ? [usual] : [],
  );
  const reasons = [...warnings];
  const problem = `no file of features was found${reasons.length > 0 ? `; ${reasons.join("; ")}` : ` (${extensions.join(", ")})`}`;
  return new FormatError("UNKNOWN_FORMAT", problem, { file });
}

async function discoverZip(catalog: Catalog, zip: ByteSource, options: OpenOptions): Promise<void> {
  const { openZip } = await import("../zip/zip-folder.js");
  const before = catalog.files.size;
  catalog.hasZip = true;
  await discoverFolder(catalog, await openZip(zip, options), options, false);
  if (catalog.files.size === before) throw nothingToRead(zip.name, catalog.warnings);
}

/** Each file's base name; where two share one, with its folder, and if need be with its extension. */
function nameLayers(files: readonly string[]): string[] {
  let names = files.map(baseNameOf);
  for (const fuller of [files.map(stemOf), files]) {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    names = names.map((name: string, i: number): string => (counts.get(name) === 1 ? name : fuller[i]));
  }
  return names;
}
