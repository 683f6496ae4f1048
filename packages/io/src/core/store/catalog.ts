import { type ScanHints, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import type { FileLayer } from "../format.js";
import type { OpenFile } from "./open-file.js";

export interface OpenLayer {
  readonly file: OpenFile;
  readonly layer: FileLayer;
  readonly nameInFile: string;
}

/** The files of a store, their layers by name, and what their readers had to say. */
export class Catalog {
  /** Each is open, or has the reason why its file could not be opened. */
  readonly layers: Map<string, OpenLayer | { readonly error: unknown }> = new Map();
  readonly warnings: Set<string> = new Set();
  /** The paths on disk that are read but are no open file's, such as a zip's. */
  readonly otherPaths: string[] = [];
  readonly files: Set<OpenFile> = new Set();

  /** Whether some files came out of a zip, which makes the store read-only. */
  hasZip = false;

  readonly warn = (message: string): void => {
    this.warnings.add(message);
  };

  /** One of the listed layers. */
  get(typeName: string): OpenLayer {
    const listed = this.layers.get(typeName);
    if (listed && "file" in listed) return listed;
    throw listed?.error;
  }

  isListed(typeName: string): boolean {
    const listed = this.layers.get(typeName);
    return !(listed && "file" in listed && listed.file.dataset.unlisted?.includes(listed.nameInFile));
  }

  /** Lists a file's layers, in the place of those of its former self. A name that is taken gets the file's before it. */
  add(file: OpenFile, former?: OpenFile): void {
    const before = new Map<string, string>();
    for (const [name, listed] of this.layers)
      if ("file" in listed && listed.file === former) before.set(listed.nameInFile, name);
    for (const layer of file.dataset.layers) {
      const nameInFile = layer.schema.typeName;
      const name = before.get(nameInFile) ?? this.#freeName(nameInFile, file);
      before.delete(nameInFile);
      this.layers.set(name, { file, nameInFile, layer: name === nameInFile ? layer : renamed(layer, name) });
    }
    for (const [name, error] of file.dataset.damaged ?? []) {
      this.warn(error.message);
      this.layers.set(this.#freeName(name, file), { error });
    }
    this.files.add(file);
    if (former) this.remove(former);
  }

  remove(file: OpenFile): void {
    for (const [name, listed] of this.layers) if ("file" in listed && listed.file === file) this.layers.delete(name);
    this.files.delete(file);
    file.close();
  }

  close(): void {
    for (const file of this.files) file.close();
  }

  #freeName(wanted: string, file: OpenFile): string {
    let name = wanted;
    while (this.layers.has(name)) name = `${file.name}:${name}`;
    return name;
  }
}

export function renamed(layer: FileLayer, name: string): FileLayer {
  const schema = new SimpleFeatureTypeBuilder().init(layer.schema).setName(name).buildFeatureType();
  const prefix = `${layer.schema.typeName}.`;
  const { keepsIds, nextNumber, count, bounds, slice, byId, scanBatches } = layer;
  const outer = (id: string): string => (keepsIds ? id : id.replace(prefix, (): string => `${name}.`));
  const rename = (feature: SimpleFeature): SimpleFeature =>
    new SimpleFeature(schema, feature.getAttributes().slice(), outer(feature.id));
  function* renameAll(features: Iterable<SimpleFeature>): Generator<SimpleFeature> {
    for (const feature of features) yield rename(feature);
  }
  function* renameBatches(batches: Iterable<FeatureBatch>): Generator<FeatureBatch> {
    for (const batch of batches) {
      const columns = schema.attributeDescriptors.map((_, index) => () => batch.column(index));
      yield new FeatureBatch(schema, batch.length, columns, (row) => outer(batch.id(row)));
    }
  }
  function find(id: string): SimpleFeature | undefined {
    const feature = byId?.call(layer, keepsIds ? id : prefix + id.slice(name.length + 1));
    return feature && outer(feature.id) === id ? rename(feature) : undefined;
  }
  // A condition may name ids, so the layer is told of none.
  const inner = (hints: ScanHints): ScanHints => ({ ...hints, filter: undefined });
  return {
    ...{ schema, keepsIds, nextNumber, count: count?.bind(layer), bounds: bounds?.bind(layer), byId: byId && find },
    scan: (hints) => renameAll(layer.scan(inner(hints))),
    slice: slice && ((start, end) => renameAll(slice.call(layer, start, end))),
    scanBatches: scanBatches && ((hints) => renameBatches(scanBatches.call(layer, inner(hints)))),
  };
}
