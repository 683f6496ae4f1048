import type { KnownFormat } from "../format-entry.js";
import { formatOf, formatTable } from "../registry.js";
import { baseNameOf, extensionOf, isGzipName, type Listing } from "../storage/file-names.js";

/** The main file that this one is a sidecar of, as roads.dbf is of roads.shp. */
export function ownerOf(name: string, listing: Listing): string | undefined {
  if (isGzipName(name)) return undefined;
  return formatTable()
    .filter(({ sidecars }: KnownFormat): boolean => sidecars.includes(extensionOf(name)))
    .flatMap(({ extensions }: KnownFormat): readonly string[] => extensions)
    .flatMap((extension: string): string[] => listing.siblingsOf(name, extension))[0];
}

/** What to tell of a file that is nothing without a main file, as a .prj is, and has none. */
export function describeOrphan(name: string, listing: Listing): string | undefined {
  if (formatOf(name) || isGzipName(name) || ownerOf(name, listing)) return undefined;
  const owner = formatTable().find(({ sidecars }) => sidecars.includes(extensionOf(name)));
  if (!owner) return undefined;
  const main = baseNameOf(name) + owner.extensions[0];
  return `it is only a part of a ${owner.title}, and ${main} is missing; open all the parts together`;
}

/** A .dbf is a table in its own right, but beside a .shx or a .prj it is what is left of a shapefile. */
export function describeLostShapes(name: string, listing: Listing): string | undefined {
  if (extensionOf(name) !== ".dbf" || listing.siblingsOf(name, ".shp").length > 0) return undefined;
  const isPart = (extension: string): boolean =>
    listing.siblingsOf(name, extension).some((part) => [undefined, name].includes(ownerOf(part, listing)));
  if (![".shx", ".prj"].some(isPart)) return undefined;
  return `${baseNameOf(name)}.shp is missing, so this is a table without shapes; open all the shapefile's parts together`;
}
