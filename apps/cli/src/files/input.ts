import type { AsyncFeatureSource } from "@geo/feature";
import { type Guess, inOnePass, type Layers, type OpenOptions, openLayers } from "@geo/io";
import { GeoError } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import { readCRS } from "../crs/read-crs.js";
import { type InputFlags, readOptions } from "../flags/reading.js";
import { webOptionsFor } from "../flags/web.js";
import { type FlagNames, naming, withFlags } from "../terminal/failure.js";
import { warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { isDatabaseURL } from "./database-url.js";
import { readIfPiped } from "./piped.js";

const INPUT_FLAGS: FlagNames = { crs: "--from-crs", format: "--from-format", layer: "--layer" };

/** Opens an input. `renamed` has the flags that this command spells in its own way. */
export type Opener = (path: string, flags: InputFlags, renamed?: FlagNames) => Promise<Input>;

/** An open file or database, with the flags that say how to read it. */
export class Input {
  readonly #path: string;
  readonly #layers: Layers;
  readonly #layer: string | undefined;
  readonly #names: FlagNames;
  #warned = 0;

  private constructor(path: string, layers: Layers, layer: string | undefined, names: FlagNames) {
    this.#path = path;
    this.#layers = layers;
    this.#layer = layer;
    this.#names = names;
  }

  static readonly open: Opener = async (path, flags, renamed) => {
    const input = await Input.#open(path, flags, renamed);
    input.#warn();
    return input;
  };

  /**
   * For work that reads its inputs once through, and that can be done again: a large CSV is then not surveyed first.
   * The inputs that it opens are closed, and their warnings shown, when it ends.
   */
  static async inOnePass<T>(work: (open: Opener) => Promise<T>): Promise<T> {
    const inputs: Input[] = [];
    try {
      return await inOnePass((guess) => {
        // What was said under a wrong guess does not hold.
        for (const input of inputs.splice(0)) input.#layers.close();
        return work(async (path, flags, renamed) => {
          const input = await Input.#open(path, flags, renamed, guess);
          inputs.push(input);
          return input;
        });
      });
    } finally {
      for (const input of inputs) input.close();
    }
  }

  static async #open(path: string, flags: InputFlags, renamed: FlagNames = {}, guess?: Guess): Promise<Input> {
    const names = { ...INPUT_FLAGS, ...renamed };
    const options = { ...readOptions(flags), crs: readCRS(flags.fromCrs), format: flags.fromFormat, guess };
    const onProgress = progressBar(`Reading ${path}`, "byte");
    const data = await readIfPiped(path, { onProgress });
    const open = (more: OpenOptions): Promise<Layers> =>
      naming(names, async () =>
        isDatabaseURL(path)
          ? (await import("./table-input.js")).openTables(path, flags.layer, { ...options, ...more })
          : openLayers(data, { ...options, ...webOptionsFor(path), onProgress, ...more }),
      );
    const layers = flags.fromCells
      ? await (await import("./cell-layers.js")).openCellLayers((more) => open({ ...more, guess: undefined }), flags)
      : await open({});
    return new Input(path, layers, flags.layer, names);
  }

  static async use<T>(path: string, flags: InputFlags, work: (input: Input) => T | Promise<T>): Promise<T> {
    const input = await Input.open(path, flags);
    try {
      return await naming(INPUT_FLAGS, () => work(input));
    } finally {
      input.close();
    }
  }

  get files(): readonly string[] {
    return this.#layers.files;
  }

  get format(): string {
    return this.#layers.getFormat(this.#layer);
  }

  /** The layer that was asked for, or else all of them. */
  layers(): AsyncFeatureSource[] {
    return this.layerReaders().map((read) => read());
  }

  /** The same, for one who goes on past a layer that is damaged. */
  layerReaders(): (() => AsyncFeatureSource)[] {
    const { names } = this.#layers;
    if (this.#layer !== undefined && this.#has(this.#layer)) return [() => this.#layers.read(this.#layer)];
    if (names.length === 0) throw new GeoError("UNKNOWN_TYPE", `${this.#path} has no layers`);
    if (this.#layer !== undefined) {
      throw new GeoError(
        "UNKNOWN_TYPE",
        `${this.#path} has no layer "${this.#layer}"; it has ${listNames(names, this.#layer)}`,
      );
    }
    return names.map((name) => () => this.#layers.read(name));
  }

  /** The layer that was asked for, or else the only one. */
  features(): AsyncFeatureSource {
    const readers = this.layerReaders();
    if (readers.length === 1) return readers[0]();
    const names = listNames(this.#layers.names);
    throw new GeoError("AMBIGUOUS", `${this.#path} has the layers ${names}; choose one with ${this.#names.layer}`);
  }

  close(): void {
    this.#warn();
    this.#layers.close();
  }

  /** A program's own tables, such as QGIS's styles, are not listed but can be asked for. */
  #has(layer: string): boolean {
    try {
      return this.#layers.read(layer) !== undefined;
    } catch (error) {
      if (error instanceof GeoError && error.code === "UNKNOWN_LAYER") return false;
      throw error;
    }
  }

  #warn(): void {
    const { warnings } = this.#layers;
    for (const warning of warnings.slice(this.#warned)) warn(withFlags(warning, this.#names));
    this.#warned = warnings.length;
  }
}
