import {
  DataError,
  ListFeatureCollection,
  type SimpleFeatureType,
  type TaskOptions,
  toAsyncSource,
} from "@geo/feature";
import { SIMPLE_TYPE } from "@geo/feature/internal";
import { checkKind, listNames } from "@geo/referencing/internal";
import { type Address, parseAddress } from "./connection/address.js";
import { Database } from "./connection/database.js";
import { type PostGISFeatureStore, TableStore } from "./feature-store.js";
import { checkOptions, invalidOption, type OpenOptions } from "./options.js";
import { findRelation, listTables } from "./table/catalog.js";
import { parseTableName } from "./table/name.js";
import { describeTable, placeOf, requireRelation } from "./table/table.js";
import { createTable, tableExists } from "./write/create.js";
import { load } from "./write/load.js";
import { dropTable, requireTable } from "./write/replace.js";

/** The tables and views of a database, as layers. A layer's name is `name` or `schema.name`. */
export interface PostGISDataStore extends AsyncDisposable {
  /** What was odd in the tables. Reading them can add to it. */
  readonly warnings: readonly string[];
  /** The URL's `table`, or else those with a geometry. The others can be opened by name too. */
  getTypeNames(options?: TaskOptions): Promise<string[]>;
  /** Where there is only one layer, its name may be left out. Closing the source closes the store. */
  getFeatureSource(typeName?: string, options?: TaskOptions): Promise<PostGISFeatureStore>;
  /** Makes an empty table. Resolves to its type as stored. */
  createSchema(schema: SimpleFeatureType, options?: TaskOptions): Promise<SimpleFeatureType>;
  /** Drops a table, unless a view or a foreign key depends on it. */
  removeSchema(typeName: string, options?: TaskOptions): Promise<void>;
  /** Ends its connections, and undoes the changes that are under way. Closing twice does no harm. */
  close(): Promise<void>;
}

/**
 * Connects to a database. What the URL leaves out comes from PGHOST, PGPASSWORD and the other variables of libpq.
 *
 * @example
 * await using store = await openDataStore("postgresql://localhost/gis");
 * await (await store.getFeatureSource("roads")).removeFeatures("lanes = 0");
 */
export async function openDataStore(url: string | URL, options: OpenOptions = {}): Promise<PostGISDataStore> {
  checkOptions(options, ["crs", "textColumns", "timeout"]);
  const address = parseAddress(url);
  return new Store(await Database.open(address, options), address, options);
}

/** The table that a URL or an option names. */
export function tableOf({ table }: Address, layer: string | undefined): string | undefined {
  if (table === undefined || layer === undefined || table === layer) return table ?? layer;
  throw invalidOption("layer", `names ${JSON.stringify(layer)}, but the URL names the table ${JSON.stringify(table)}`);
}

class Store implements PostGISDataStore {
  readonly #database: Database;
  readonly #address: Address;
  readonly #options: OpenOptions;
  readonly #warnings = new Set<string>();

  constructor(database: Database, address: Address, options: OpenOptions) {
    this.#database = database;
    this.#address = address;
    this.#options = options;
  }

  get warnings(): readonly string[] {
    return [...this.#warnings];
  }

  async getTypeNames(options: TaskOptions = {}): Promise<string[]> {
    checkOptions(options, []);
    const [database, { table }] = [this.#database, this.#address];
    if (table !== undefined) return [table];
    return database.transact({ kind: "read", signal: options.signal }, (session) => listTables(session, "spatial"));
  }

  async getFeatureSource(typeName?: string, options: TaskOptions = {}): Promise<PostGISFeatureStore> {
    checkOptions(options, []);
    if (typeName !== undefined) checkKind("typeName", typeName, "text");
    const database = this.#database;
    const name = parseTableName(typeName ?? (await this.#onlyName(options)));
    const columns = { ...this.#options, rounds: this.#address.numeric === "double" };
    const table = await database.transact(
      { kind: "read", place: placeOf(database, name), signal: options.signal },
      async (session) =>
        describeTable(session, database, await requireRelation(session, name), columns, this.#warnings),
    );
    return new TableStore(table, this);
  }

  async createSchema(schema: SimpleFeatureType, options: TaskOptions = {}): Promise<SimpleFeatureType> {
    checkKind("schema", schema, SIMPLE_TYPE);
    checkOptions(options, []);
    const [database, name] = [this.#database, parseTableName(schema.typeName)];
    const place = placeOf(database, name);
    const { warnings } = await load(
      toAsyncSource(new ListFeatureCollection(schema)),
      database,
      place,
      options,
      async (work) => {
        if (await findRelation(work.session, name)) throw tableExists(place, false);
        await createTable(work, { name, spatialIndex: true });
      },
    );
    for (const warning of warnings) this.#warnings.add(warning);
    return (await this.getFeatureSource(schema.typeName)).schema;
  }

  async removeSchema(typeName: string, options: TaskOptions = {}): Promise<void> {
    checkKind("typeName", typeName, "text");
    checkOptions(options, []);
    const [database, name] = [this.#database, parseTableName(typeName)];
    await database.transact(
      { kind: "write", place: placeOf(database, name), signal: options.signal },
      async (session) => {
        const relation = await requireRelation(session, name);
        requireTable(relation, session.place);
        await dropTable(session, relation);
      },
    );
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #onlyName(options: TaskOptions): Promise<string> {
    const names = await this.getTypeNames(options);
    if (names.length === 1) return names[0];
    const problem = `say which table is meant, with ?table= in the URL; it has ${names.length > 0 ? listNames(names) : "none with a geometry"}`;
    throw new DataError("UNKNOWN_LAYER", `${this.#database.label}: ${problem}`);
  }
}
