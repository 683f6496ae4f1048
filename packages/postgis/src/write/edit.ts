import {
  AsyncFeatureSource,
  type AttributeValues,
  compileFilter,
  convertValue,
  FeatureError,
  type Filter,
  type Modification,
  SimpleFeatureTypeBuilder,
  type TaskOptions,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { Geometry } from "@geo/geometry";
import { checkKind, listNames } from "@geo/referencing/internal";
import type { Session } from "../connection/session.js";
import { toCondition } from "../query/condition.js";
import { TableContent } from "../query/table-content.js";
import { identifier, join, raw, type Sql, sql } from "../sql.js";
import { sqlNameOf } from "../table/catalog.js";
import { readingsOf } from "../table/column-types.js";
import type { Field, Table } from "../table/table.js";
import { shapeTargetOf } from "./append.js";
import { atFeature, warnOfNUL } from "./copy.js";
import { encoderFor } from "./value-text.js";

/** Where a row is: the table or partition that holds it, and its place there. No other column can have these names. */
const ADDRESS = ["tableoid", "ctid"];

/** Changes the rows of one table in one transaction. What the server cannot find by itself is read and tested here. */
export class Editor {
  readonly #session: Session;
  readonly #table: Table;
  readonly #name: Sql;
  readonly #encoders = new Map<string, (value: unknown) => string | undefined>();

  constructor(session: Session, table: Table) {
    this.#session = session;
    this.#table = table;
    this.#name = sqlNameOf(table.relation);
  }

  async remove(filter: Filter, options: TaskOptions): Promise<number> {
    const where = this.#exactly(filter);
    if (where) return this.#session.run(sql`DELETE FROM ${this.#name} WHERE ${where}`);
    let count = 0;
    for await (const batch of this.#find(filter, [], options)) {
      const rows = Array.from({ length: batch.length }, (_, row) => row);
      const { given, isGiven } = rowsAt(batch, rows, []);
      count += await this.#session.run(sql`DELETE FROM ${this.#name} stored USING ${given} WHERE ${isGiven}`);
    }
    return count;
  }

  async modify(values: Modification, filter: Filter, options: TaskOptions): Promise<number> {
    const where = this.#exactly(filter);
    if (typeof values !== "function") {
      const fields = await this.#prepare(Object.keys(values));
      const changes = fields.map((field) => assign(field, sql`${this.#encode(field, values)}::text`));
      if (where && changes.length > 0)
        return this.#session.run(sql`UPDATE ${this.#name} SET ${join(changes)} WHERE ${where}`);
    }
    const { schema, fields } = this.#table;
    let count = 0;
    for await (const batch of this.#find(filter, typeof values === "function" ? undefined : [], options)) {
      const features = batch.withColumns(schema, [...fields.keys()]);
      // One statement for each set of attributes, so that the others stay exactly as they are stored.
      const groups = new Map<string, Map<number, AttributeValues>>();
      for (let row = 0; row < batch.length; row++) {
        const changes = typeof values === "function" ? values(features.feature(row)) : values;
        checkKind("the result of values", changes, "an object");
        const names = JSON.stringify(Object.keys(changes));
        groups.set(names, (groups.get(names) ?? new Map()).set(row, changes));
      }
      for (const [names, rows] of groups)
        count += await this.#update(batch, await this.#prepare(JSON.parse(names)), rows);
    }
    return count;
  }

  async #update(
    batch: FeatureBatch,
    fields: readonly Field[],
    rows: ReadonlyMap<number, AttributeValues>,
  ): Promise<number> {
    if (fields.length === 0) return rows.size;
    const columns = fields.map((field) =>
      Array.from(rows, ([row, values]) => this.#encode(field, values, batch.id(row))),
    );
    const { given, isGiven } = rowsAt(batch, [...rows.keys()], columns);
    const changes = fields.map((field, i) => assign(field, raw(`given.v${i}`)));
    return this.#session.run(sql`UPDATE ${this.#name} stored SET ${join(changes)} FROM ${given} WHERE ${isGiven}`);
  }

  #exactly(filter: Filter): Sql | undefined {
    compileFilter(filter, this.#table.schema);
    const { sql: where, isExact } = toCondition(filter, this.#table);
    return isExact ? where : undefined;
  }

  /** The rows that match, with their addresses as further attributes. */
  #find(filter: Filter, properties: readonly string[] | undefined, options: TaskOptions): AsyncIterable<FeatureBatch> {
    const table = this.#table;
    const builder = new SimpleFeatureTypeBuilder().init(table.schema);
    const column = {
      type: "other",
      declared: "",
      unlimited: "",
      isRequired: true,
      isGenerated: true,
      isLoose: false,
      keyOrder: null,
    };
    const address = ADDRESS.map((name): Field => ({ ...column, name, reading: readingsOf(column)[0] }));
    for (const name of ADDRESS) builder.add(name, "String");
    const addressed = { ...table, schema: builder.buildFeatureType(), fields: [...table.fields, ...address] };
    const source = new AsyncFeatureSource(new TableContent(addressed, { session: this.#session }));
    return source.getFeatures(filter).batches({ ...options, properties: properties && [...properties, ...ADDRESS] });
  }

  /** The fields of these names, ready for `#encode`. */
  async #prepare(names: readonly string[]): Promise<Field[]> {
    const { relation, schema, fields, place, warn } = this.#table;
    const found = names.map((name) => {
      const field = fields[schema.indexOf(name)];
      if (field) return field;
      const all = listNames(
        fields.map((one) => one.name),
        name,
      );
      throw new FeatureError(
        "UNKNOWN_ATTRIBUTE",
        `${place}: it has no attribute ${JSON.stringify(name)}; it has ${all}`,
      );
    });
    for (const field of found.filter(({ name }) => !this.#encoders.has(name))) {
      const target = field.geometry && (await shapeTargetOf(this.#session, relation, field, undefined, warn));
      const encode = field.geometry
        ? (value: unknown): string | undefined => target?.encodeGeometry(convertValue(value, "Geometry") as Geometry)
        : encoderFor(field.type, field.reading.binding, warnOfNUL(field.name, warn));
      this.#encoders.set(field.name, encode);
    }
    return found;
  }

  #encode({ name }: Field, values: AttributeValues, id?: string): string | null {
    const value = values[name] ?? null;
    try {
      return value === null ? null : (this.#encoders.get(name)?.(value) ?? null);
    } catch (cause) {
      throw atFeature(cause, this.#table.place, id, name);
    }
  }
}

function assign({ name, unlimited }: Field, text: Sql): Sql {
  return sql`${identifier(name)} = ${text}::${raw(unlimited)}`;
}

/** Some rows of a batch as a table `given`, with these texts as v0, v1 and so on, and the test that joins it to `stored`. */
function rowsAt(
  batch: FeatureBatch,
  rows: readonly number[],
  texts: readonly (string | null)[][],
): { given: Sql; isGiven: Sql } {
  const [tables, places] = ADDRESS.map((name) => rows.map(batch.values(batch.schema.indexOf(name))) as string[]);
  const arrays = [sql`${tables}::oid[]`, sql`${places}::tid[]`, ...texts.map((column) => sql`${column}::text[]`)];
  const names = raw(["holder", "place", ...texts.map((_, i) => `v${i}`)].join(", "));
  return {
    given: sql`unnest(${join(arrays)}) given (${names})`,
    isGiven: sql`stored.ctid = ANY (${places}::tid[]) AND stored.ctid = given.place AND stored.tableoid = given.holder`,
  };
}
