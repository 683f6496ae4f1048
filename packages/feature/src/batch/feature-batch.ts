import { checkKind } from "@geo/referencing/internal";
import { pickAttributes, SimpleFeature } from "../feature/simple-feature.js";
import { SIMPLE_TYPE } from "../kinds.js";
import { unknownAttribute } from "../type/complex-type.js";
import { FeatureError } from "../type/feature-error.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { checkCount } from "./checks.js";
import { type Column, type NumberColumn, valueAt } from "./column.js";
import { createColumnBuilder, takeRows } from "./column-builder.js";
import type { GeometryColumn } from "./geometry-column.js";

/** A column; or a function that makes it when it is first asked for; or undefined for one that was not read. */
export type ColumnSlot = Column | (() => Column) | undefined;

/** The first row's number, if the rest follow on, or else each row's id. A number `n` stands for `${typeName}.${n}`. */
export type BatchIds = number | ((row: number) => string | number);

/**
 * Some thousands of features, as columns. It never changes, and it may have no rows: a filter that rejects a whole
 * batch still passes one on, so that whoever is reading gets a turn.
 */
export class FeatureBatch {
  readonly schema: SimpleFeatureType;
  readonly length: number;
  readonly #columns: ColumnSlot[];
  readonly #ids: BatchIds;
  #features: readonly SimpleFeature[] | undefined;
  #scanned: number;

  /** Takes ownership of a slot for each attribute, and checks nothing. */
  constructor(schema: SimpleFeatureType, length: number, columns: ColumnSlot[], ids: BatchIds) {
    this.schema = schema;
    this.length = this.#scanned = length;
    this.#columns = columns;
    this.#ids = ids;
  }

  /** A batch that keeps these features, and gives them back. It makes a column only when that is asked for. */
  static of(schema: SimpleFeatureType, features: readonly SimpleFeature[]): FeatureBatch {
    checkKind("schema", schema, SIMPLE_TYPE);
    checkKind("features", features, "an array");
    const columns = schema.attributeDescriptors.map(({ binding }, index) => (): Column => {
      const builder = createColumnBuilder(binding);
      for (const feature of features) builder.add(attributeOf(feature, schema, index));
      return builder.finish();
    });
    const batch = new FeatureBatch(schema, features.length, columns, (row) => features[row].id);
    batch.#features = features;
    return batch;
  }

  /** How many rows were read to give this batch, with those that a filter rejected. */
  get scanned(): number {
    return this.#scanned;
  }

  /** Whether it was made of features, so that those cost nothing and its columns cost a copy. */
  get holdsFeatures(): boolean {
    return this.#features !== undefined;
  }

  /** An attribute's column, by name or position. One that was not read is all null. */
  column(key: string | number): Column {
    const index = typeof key === "number" ? key : this.schema.indexOf(key);
    if (index < 0) throw unknownAttribute(this.schema, String(key));
    const slot = this.#columns[index];
    if (typeof slot === "object") return slot;
    if (slot === undefined) {
      const builder = createColumnBuilder(this.schema.getDescriptor(index).binding);
      while (builder.length < this.length) builder.addNull();
      return builder.finish();
    }
    const column = slot();
    this.#columns[index] = column;
    return column;
  }

  /** The column of an attribute that must be a number. */
  numbers(key: string | number): NumberColumn {
    const column = this.column(key);
    if (column.kind === "number") return column;
    throw new FeatureError("INVALID_TYPE", `Attribute ${key} of ${this.schema.typeName} is not a number`);
  }

  /** The column of an attribute that must be a geometry, by default the default one. */
  geometries(key: string | number = this.schema.geometryIndex): GeometryColumn {
    if (key === -1) throw new FeatureError("UNKNOWN_ATTRIBUTE", `${this.schema.typeName} has no geometry`);
    const column = this.column(key);
    if (column.kind === "geometry") return column;
    throw new FeatureError("INVALID_TYPE", `Attribute ${key} of ${this.schema.typeName} is not a geometry`);
  }

