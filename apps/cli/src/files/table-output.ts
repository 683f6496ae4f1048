import { type AnyFeatures, DataError, type TaskOptions, toAsyncSource } from "@geo/feature";
import type { WriteOptions, WriteResult } from "@geo/io";
import { openDataStore, writeFeatures } from "@geo/postgis";
import { GeoError } from "@geo/referencing";
import { webOptionsFor } from "../flags/web.js";
import type { WriteFlags } from "../flags/writing.js";
import { UsageError } from "../terminal/failure.js";
import { warn } from "../terminal/messages.js";

/** Refuses, before any long work, a database that is out of reach, or a table that exists and is to stay as it is. */
export async function checkTable(url: string, { toLayer, overwrite, append }: WriteFlags): Promise<void> {
  const store = await openDataStore(url, { timeout: webOptionsFor(url).timeout });
  try {
    const [name] = /[?&]table=[^&]/.test(url) ? await store.getTypeNames() : [toLayer];
    if (name === undefined) throw new UsageError(`name the table to write, with ?table=name in the URL`);
    if (overwrite || append) return;
    const exists = await store.getFeatureSource(name).then(
      () => true,
      // Whatever else is wrong, the write will say.
      (error: unknown) => (error instanceof GeoError ? false : Promise.reject(error)),
    );
    if (exists)
      throw new DataError("LAYER_EXISTS", `${url}: the table exists; --overwrite replaces it, and --append adds to it`);
  } finally {
    await store.close();
  }
}

/** Takes the options of a file, and does what a table can of them. */
export async function writeTable(
  features: AnyFeatures,
  url: string,
  flags: WriteFlags,
  options: WriteOptions & TaskOptions,
): Promise<WriteResult> {
  const { reprojectTo = options.preferredCRS, reprojection, makeValid, sort, signal, onProgress } = options;
  const { toLayer: layer, overwrite, append, idAttribute, spatialIndex } = flags;
  if (options.metadata) throw new UsageError("--partial writes a .parquet file, not a table");
  if (sort) warn(`--sort ${sort} does nothing for PostGIS, where a box uses the table's index`);
  const settings = {
    layer,
    overwrite,
    append,
    idAttribute,
    spatialIndex,
    signal,
    onProgress,
    timeout: webOptionsFor(url).timeout,
  };
  if (!makeValid) return writeFeatures(features, url, { ...settings, reprojectTo, reprojection });

  const { reshapeFeatures } = await import("@geo/analysis");
  const problems = new Set<string>();
  const onWarning = (problem: string): void => void problems.add(`${url}: ${problem}`);
  let valid = await reshapeFeatures(toAsyncSource(features), { makeValid, onWarning });
  if (reprojectTo !== undefined) {
    // Moving the vertices can make a valid shape invalid again.
    const moved = valid.getFeatures({ reprojectTo, reprojection: { ...reprojection, onWarning } });
    valid = await reshapeFeatures(moved, { makeValid, onWarning });
  }
  const { count, warnings } = await writeFeatures(valid, url, settings);
  return { count, warnings: [...problems, ...warnings] };
}
