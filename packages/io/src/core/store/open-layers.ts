import { fromGeoJSONFeatures, type GeoJSONFeaturesLike } from "@geo/feature";
import { FormatError } from "../format-error.js";
import { checkWebOptions, WEB_OPTIONS, type WebOptions } from "../remote/options.js";
import { type InputStream, isStream, spoolStream } from "../remote/stream.js";
import { isWebURL } from "../remote/url.js";
import type { AsyncByteSource } from "../storage/byte-source.js";
import type { SpooledFile } from "../storage/spool.js";
import type { DataInput } from "./data-input.js";
import { type Layers, layersOfStore, listLayers, type OpenLayers, withResources } from "./layers.js";
import { openRanges, openSpooled } from "./open-bytes.js";
import { openDataStore } from "./open-data-store.js";
import { checkOpenOptions, type OpenOptions } from "./open-options.js";

/**
 * What `readFeatures` reads: whatever `openDataStore` opens, an http(s) URL, a Response, a stream, one that has been
 * spooled, a GeoJSON object, or a file that is fetched in ranges.
 */
export type FeatureInput = DataInput | Response | InputStream | SpooledFile | GeoJSONFeaturesLike | AsyncByteSource;

/** How to open an input of any kind. */
export interface InputOptions extends OpenOptions, WebOptions {}

const PIECE_SIZE = 1 << 23;

/** Like `readFeatures`, for one who has yet to choose among the layers, or wants them all. */
export async function openLayers(input: FeatureInput, given: InputOptions = {}): Promise<Layers> {
  checkOpenOptions(given, WEB_OPTIONS);
  checkWebOptions(given);
  given.signal?.throwIfAborted();
  if (isWebURL(input)) return (await import("../remote/open-url.js")).openURL(input as string | URL, given);
  const { headers, timeout, retries, ranges = true, ...options } = given;
  if (isResponse(input)) return (await import("../remote/open-url.js")).openResponse(input, options);
  // A wrong guess would have it read again.
  if (isStream(input)) return openStream(input, undefined, { ...options, guess: undefined });
  if (isSpooled(input)) return withResources(await openAlone(input, options));
  if (isGeoJSON(input)) {
    const source = fromGeoJSONFeatures(input, { crs: options.crs, inferDates: options.inferDates });
    const about = { format: "geojson", warnings: source.warnings };
    return withResources(listLayers([source], [source.getSchema().typeName], about));
  }
  if (isAsyncBytes(input)) {
    const layers = ranges ? await openRanges(input, input.name, options) : undefined;
    return layers ? withResources(layers) : openStream(piecesOf(input, options.signal), input.name, options);
  }
  return withResources(layersOfStore(await openDataStore(input, options)));
}

async function openStream(stream: InputStream, name: string | undefined, options: OpenOptions): Promise<Layers> {
  const file = await spoolStream(stream, { name, signal: options.signal, onProgress: options.onProgress });
  try {
    return withResources(await openAlone(file, options), file);
  } catch (error) {
    file.close();
    throw error;
  }
}

function openAlone(file: SpooledFile, options: OpenOptions): Promise<OpenLayers> {
  return openSpooled(new Map([[file.source.name, file]]), options);
}

async function* piecesOf(file: AsyncByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array, void> {
  for (let position = 0; position < file.size; position += PIECE_SIZE) {
    const length = Math.min(PIECE_SIZE, file.size - position);
    const bytes = await file.fetch(position, length, signal);
    if (bytes.length < length) throw new FormatError("IO_FAILED", "it is shorter than its size", { file: file.name });
    yield bytes;
  }
}

/** Not by `instanceof`, since Node would load all of its fetch to answer that. */
function isResponse(input: unknown): input is Response {
  return (
    typeof (input as Partial<Response> | null | undefined)?.bodyUsed === "boolean" && "status" in (input as object)
  );
}

function isSpooled(input: unknown): input is SpooledFile {
  return typeof (input as Partial<SpooledFile> | null | undefined)?.source?.readInto === "function";
}

function isGeoJSON(input: FeatureInput): input is GeoJSONFeaturesLike {
  const first: unknown = Array.isArray(input) ? input[0] : input;
  return !(first instanceof Blob) && typeof (first as { type?: unknown } | null | undefined)?.type === "string";
}

function isAsyncBytes(input: FeatureInput): input is AsyncByteSource {
  return typeof (input as Partial<AsyncByteSource> | null | undefined)?.fetch === "function";
}
