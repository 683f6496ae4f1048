import type {
  AsyncFeatureContent,
  FeatureContent,
  SimpleFeature,
  SimpleFeatureCollection,
  SimpleFeatureType,
  TaskOptions,
} from "@geo/feature";
import type { BatchContent, FeatureBatch } from "@geo/feature/batch";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import type { ByteSink } from "./storage/byte-sink.js";
import type { AsyncByteSource, ByteSource } from "./storage/byte-source.js";
import type { Guess } from "./store/one-pass.js";

/**
 * A reader and a writer, either of which may be absent. They see only abstract files, so they run unchanged on paths,
 * zip entries, Blobs and bytes. `Read` and `Write` are the format's own options.
 */
export interface Format<Read = unknown, Write = unknown> {
  open?(input: FormatInput, options: Read & ReadContext): Promise<Dataset>;
  /**
   * Opens a file whose bytes must be waited for, to fetch only some. Without this, or if it gives undefined, the file
   * is fetched whole for `open`.
   */
  openAsync?(input: AsyncFormatInput, options: Read & ReadContext): Promise<AsyncDataset | undefined>;
  /**
   * Starts a layer. The core then hands every one of `features` to the writer, pacing and cancelling the work, so a
   * writer needs only their schema. It may look at them first if it must, but they can be costly to compute twice.
   */
  createWriter?(
    output: FormatOutput,
    features: SimpleFeatureCollection,
    options: Write & TaskOptions,
  ): FormatWriter | BatchWriter | Promise<FormatWriter | BatchWriter>;
  /**
   * Whether the writer takes nothing but the schema from `features`. Those of an asynchronous source then flow straight
   * to it, where otherwise they go to a temporary file first.
   */
  isOnePass?(schema: SimpleFeatureType, options: Write): boolean;
  /** For formats of several layers: writes `output.existing` without the layer `output.layerName`. */
  removeLayer?(output: FormatOutput): Promise<void>;
}

/** The options that every reader gets. */
export interface ReadContext extends TaskOptions {
  readonly encoding?: string;
  /** The caller's CRS, x first. The reader puts it in its schemas instead of the file's, which it need not parse. */
  readonly crs?: CoordinateReferenceSystem;
  /** Leave to guess, from its first rows, what would take a pass over the file. */
  readonly guess?: Guess;
}

/** A file to read, with its companions. */
export interface FormatInput {
  readonly file: ByteSource;
  /** The file's name without folder or extension, which names its layer unless the format has names of its own. */
  readonly baseName: string;
  /** In lower case, with the dot. */
  readonly extension: string;
  /** The file of the same base name with one of the format's sidecar extensions, such as ".prj", in any case. */
  sibling(extension: string): ByteSource | undefined;
  /** Has another format open the file, whose content turns out to be that one's, as TopoJSON's in a `.json` is. */
  openAs(format: string): Promise<Dataset>;
  /** Adds a line to the store's warnings, now or during a scan. Repeats are dropped. */
  warn(message: string): void;
}

/** A file whose bytes must be waited for. */
export interface AsyncFormatInput extends Pick<FormatInput, "baseName" | "extension" | "warn"> {
  readonly file: AsyncByteSource;
}

/** Such a file, open. */
export interface AsyncDataset {
  readonly layers: readonly AsyncFeatureContent[];
  close?(): void;
}

/** An open file. The core closes the byte sources. */
export interface Dataset {
  readonly layers: readonly (FileLayer | BatchLayer)[];
  /** The names of layers that a program added for itself, such as styles. They are opened only by name. */
  readonly unlisted?: readonly string[];
  /** The layers that could not be opened, by name, each with the reason. Using one throws that. */
  readonly damaged?: ReadonlyMap<string, Error>;
  /** Write options that keep the file's dialect (a delimiter, an index) when a store rewrites it. */
  readonly writeOptions?: object;
  /** For a file that its extension's writer must not replace, such as TopoJSON in a `.json`. */
  readonly isReadOnly?: boolean;
  /** What a rewrite would lose, such as "its memo fields". A store then refuses to commit edits. */
  readonly wouldLose?: string;
  /** Read options that replace the caller's once a store has rewritten the file, such as a header's line. */
  readonly reopenOptions?: object;
  /** Is shown the file with all of a commit's changes made, and throws if they do not agree with each other. */
  checkEdit?(edited: ByteSource): Promise<void>;
  close?(): void;
}

/** A layer. Unless it says otherwise, its features are numbered by position, anew after each commit. */
export interface FileLayer extends FeatureContent {
  /** Whether the file stores the ids that features come with. */
  readonly keepsIds?: boolean;
  /** For a layer that numbers its features and never renumbers them: the number that the next one gets. */
  readonly nextNumber?: number;
}

/** A layer that gives batches instead of features. */
export interface BatchLayer extends BatchContent, Pick<FileLayer, "keepsIds" | "nextNumber"> {}

/** Nothing written here is seen by anyone until the core commits all of it. Sidecars not written are removed. */
export interface FormatOutput {
  /** What messages call the file. */
  readonly name: string;
  /** The file's name without folder or extension. */
  readonly baseName: string;
  /** In lower case, with the dot. */
  readonly extension: string;
  /** The caller's `layer` option, else the features' type name. */
  readonly layerName: string;
  readonly file: ByteSink;
  /** For formats of several layers: the file as it was, whose other layers the writer carries over. */
  readonly existing?: ByteSource;
  /** Makes a sidecar that the format's line in the table lists. On a stream it is dropped, with a warning. */
  sibling(extension: string): ByteSink;
  /** A temporary file, to spool to and read back with `toSource()`. */
  scratch(): ByteSink;
  /** Says what could not be written faithfully. Repeats are dropped; count and warn once in `finish`. */
  warn(message: string): void;
}

/** Writes one layer, a feature at a time. */
export interface FormatWriter {
  write(feature: SimpleFeature): void;
  /** Completes the file. Long work here gives way to the event loop, with a pacer on the options' signal. */
  finish(): void | Promise<void>;
  /** Frees what is not garbage collected. Always called last, also after a failure. */
  close?(): void;
}

/** Writes one layer, a batch at a time. No batch is empty. */
export interface BatchWriter extends Omit<FormatWriter, "write"> {
  writeBatch(batch: FeatureBatch): void;
  /** Whether it keeps none of a batch's arrays after that call, so that a reader may fill them again. */
  readonly borrows?: boolean;
}
