import { statSync } from "node:fs";
import { basename, extname } from "node:path";
import { type AnyFeatures, isGeometryBinding, toAsyncSource } from "@geo/feature";
import {
  FormatError,
  findReplacedFiles,
  listFormats,
  type WriteFileOptions,
  type WriteOptions,
  type WriteResult,
  writeFeatures,
  writeFeaturesToStream,
} from "@geo/io";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import { readCRS } from "../crs/read-crs.js";
import { pictureOptions } from "../flags/picture.js";
import { prepareThreads } from "../flags/threads.js";
import type { WriteFlags } from "../flags/writing.js";
import { type FlagNames, naming, UsageError, withFlags } from "../terminal/failure.js";
import { interruptibly } from "../terminal/interrupt.js";
import { note, warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { isDatabaseURL } from "./database-url.js";
import { warnOfIdleFlags } from "./idle-flags.js";
import { baseNameOf, formatExtensionOf } from "./names.js";

const OUTPUT_FLAGS: FlagNames = { format: "--to-format", layer: "--to-layer", delimiter: "--to-delimiter" };

const POSTGIS = { name: "postgis", title: "PostGIS", hasLayers: false, isLonLat: false };

/** What a command knows of the features that it writes. Flags win over it. */
export interface Contents
  extends Pick<WriteOptions, "reprojection" | "preferredCRS" | "makeValid" | "colorBy" | "outlines" | "keepOrder">,
    Pick<WriteOptions, "sort" | "metadata" | "layers" | "projection" | "extent"> {
  readonly noun: string;
  /** What the closing message calls them, if not so many of the noun. */
  readonly summary?: string;
  /** The flags that this command spells in its own way. */
  readonly flagNames?: FlagNames;
  /** For the progress bar, if it can be known without reading them. */
  readonly total?: () => number;
}

/** A file, a table or standard output, with the flags that say how to write it. */
export class Output {
  /** The CRS that was asked for. */
  readonly crs: CoordinateReferenceSystem | undefined;
  /** Whether its format takes features to WGS 84 unasked. */
  readonly isLonLat: boolean;
  readonly #path: string;
  readonly #flags: WriteFlags;
  readonly #hasLayers: boolean;
  readonly #inputs: string[] = [];

  constructor(path: string, flags: WriteFlags) {
    this.crs = readCRS(flags.toCrs);
    const extension = formatExtensionOf(flags.toFormat ? `a.${flags.toFormat}` : path === "-" ? "a.geojsonl" : path);
    const isTable = isDatabaseURL(path);
    const format = isTable
      ? POSTGIS
      : listFormats().find(({ name, extensions }) => [`.${name}`, ...extensions].includes(extension));
    if (isTable && flags.toFormat) throw new UsageError("a table takes no --to-format");
    if (flags.append && !isTable) throw new UsageError("--append adds to a PostGIS table, and not to a file");
    if (flags.append && flags.overwrite) throw new UsageError("give --append or --overwrite, not both");
    if (format) warnOfIdleFlags(flags, format);
    this.#hasLayers = format?.hasLayers ?? false;
    this.isLonLat = format?.isLonLat ?? false;
    this.#path = path;
    this.#flags = flags;
  }

  /** Refuses, before any long work, to replace one of these inputs, or any file without --overwrite. */
  async check(inputs: readonly string[]): Promise<void> {
    this.#inputs.push(...inputs);
    if (this.#path === "-") return;
    if (isDatabaseURL(this.#path))
      return naming(OUTPUT_FLAGS, async () => (await import("./table-output.js")).checkTable(this.#path, this.#flags));
    const { toFormat: format, overwrite } = this.#flags;
    const replaced = await naming(OUTPUT_FLAGS, () => findReplacedFiles(this.#path, { format }));
    const input = replaced.find((file) => inputs.some((other) => isSameFile(file, other)));
    if (input) throw new FormatError("FILE_EXISTS", "this is an input, so it cannot be the output", { file: input });
    if (replaced.length === 0 || overwrite) return;
    const problem = `the file exists; --overwrite replaces it${this.#hasLayers ? ", with all its layers" : ""}`;
    throw new FormatError("FILE_EXISTS", problem, { file: replaced[0] });
  }

  async write(given: AnyFeatures, { noun, summary, total, flagNames, ...contents }: Contents): Promise<void> {
    const path = this.#path;
    const features = this.#flags.dropGeometry ? withoutGeometry(given) : given;
    const showProgress = progressBar("Writing", noun, total);
    const threads = this.crs && (await prepareThreads());
    const options: WriteOptions = { ...this.#options(contents), threads, onProgress: showProgress };
    const write = (): Promise<WriteResult> =>
      path === "-"
        ? writeFeaturesToStream(features, process.stdout, { ...options, onProgress: undefined })
        : interruptibly(async (signal) =>
            isDatabaseURL(path)
              ? (await import("./table-output.js")).writeTable(features, path, this.#flags, { ...options, signal })
              : writeFeatures(features, path, { ...options, signal, protect: this.#inputs }),
          );
    const { count, warnings } = await naming({ ...OUTPUT_FLAGS, ...flagNames }, write);
    for (const warning of warnings) warn(withFlags(warning, OUTPUT_FLAGS));
    if (path !== "-") note(`Wrote ${summary ?? countOf(count, noun)} to ${path}`);
  }

  #options(contents: Omit<Contents, "noun">): WriteFileOptions {
    const { toFormat, toLayer, toDelimiter, overwrite, precision, spatialIndex, geometryAs } = this.#flags;
    const layer = toLayer ?? (this.#path === "-" ? undefined : layerNameOf(this.#path));
    return {
      ...contents,
      ...{ format: toFormat, layer, overwrite, idAttribute: this.#flags.idAttribute },
      ...{ reprojectTo: this.crs, keepCRS: !this.isLonLat },
      ...{ delimiter: toDelimiter, precision, spatialIndex, geometryAs },
      ...pictureOptions(this.#flags),
    };
  }
}

function withoutGeometry(features: AnyFeatures): AnyFeatures {
  const source = toAsyncSource(features);
  const fields = source.schema.attributeDescriptors.filter(({ binding }) => !isGeometryBinding(binding));
  return source.getFeatures({ properties: fields.map(({ localName }) => localName) });
}

/** "roads" for roads.shp, and for roads.shp.zip or roads.csv.gz. */
function layerNameOf(path: string): string {
  const name = baseNameOf(path);
  const inner = extname(name);
  const isZipped =
    /\.zip$/i.test(path) && listFormats().some(({ extensions }) => extensions.includes(inner.toLowerCase()));
  return isZipped ? basename(name, inner) : name;
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}
