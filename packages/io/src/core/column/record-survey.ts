import { type GeometryBinding, type ScanHints, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import type { FileLayer } from "../format.js";
import { FormatError } from "../format-error.js";
import { type Declared, TextColumn } from "./text-column.js";

/** A feature whose values are still text. */
export interface TextRecord {
  readonly geometry: Geometry | null;
  readonly fields: ReadonlyMap<string, string>;
}

/** What a file says of a layer, beyond its records. */
export interface LayerPlan {
  readonly name: string;
  readonly crs: CoordinateReferenceSystem | undefined;
  /** By default, the type that the records share. Null for a table without geometry. */
  readonly geometry?: GeometryBinding | null | undefined;
  /** The fields that come first, if there are such. */
  readonly leading?: readonly string[];
  readonly inferDates: boolean | undefined;
  typeOf(field: string): Declared | undefined;
  /** The records again. */
  scan(hints: ScanHints): Iterable<TextRecord>;
  warn(problem: string): void;
}

/** Every feature has a slot for every field, so names that are really data would cost the square of the file. */
const MAX_FIELDS = 32767;

/** Draws a layer from records of texts, as `LayerSurvey` does from records of JSON values. */
export class RecordSurvey {
  count = 0;
  readonly #file: string;
  readonly #columns = new Map<string, TextColumn>();
  #geometry: GeometryBinding | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  observe({ geometry, fields }: TextRecord): void {
    this.count++;
    if (geometry) this.#geometry = geometry.type === (this.#geometry ?? geometry.type) ? geometry.type : "Geometry";
    for (const [name, text] of fields) this.column(name).observe(text);
  }

  has(name: string): boolean {
    return this.#columns.has(name);
  }

  /** Adds the field if it is new. */
  column(name: string): TextColumn {
    const known = this.#columns.get(name);
    if (known) return known;
    if (this.#columns.size === MAX_FIELDS) {
      const problem = `there are more than ${MAX_FIELDS} different field names`;
      throw new FormatError("LIMIT_EXCEEDED", problem, { file: this.#file, place: `feature ${this.count}` });
    }
    const column = new TextColumn();
    this.#columns.set(name, column);
    return column;
  }

  toLayer({ name, crs, geometry, leading = [], inferDates, typeOf, scan, warn }: LayerPlan): FileLayer {
    const names = [...new Set([...leading.filter((field) => this.has(field)), ...this.#columns.keys()])];
    const columns = names.map((field) => this.column(field));
    const free = new FreeNames(names);
    const builder = new SimpleFeatureTypeBuilder().setName(name);
    if (geometry !== null) builder.add(free.take("geometry"), geometry ?? this.#geometry ?? "Geometry", { crs });
    for (const [i, field] of names.entries()) {
      const remark = columns[i].settle(typeOf(field), inferDates);
      if (remark) warn(`field ${field} ${remark}`);
      builder.add(field || free.take("field"), columns[i].binding);
    }
    const schema = builder.buildFeatureType();
    return {
      schema,
      count: () => this.count,
      *scan(hints: ScanHints): Generator<SimpleFeature, void> {
        let number = 0;
        for (const record of scan(hints)) {
          const values: unknown[] = geometry === null ? [] : [record.geometry];
          for (let i = 0; i < names.length; i++) {
            const text = record.fields.get(names[i]);
            values.push(text === undefined ? null : columns[i].convert(text));
          }
          yield new SimpleFeature(schema, values, ++number);
        }
      },
    };
  }
}

/**
 * Adds the format's own fields, such as `name`, to the user's. One that only repeats the user's `name` or `NAME` is
 * left out, and one that would hide it gets the prefix.
 */
export function addOwnFields(fields: Map<string, string>, own: ReadonlyMap<string, string>, prefix: string): void {
  for (const [name, text] of own) {
    const spellings = [name, name.toUpperCase(), name[0].toUpperCase() + name.slice(1)];
    if (spellings.some((spelling) => fields.get(spelling)?.trim() === text.trim())) continue;
    fields.set(fields.has(name) ? prefix + name : name, text);
  }
}

/** An instant that a Date can hold: some devices write seven decimals of a second. */
export function toMilliseconds(time: string): string {
  return time.trim().replace(/(:\d\d\.\d{3})\d+/, "$1");
}
