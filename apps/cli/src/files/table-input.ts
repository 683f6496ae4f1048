import { type AsyncFeatureSource, DataError } from "@geo/feature";
import type { Layers, OpenOptions } from "@geo/io";
import { openDataStore } from "@geo/postgis";
import { GeoError } from "@geo/referencing";
import { webOptionsFor } from "../flags/web.js";
import { UsageError } from "../terminal/failure.js";

/** The table that a URL or a flag names, or else all those with a geometry. */
export async function openTables(
  url: string,
  layer: string | undefined,
  { crs, textColumns }: OpenOptions,
): Promise<Layers> {
  const store = await openDataStore(url, { crs, textColumns, timeout: webOptionsFor(url).timeout });
  const sources = new Map<string, AsyncFeatureSource>();
  const skipped: string[] = [];
  try {
    const isNamed = /[?&]table=[^&]/.test(url);
    const names = layer === undefined || isNamed ? await store.getTypeNames() : [layer];
    if (layer !== undefined && names[0] !== layer)
      throw new UsageError(`the "layer" option names ${layer}, but the URL names the table ${names[0]}`);
    for (const name of names) {
      try {
        sources.set(name, await store.getFeatureSource(name));
      } catch (error) {
        if (names.length === 1 || !(error instanceof GeoError) || error.code.startsWith("CONNECTION")) throw error;
        skipped.push(`${error.message}; it is left out`);
      }
    }
    // The one that is left must not pass for the only table.
    if (names.length > 1 && sources.size < 2 && skipped.length > 0)
      throw new DataError("UNKNOWN_LAYER", `${url}: name a table with ?table=; ${skipped[0]}`);
  } catch (error) {
    await store.close();
    throw error;
  }
  return {
    names: [...sources.keys()],
    files: [],
    get warnings(): string[] {
      return [...skipped, ...store.warnings];
    },
    read(name = [...sources.keys()][0]): AsyncFeatureSource {
      const source = sources.get(name);
      if (source) return source;
      throw new DataError("UNKNOWN_LAYER", `${url} has no table ${name}`);
    },
    getFormat: () => "postgis",
    close: () => void store.close(),
  };
}