  /** A function that gives each row's value of an attribute, as a feature holds it, by the cheapest way. */
  values(index: number): (row: number) => unknown {
    checkCount("index", index, this.#columns.length - 1);
    const features = this.#features;
    if (features) return (row) => attributeOf(features[row], this.schema, index) ?? null;
    const column = this.column(index);
    return (row) => valueAt(column, row);
  }

  /** The number in the first row's id, if the ids are known only to count the rows from there. */
  get firstNumber(): number | undefined {
    return typeof this.#ids === "number" ? this.#ids : undefined;
  }

  id(row: number): string {
    checkCount("row", row, this.length - 1);
    const key = this.#keyAt(row);
    return typeof key === "string" ? key : `${this.schema.typeName}.${key}`;
  }

  feature(row: number): SimpleFeature {
    checkCount("row", row, this.length - 1);
    if (this.#features) return this.#features[row];
    const slots = this.#columns;
    const values = new Array<unknown>(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      values[index] = slot === undefined ? null : valueAt(typeof slot === "object" ? slot : this.column(index), row);
    }
    return new SimpleFeature(this.schema, values, this.#keyAt(row));
  }

  /**
   * For a compiled filter or expression: a function that gives a row as a feature, valid until the next call. Only the
   * named attributes are filled in, and no feature is made for each row.
   */
  cursor(names: readonly string[]): (row: number) => SimpleFeature {
    checkKind("names", names, "an array");
    const features = this.#features;
    if (features) return (row) => features[row];
    const indices = names.map((name) => this.schema.indexOf(name)).filter((index) => index >= 0);
    const columns = indices.map((index) => this.column(index));
    const values: unknown[] = this.#columns.map(() => null);
    const cursor = new Cursor(this, values);
    return (row) => {
      cursor.row = row;
      for (let i = 0; i < indices.length; i++) values[indices[i]] = valueAt(columns[i], row);
      return cursor;
    };
  }

  /** The rows of a selection, in its order. A column is copied only when it is asked for. */
  select(rows: ArrayLike<number>): FeatureBatch {
    checkKind("rows", rows, "an array");
    const features = this.#features;
    if (features)
      return this.withFeatures(
        this.schema,
        Array.from(rows, (row) => features[row]),
      );
    const columns = this.#columns.map((slot, index) => slot && (() => takeRows(this.column(index), rows)));
    return this.#followedBy(new FeatureBatch(this.schema, rows.length, columns, (row) => this.#keyAt(rows[row])));
  }

  /** The rows from `start` up to `end`, as far as there are any. */
  slice(start: number, end: number): FeatureBatch {
    checkKind("start", start, "a number");
    checkKind("end", end, "a number");
    const [from, to] = [Math.max(start, 0), Math.min(end, this.length)];
    if (from === 0 && to === this.length) return this;
    return this.select(new Uint32Array(Math.max(to - from, 0)).map((_, i) => from + i));
  }

  /** The same rows under another type. Each of its attributes is one of this batch's, by position, or a new column. */
  withColumns(schema: SimpleFeatureType, sources: readonly (number | ColumnSlot)[]): FeatureBatch {
    checkKind("schema", schema, SIMPLE_TYPE);
    checkKind("sources", sources, "an array");
    if (this.#features && sources.every((source) => typeof source === "number")) {
      return this.withFeatures(
        schema,
        this.#features.map((feature) => pickAttributes(feature, schema, sources)),
      );
    }
    const columns = sources.map((source) =>
      typeof source === "number" ? this.#columns[source] && (() => this.column(source)) : source,
    );
    return this.#followedBy(new FeatureBatch(schema, this.length, columns, this.#ids));
  }

  /** A batch of the features that a step has made from this one. */
  withFeatures(schema: SimpleFeatureType, features: readonly SimpleFeature[]): FeatureBatch {
    return this.#followedBy(FeatureBatch.of(schema, features));
  }

  #followedBy(batch: FeatureBatch): FeatureBatch {
    batch.#scanned = this.#scanned;
    return batch;
  }

  #keyAt(row: number): string | number {
    return typeof this.#ids === "number" ? this.#ids + row : this.#ids(row);
  }
}

/** A feature of a subtype may hold the attribute at another position. */
function attributeOf(feature: SimpleFeature, schema: SimpleFeatureType, index: number): unknown {
  if (feature.featureType === schema) return feature.getAttributes()[index];
  const own = feature.featureType.indexOf(schema.attributeDescriptors[index].localName);
  return feature.getAttributes()[own < 0 ? index : own];
}

class Cursor extends SimpleFeature {
  row = 0;
  readonly #batch: FeatureBatch;

  constructor(batch: FeatureBatch, values: unknown[]) {
    super(batch.schema, values);
    this.#batch = batch;
  }

  override get id(): string {
    return this.#batch.id(this.row);
  }
}
