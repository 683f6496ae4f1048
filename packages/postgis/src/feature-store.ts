import {
  type AnyFeatures,
  AsyncFeatureSource,
  type FilterLike,
  type Modification,
  type SourceResources,
  type TaskOptions,
  toFilter,
} from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import { checkOptions, type WriteResult } from "./options.js";
import { TableContent } from "./query/table-content.js";
import type { Table } from "./table/table.js";
import { appendRows } from "./write/append.js";
import { Editor } from "./write/edit.js";
import { load, sourceToWrite } from "./write/load.js";
import { requireTable } from "./write/replace.js";

/** A table or a view, as a source that can be changed too. Each change is one transaction. */
export interface PostGISFeatureStore extends AsyncFeatureSource {
  /** Copies features in, matching attributes by name. An attribute or a value that does not fit is an error. */
  addFeatures(features: AnyFeatures, options?: TaskOptions): Promise<WriteResult>;
  /** Replaces all the features. The new ones may come from a query of this very source. */
  setFeatures(features: AnyFeatures, options?: TaskOptions): Promise<WriteResult>;
  /** Sets attributes of the features that match, and resolves to their number. */
  modifyFeatures(values: Modification, filter: FilterLike, options?: TaskOptions): Promise<number>;
  /** Removes the features that match, and resolves to their number. */
  removeFeatures(filter: FilterLike, options?: TaskOptions): Promise<number>;
}

/** @internal Its declaration would lead to pg's types, which users do not have. */
export class TableStore extends AsyncFeatureSource implements PostGISFeatureStore {
  readonly #table: Table;

  constructor(table: Table, resources: SourceResources) {
    super(new TableContent(table), resources);
    this.#table = table;
  }

  addFeatures(features: AnyFeatures, options: TaskOptions = {}): Promise<WriteResult> {
    return this.#load(features, false, options);
  }

  setFeatures(features: AnyFeatures, options: TaskOptions = {}): Promise<WriteResult> {
    return this.#load(features, true, options);
  }

  async modifyFeatures(values: Modification, filter: FilterLike, options: TaskOptions = {}): Promise<number> {
    if (typeof values !== "function") checkKind("values", values, "an object");
    return this.#edit(options, (editor) => editor.modify(values, toFilter(filter), options));
  }

  removeFeatures(filter: FilterLike, options: TaskOptions = {}): Promise<number> {
    return this.#edit(options, (editor) => editor.remove(toFilter(filter), options));
  }

  async #load(features: AnyFeatures, isReplacing: boolean, options: TaskOptions): Promise<WriteResult> {
    const { database, relation, place } = this.#table;
    checkOptions(options, []);
    requireTable(relation, place);
    return load(sourceToWrite(features), database, place, options, (work) => appendRows(work, relation, isReplacing));
  }

  async #edit(options: TaskOptions, work: (editor: Editor) => Promise<number>): Promise<number> {
    const { database, relation, place } = this.#table;
    checkOptions(options, []);
    requireTable(relation, place);
    return database.transact({ kind: "edit", place, signal: options.signal }, (session) =>
      work(new Editor(session, this.#table)),
    );
  }
}
