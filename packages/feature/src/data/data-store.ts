import type { FilterLike } from "../filter/filter.js";
import type { TaskOptions } from "../task.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import type { FeatureReader } from "./feature-reader.js";
import type { SimpleFeatureStore } from "./feature-store.js";
import type { QueryLike } from "./query.js";
import type { FeatureWriter } from "./store/feature-writer.js";
import type { Transaction } from "./store/transaction.js";

/** Named layers of features, in a file or in memory. Where there is only one, its name may be left out. */
export interface DataStore extends Disposable {
  /** Every change to such a store is a `READ_ONLY` error. */
  readonly isReadOnly: boolean;
  getTypeNames(): string[];
  getSchema(typeName?: string): SimpleFeatureType;
  /** Makes an empty layer. Resolves to its type as stored, in which a format may have changed names and bindings. */
  createSchema(schema: SimpleFeatureType, options?: TaskOptions): Promise<SimpleFeatureType>;
  /** Deletes a layer and its features. */
  removeSchema(typeName: string, options?: TaskOptions): Promise<void>;
  /** A new handle on a layer, with no transaction. */
  getFeatureSource(typeName?: string): SimpleFeatureStore;
  /** One pass over the result of a query, whose `typeName` picks the layer. */
  getFeatureReader(query?: QueryLike, transaction?: Transaction): FeatureReader;
  /** A writer that goes through the features that match, and then adds new ones. */
  getFeatureWriter(typeName: string, transaction: Transaction, filter?: FilterLike): FeatureWriter;
  /** A writer that only adds. */
  getFeatureWriterAppend(typeName: string, transaction: Transaction): FeatureWriter;
  /** Drops changes that are not committed, and frees the files. Closing twice does no harm. */
  close(): void;
}
