import {
  type AttributeDescriptor,
  type Binding,
  convertValue,
  FeatureError,
  type GeometryBinding,
  isGeometryBinding,
  type SimpleFeature,
  type SimpleFeatureType,
} from "@geo/feature";
import { type FeatureBatch, type GeometryColumn, type NumberColumn, ROW_TYPES } from "@geo/feature/batch";
import { toJsonText } from "@geo/feature/internal";
import { type Geometry, type GeometryTypeName, isGeometry } from "@geo/geometry";
import type { FormatOutput } from "../format.js";
import { FormatError } from "../format-error.js";
import { Losses } from "../write/losses.js";
import type { Cell } from "./cell.js";
import { columnOf } from "./geometry-rows.js";

/** The bindings that a binary format has columns for. */
export type CellBinding = Exclude<Binding, GeometryBinding | "Object">;

/** An attribute other than the default geometry. */
export interface OutputColumn {
  readonly descriptor: AttributeDescriptor;
  /** Its place among a feature's values. */
  readonly index: number;
  readonly binding: CellBinding;
}

export type CellReader = (row: number) => Cell | null;

const LONE_SURROGATE = /\p{Cs}/u;

/** Turns features' values into cells. Features are not checked when they are made, so they are checked here. */
export class CellEncoder {
  readonly columns: readonly OutputColumn[];
  readonly losses: Losses = new Losses();
  readonly #schema: SimpleFeatureType;
  readonly #file: string;

  constructor(schema: SimpleFeatureType, output: FormatOutput) {
    this.#schema = schema;
    this.#file = output.name;
    this.columns = schema.attributeDescriptors.flatMap((descriptor, index): OutputColumn[] => {
      const { binding } = descriptor;
      if (index === schema.geometryIndex) return [];
      if (binding === "Object") return [{ descriptor, index, binding: "JSON" }];
      return [{ descriptor, index, binding: isGeometryBinding(binding) ? "String" : binding }];
    });
  }

  /** The default geometries, as the type that the schema promises. They are null if it has none. */
  geometriesOf(batch: FeatureBatch): GeometryColumn {
    const { geometryDescriptor: descriptor, geometryIndex } = this.#schema;
    if (!descriptor) return columnOf(new Array(batch.length).fill(null));
    if (!batch.holdsFeatures) {
      const column = batch.geometries(geometryIndex);
      const promised = ROW_TYPES.indexOf(descriptor.binding as GeometryTypeName);
      if (promised < 0 || column.types.every((type) => type === promised || type === 0)) return column;
    }
    const [valueAt, featureAt] = [batch.values(geometryIndex), batch.cursor([])];
    return columnOf(Array.from({ length: batch.length }, (_, row) => this.geometryOf(valueAt(row), featureAt(row))));
  }

  /** One default geometry. Here and below, `feature` is only asked for its id, so it may be a batch's cursor. */
  geometryOf(value: unknown, feature: SimpleFeature): Geometry | null {
    const descriptor = this.#schema.geometryDescriptor;
    if (!descriptor) return null;
    if (isGeometry(value) && value.type === descriptor.binding) return value;
    return this.#convert(value, descriptor.binding, descriptor, feature) as Geometry | null;
  }

  /** What gives each row's cell in one of `columns`. */
  cellsOf(batch: FeatureBatch, column: OutputColumn): CellReader {
    const given =
      batch.holdsFeatures || column.descriptor.binding !== column.binding ? undefined : batch.column(column.index);
    // Nearly always a glance at the whole column shows that its values are cells already.
    if (given?.kind === "number" && arePlainNumbers(given, column.binding)) {
      const { values, nulls } = given;
      return (row) => (nulls?.[row] ? null : values[row]);
    }
    if (given?.kind === "value" && column.binding === "String" && arePlainTexts(given.values)) {
      const { values } = given;
      return (row) => values[row];
    }
    const [valueAt, featureAt] = [batch.values(column.index), batch.cursor([])];
    return (row) => this.cellOf(valueAt(row), column, featureAt(row));
  }

  cellOf(raw: unknown, { descriptor, binding }: OutputColumn, feature: SimpleFeature): Cell | null {
    if (raw === null || raw === undefined) return null;
    if (descriptor.binding !== binding) {
      const text = binding === "JSON" ? "JSON" : "WKT text";
      this.note(descriptor, `has a type that the format lacks, and was written as ${text}`, feature);
    }
    if (binding === "JSON") {
      return toJsonText(raw, (): void => this.note(descriptor, "has NaN or infinity, written as null", feature));
    }
    const value = isPlainly(raw, binding) ? raw : this.#convert(raw, binding, descriptor, feature);
    if (typeof value === "string" && LONE_SURROGATE.test(value)) {
      this.note(descriptor, "has half of a surrogate pair, written as U+FFFD", feature);
    }
    if (typeof value === "boolean") return Number(value);
    return value instanceof Date ? value.toISOString() : (value as Cell | null);
  }

  /** Counts a loss in one attribute. */
  note({ localName }: AttributeDescriptor, problem: string, feature: SimpleFeature): void {
    this.losses.add(`field ${localName} ${problem}`, feature);
  }

  #convert(value: unknown, binding: Binding, { localName }: AttributeDescriptor, feature: SimpleFeature): unknown {
    try {
      return convertValue(value, binding);
    } catch (cause) {
      if (!(cause instanceof FeatureError)) throw cause;
      const place = `feature ${feature.id}, field ${localName}`;
      throw new FormatError("CANNOT_HOLD", cause.message, { file: this.#file, place, cause });
    }
  }
}

/** A quick test for the commonest values. */
function isPlainly(value: unknown, binding: CellBinding): boolean {
  if (typeof value === "string") return binding === "String";
  if (typeof value !== "number") return false;
  return binding === "Double" || ((value | 0) === value && (binding === "Integer" || binding === "Long"));
}

function arePlainNumbers({ values, nulls, bigints }: NumberColumn, binding: CellBinding): boolean {
  if (bigints || binding === "Float") return false;
  if (binding === "Double") return true;
  for (let row = 0; row < values.length; row++) if ((values[row] | 0) !== values[row] && !nulls?.[row]) return false;
  return true;
}

function arePlainTexts(values: readonly unknown[]): values is readonly (string | null)[] {
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value !== null && (typeof value !== "string" || LONE_SURROGATE.test(value))) return false;
  }
  return true;
}
