import { AsyncFeatureSource, DataError, type SourceResources } from "@geo/feature";
import { listNames } from "@geo/referencing/internal";
import type { FileDataStore } from "./open-data-store.js";

/** The layers of an input, open for reading. Their sources share its warnings, and closing one closes all. */
export interface Layers extends SourceResources {
  readonly names: readonly string[];
  /** The paths of the files on disk that it reads, sidecars included. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
  /** With one layer, its name may be left out. */
  read(layer?: string): AsyncFeatureSource;
  /** The name in `listFormats()` of a layer's format. */
  getFormat(layer?: string): string;
  close(): void;
}

type Content = ConstructorParameters<typeof AsyncFeatureSource>[0];

/** What layers hold besides their own, to be freed with them. */
export interface Resources {
  readonly warnings?: readonly string[];
  close?(): void;
}

/** Layers, before anything else has been made to live as long as they do. */
export interface OpenLayers extends Omit<Layers, "read"> {
  contentOf(layer?: string): Content;
}

export function withResources(layers: OpenLayers, resources: Resources = {}): Layers {
  const result: Layers = {
    names: layers.names,
    files: layers.files,
    get warnings(): readonly string[] {
      return [...(resources.warnings ?? []), ...layers.warnings];
    },
    read: (layer) => new AsyncFeatureSource(layers.contentOf(layer), result),
    getFormat: layers.getFormat,
    close(): void {
      layers.close();
      resources.close?.();
    },
  };
  return result;
}

export function layersOfStore(store: FileDataStore): OpenLayers {
  return {
    names: store.getTypeNames(),
    files: store.files,
    get warnings(): readonly string[] {
      return store.warnings;
    },
    contentOf: (layer) => store.getFeatureSource(layer),
    getFormat: (layer) => store.getFormat(layer),
    close: () => store.close(),
  };
}

export function listLayers(
  contents: readonly Content[],
  names: readonly string[],
  { format, warnings = [], close = () => {} }: Resources & { readonly format: string },
): OpenLayers {
  function contentOf(layer?: string): Content {
    const content = contents[layer === undefined && names.length === 1 ? 0 : names.indexOf(layer ?? "")];
    if (content) return content;
    const problem = layer === undefined ? "Say which layer is meant" : `There is no layer "${layer}"`;
    throw new DataError("UNKNOWN_LAYER", `${problem}; the input has ${listNames(names, layer)}`);
  }
  return { names, files: [], warnings, contentOf, getFormat: () => format, close };
}
