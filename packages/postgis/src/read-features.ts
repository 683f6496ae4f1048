import type { AsyncFeatureSource } from "@geo/feature";
import { parseAddress } from "./connection/address.js";
import { openDataStore, tableOf } from "./data-store.js";
import { checkOptions, type ReadOptions } from "./options.js";

/**
 * Opens one table or view for reading. Close the source when you have done with it.
 *
 * @example
 * await using towns = await readFeatures("postgresql://localhost/gis?table=towns");
 * for await (const town of towns.getFeatures("pop > 1000")) console.log(town.id);
 */
export async function readFeatures(url: string | URL, options: ReadOptions = {}): Promise<AsyncFeatureSource> {
  checkOptions(options, ["layer", "crs", "textColumns", "timeout"]);
  const { layer, ...rest } = options;
  const name = tableOf(parseAddress(url), layer);
  const store = await openDataStore(url, rest);
  try {
    return await store.getFeatureSource(name, { signal: options.signal });
  } catch (error) {
    await store.close();
    throw error;
  }
}
