import {
  type AnyFeatures,
  type AsyncFeatureSource,
  LazyFeatureCollection,
  type Scratch,
  type SimpleFeatureCollection,
  toAsyncSource,
} from "@geo/feature";
import { reprojectAhead, spoolFeatures } from "@geo/feature/internal";
import type { Format, FormatOutput } from "../format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import type { ByteTarget } from "../storage/byte-sink.js";
import { withIdAttribute } from "./feature-ids.js";
import { placeFeatures } from "./place-features.js";
import type { WriteOptions } from "./write-options.js";

interface Outlet {
  readonly entry: KnownFormat;
  readonly name: string;
  readonly path: string;
  create(name: string, role: "scratch"): ByteTarget;
}

/** The features as the file is to have them. */
export interface Supply {
  /** For the writer to look at. */
  readonly features: SimpleFeatureCollection;
  /** The same, to be handed to it. */
  readonly rows: AsyncFeatureSource;
  readonly settings: WriteOptions;
  /** Gives the warnings about placing them, once they have been read. */
  report(output: FormatOutput): void;
  close(): void;
}

export function sourceToWrite(input: AnyFeatures): AsyncFeatureSource {
  if (typeof input === "object" && input !== null && ("getFeatures" in input || "schema" in input)) {
    return toAsyncSource(input);
  }
  throw new FormatError("INVALID_OPTION", "what is written must be a feature collection or a feature source");
}

/** An asynchronous source goes to a temporary file first, unless nothing has to look at it before it is written. */
export async function supply(
  source: AsyncFeatureSource,
  format: Format<object, object>,
  to: Outlet,
  options: WriteOptions,
): Promise<Supply> {
  function prepare(given: SimpleFeatureCollection, close: () => void = () => {}): Supply {
    const { features: placed, keepCRS, report } = placeFeatures(given, to.entry, options);
    const features = options.idAttribute === undefined ? placed : withIdAttribute(placed, options.idAttribute, to.path);
    return {
      features,
      rows: reprojectAhead(features, options.threads),
      settings: { ...options, keepCRS },
      report,
      close,
    };
  }
  const isSorted = options.sort !== undefined && source.schema.geometryDescriptor !== undefined;
  if (source.synchronous && !isSorted) return prepare(source.synchronous);

  const schemaOnly = new LazyFeatureCollection(source.schema, () => []);
  const trial = prepare(schemaOnly);
  if (!isSorted && trial.features === schemaOnly && format.isOnePass?.(source.schema, trial.settings))
    return { ...trial, rows: source };
  const { signal, onProgress } = options;
  let target: ByteTarget | undefined;
  function createScratch(): Scratch {
    target ??= to.create(to.name, "scratch");
    return scratchOn(target);
  }
  const spooled = await spoolFeatures(source, createScratch, {
    signal,
    onProgress: ({ done }) => onProgress?.({ done: 0, scanned: done }),
  });
  if (!isSorted) return prepare(spooled.features, spooled.close);
  const { sortAlongCurve } = await import("./hilbert-sort.js");
  return prepare(await sortAlongCurve(spooled.features, createScratch, options), spooled.close);
}

/** It begins where the target ends. The destination deletes its own temporary files. */
function scratchOn(target: ByteTarget): Scratch {
  const start = target.toSource().size;
  let size = start;
  return {
    append(bytes: Uint8Array): void {
      target.write(bytes, size);
      size += bytes.length;
    },
    read: (position, length) => target.toSource().read(start + position, length),
    close(): void {},
  };
}
