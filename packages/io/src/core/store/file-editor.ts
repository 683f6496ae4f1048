import { DataError, type LayerChange, type Scratch, type SimpleFeatureType, type TaskOptions } from "@geo/feature";
import { chooseFormat } from "../choose-format.js";
import type { FileLayer } from "../format.js";
import { FormatError } from "../format-error.js";
import type { ByteTarget } from "../storage/byte-sink.js";
import type { Listing } from "../storage/file-names.js";
import { baseNameOf } from "../storage/file-names.js";
import type { WritableFolder } from "../storage/folder.js";
import { type Catalog, renamed } from "./catalog.js";
import { type FileChange, featuresAfter, stageChange } from "./file-change.js";
import { type FileSpec, type OpenFile, openFile } from "./open-file.js";
import type { OpenOptions } from "./open-options.js";

/** Another program may begin to write a file the moment that we have saved it; it is given five seconds to finish. */
const BUSY_TRIES = 500;
const BUSY_PAUSE_MS = 10;

/** Makes a store's changes by writing anew the files that they touch, and committing those together. */
export class FileEditor {
  readonly #catalog: Catalog;
  readonly #folder: WritableFolder;
  /** The one file of a store that is not a whole folder. */
  readonly #onlyName: string | undefined;
  readonly #options: OpenOptions;

  constructor(catalog: Catalog, folder: WritableFolder, onlyName: string | undefined, options: OpenOptions) {
    this.#catalog = catalog;
    this.#folder = folder;
    this.#onlyName = onlyName;
    this.#options = options;
  }

  async commit(changes: readonly LayerChange[], options: TaskOptions): Promise<void> {
    const byFile = this.#group(changes);
    const staging = this.#folder.stage(byFile.map(({ spec }: FileChange): string => spec.name));
    try {
      const files = new Map<string, ByteTarget>();
      const removals: string[] = [];
      const warnings: string[] = [];
      for (const change of byFile) {
        const commit = await stageChange(this.#folder, staging, change, options);
        for (const [name, target] of commit.files) files.set(name, target);
        removals.push(...commit.removals);
        warnings.push(...commit.warnings);
      }
      await staging.commit(files, removals, options.signal);
      for (const warning of warnings) this.#catalog.warn(warning);
      // Still under the lock, so what is opened is what was written. The store then changes in one step.
      const reopened: (OpenFile | undefined)[] = [];
      for (const change of byFile)
        reopened.push(files.has(change.spec.name) ? await this.#reopenSaved(change) : undefined);
      for (const [i, { former }] of byFile.entries()) {
        const file = reopened[i];
        if (file) this.#catalog.add(file, former);
        else if (former) this.#catalog.remove(former);
      }
    } finally {
      staging.close();
    }
  }

  createScratch(): Scratch {
    const staging = this.#folder.stage([]);
    const file = staging.create(this.#onlyName ?? "");
    const source = file.toSource();
    return {
      append: (bytes: Uint8Array): void => file.write(bytes, source.size),
      read: (position: number, length: number): Uint8Array => source.read(position, length),
      close: (): void => staging.close(),
    };
  }

  #group(changes: readonly LayerChange[]): FileChange[] {
    const byName = new Map<string, FileChange>();
    for (const change of changes) {
      const listed = change.kind === "create" ? undefined : this.#catalog.get(change.typeName);
      const former = listed?.file ?? (this.#onlyName === undefined ? undefined : [...this.#catalog.files][0]);
      const spec = former ?? this.#newFile(change.typeName);
      if (!listed && former && !former.entry.keepsLayers) {
        const problem = `${former.source.name} holds one layer only; open its folder to add another`;
        throw new DataError("LAYER_EXISTS", problem);
      }
      const group = byName.get(spec.name) ?? { spec, former, layers: [] };
      group.layers.push({ change, nameInFile: listed?.nameInFile ?? change.typeName });
      byName.set(spec.name, group);
    }
    return [...byName.values()];
  }

  #newFile(typeName: string): FileSpec {
    const options = this.#options;
    if (this.#onlyName !== undefined) {
      const entry = chooseFormat(this.#folder.pathOf(this.#onlyName), options.format, "written");
      return { name: this.#onlyName, entry, baseName: baseNameOf(this.#onlyName), options };
    }
    if (/^\.|[/\\:*?"<>|\p{Cc}]/u.test(typeName)) {
      throw new FormatError("CANNOT_HOLD", `the layer's name ${JSON.stringify(typeName)} cannot be that of a file`);
    }
    const entry = chooseFormat(typeName, options.format ?? "shapefile", "written");
    if (entry.name === "zip") throw new FormatError("UNSUPPORTED", "a zip cannot be edited", { file: typeName });
    return { name: typeName + entry.extensions[0], entry, baseName: typeName, options };
  }

  /** The commit is made, so a passing fault must not be taken for its failure. */
  async #reopenSaved(change: FileChange): Promise<OpenFile> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#reopen(change);
      } catch (cause) {
        if (!(cause instanceof FormatError)) throw cause;
        const isBusy = cause.code === "LOCKED";
        const problem = `the changes were saved, but the store must be opened again: ${cause.message}`;
        // LOCKED says that nothing was written, and would have the caller make the same changes twice.
        if (tries >= (isBusy ? BUSY_TRIES : 3))
          throw new FormatError(isBusy ? "IO_FAILED" : cause.code, problem, { cause });
        if (isBusy) await new Promise((resume: (value: unknown) => void): unknown => setTimeout(resume, BUSY_PAUSE_MS));
      }
    }
  }

  async #reopen({ spec, former, layers: [{ change, nameInFile }] }: FileChange): Promise<OpenFile> {
    const { name, entry } = spec;
    // Every writer writes UTF-8, and a commit that is made can no longer be cancelled.
    const settled = { encoding: undefined, signal: undefined, onProgress: undefined };
    const schema = entry.keepsLayers ? undefined : featuresAfter(change)?.schema;
    // A new layer keeps the very CRS that it was asked for with, of which its file may hold less.
    const crs = former ? spec.options.crs : schema?.crs;
    const options = { ...spec.options, crs, ...former?.dataset.reopenOptions, ...settled };
    const baseName = former ? spec.baseName : change.typeName;
    const snapshot = await this.#folder.snapshot(
      (listing: Listing): string[] => listing.setOf(name, entry.sidecars),
      {},
    );
    try {
      const file = await openFile(snapshot, { name, entry, baseName, options }, this.#catalog.warn);
      if (!schema) return file;
      const [first, ...others] = file.dataset.layers;
      // GPX, for one, names its layers itself.
      const layer = entry.hasLayers && first.schema.typeName !== nameInFile ? renamed(first, nameInFile) : first;
      return { ...file, dataset: { ...file.dataset, layers: [withSchemaIfEmpty(layer, schema), ...others] } };
    } catch (error) {
      snapshot.close();
      throw error;
    }
  }
}

/** A format such as GeoJSON shows its schema only in its features, so the store remembers that of an empty layer. */
function withSchemaIfEmpty(layer: FileLayer, schema: SimpleFeatureType): FileLayer {
  const isKept = layer.schema.attributeCount === schema.attributeCount || layer.count?.() !== 0;
  return isKept ? layer : { schema, keepsIds: layer.keepsIds, scan: (): [] => [], count: (): number => 0 };
}
