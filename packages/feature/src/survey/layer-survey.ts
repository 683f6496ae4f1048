import type { Geometry, GeometryTypeName } from "@geo/geometry";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { BatchBuilder } from "../batch/batch-builder.js";
import type { FeatureBatch } from "../batch/feature-batch.js";
import type { GeometryBinding } from "../type/binding.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { SimpleFeatureTypeBuilder } from "../type/simple-feature-type-builder.js";
import { FreeNames } from "./free-name.js";
import { PropertyColumn } from "./property-column.js";
import { RepeatedIds } from "./repeated-ids.js";

/** In a schema's user data: "number", "text" or "mixed" when the features' ids are the file's own, and how it wrote them. */
export const ID_KIND = "geojson.ids";

/** Makes the error for a fault that a survey finds. */
export type SurveyFailure = (code: "LIMIT_EXCEEDED" | "LOCKED", problem: string, place?: string) => Error;

/** A feature as GeoJSON or TopoJSON has it, before there is a schema. */
export interface FeatureRecord {
  readonly id: unknown;
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  /** For each value that is a number, whether it was written as an integer. */
  readonly integers: readonly boolean[];
  readonly geometryType: GeometryTypeName | undefined;
  readonly geometry: Geometry | null;
}

/** Every feature has a slot for every property, so keys that are really data would cost the square of the file. */
const MAX_PROPERTIES = 32767;

/** Draws a schema from all the records of a layer, then turns those records into batches. */
export class LayerSurvey {
  count = 0;
  readonly #failure: SurveyFailure;
  readonly #inferDates: boolean;
  readonly #columns = new Map<string, PropertyColumn>();
  readonly #ids = new RepeatedIds();
  #geometry: GeometryBinding | undefined;
  #numericIds = 0;
  #textIds = 0;

  constructor(failure: SurveyFailure, inferDates = true) {
    this.#failure = failure;
    this.#inferDates = inferDates;
  }

  get hasIds(): boolean {
    return this.#numericIds + this.#textIds > 0;
  }

  observe(record: FeatureRecord): void {
    if (record?.integers === undefined) checkKind("record", record, ["the record of a feature", "integers"]);
    const { id, names, values, integers, geometryType } = record;
    this.count++;
    if (isId(id)) this.#ids.observe(String(id));
    if (typeof id === "string") this.#textIds++;
    else if (typeof id === "number" || typeof id === "bigint") this.#numericIds++;
    if (geometryType !== undefined && geometryType !== this.#geometry) {
      this.#geometry = this.#geometry === undefined ? geometryType : "Geometry";
    }
    for (let i = 0; i < names.length; i++) {
      (this.#columns.get(names[i]) ?? this.#addColumn(names[i])).observe(values[i], integers[i]);
    }
  }

  /** The geometry comes first, then the properties in the order in which they first appear. */
  toSchema(
    name: string,
    crs: CoordinateReferenceSystem | undefined,
    warn: (problem: string) => void,
  ): SimpleFeatureType {
    const free = new FreeNames(this.#columns.keys());
    const builder = new SimpleFeatureTypeBuilder().setName(name);
    builder.add(free.take("geometry"), this.#geometry ?? "Geometry", { crs });
    for (const column of this.#columns.values()) {
      const reason = column.settle();
      if (reason) warn(`property ${column.name} ${reason}`);
      const attribute = column.name || free.take("field");
      if (column.name === "") warn(`the property without a name is called ${attribute}`);
      builder.add(attribute, column.binding);
    }
    const repeats = this.#ids.settle();
    if (repeats) warn(repeats);
    if (this.#numericIds > 0 && this.#textIds === 0) builder.setUserData({ [ID_KIND]: "number" });
    else if (this.count > 0 && this.#textIds === this.count) builder.setUserData({ [ID_KIND]: "text" });
    else if (this.hasIds) builder.setUserData({ [ID_KIND]: "mixed" });
    return builder.buildFeatureType();
  }

  /** Attributes other than `properties`, if given, are left out. */
  *toBatches(
    schema: SimpleFeatureType,
    records: Iterable<FeatureRecord>,
    properties?: readonly string[],
    lends?: boolean,
  ): Generator<FeatureBatch, void> {
    checkKind("records", records, "iterable");
    const builder = new BatchBuilder(schema, properties, lends);
    const unique = this.#ids.createRenamer();
    const iterator = records[Symbol.iterator]();
    let number = 0;
    yield* builder.read(() => {
      const { done, value: record } = iterator.next();
      if (done) return false;
      if (record?.names === undefined) checkKind("records[…]", record, ["the record of a feature", "names"]);
      const { id, names, values, geometry } = record;
      builder.columns[0]?.add(geometry);
      // Backwards, since of two values with one name the last counts.
      for (let i = names.length - 1; i >= 0; i--) {
        const column = this.#columns.get(names[i]);
        if (!column) throw this.#failure("LOCKED", "the file has changed since it was opened");
        const target = builder.columns[column.index];
        if (target?.length === builder.length) target.add(column.convert(values[i]));
      }
      builder.fillWithNulls();
      number++;
      builder.endRow(isId(id) ? unique(String(id)) : number);
      return true;
    });
  }

  #addColumn(name: string): PropertyColumn {
    if (this.#columns.size === MAX_PROPERTIES) {
      throw this.#failure(
        "LIMIT_EXCEEDED",
        `there are more than ${MAX_PROPERTIES} different property names`,
        `feature ${this.count}`,
      );
    }
    const column = new PropertyColumn(name, this.#columns.size + 1, this.#inferDates);
    this.#columns.set(name, column);
    return column;
  }
}

function isId(id: unknown): boolean {
  return id !== undefined && id !== "" && typeof id !== "object";
}
