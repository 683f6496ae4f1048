import type { Binding, SimpleFeatureType } from "@geo/feature";
import { BatchBuilder, type FeatureBatch } from "@geo/feature/batch";
import type { GeometryColumnBuilder } from "@geo/feature/internal";
import { type Cell, valueOfCell } from "../../core/binary/cell.js";
import type { Table } from "../../core/binary/flatbuffer-table.js";
import type { Fields } from "./fields.js";
import { readGeometry } from "./geometry-reader.js";
import type { Header } from "./header.js";
import type { MessageReader } from "./message-reader.js";
import { readProperties, type Slot, slotOf } from "./properties-reader.js";
import { FEATURE } from "./schema.js";

/** What it takes to understand a file's features. */
export interface Reading {
  readonly schema: SimpleFeatureType;
  readonly header: Header;
  readonly fields: Fields;
}

/** Decodes the attributes that are wanted into a batch, wherever the features' bytes come from. */
export class FeatureDecoder {
  readonly builder: BatchBuilder;
  readonly #reading: Reading;
  readonly #geometries: GeometryColumnBuilder | undefined;
  readonly #bindings: readonly Binding[];
  /** The attributes that are wanted, apart from the geometry. */
  readonly #wanted: readonly number[];
  readonly #targetOf: (field: number) => number;
  readonly #slots: readonly Slot[];
  readonly #cells: (Cell | null)[];

  constructor(reading: Reading, properties: readonly string[] | undefined, lends?: boolean) {
    const { schema, header } = reading;
    this.builder = new BatchBuilder(schema, properties, lends);
    const { columns } = this.builder;
    const first = schema.geometryIndex + 1;
    this.#reading = reading;
    this.#geometries = first > 0 ? (columns[0] as GeometryColumnBuilder | undefined) : undefined;
    this.#bindings = schema.attributeDescriptors.map(({ binding }) => binding);
    this.#wanted = [...columns.keys()].filter((i) => i >= first && columns[i]);
    this.#targetOf = (field) => (columns[first + field] ? first + field : -1);
    this.#slots = header.columns.map((column, i) => slotOf(column, this.#targetOf(i)));
    this.#cells = columns.map(() => null);
  }

  /** Adds a row. Features are numbered from 1. */
  add(feature: Table, number: number): void {
    const { header, fields } = this.#reading;
    const cells = this.#cells;
    readProperties(feature, fields.ownSlots(feature, this.#targetOf) ?? this.#slots, cells);
    for (const i of this.#wanted) {
      const cell = cells[i];
      this.builder.columns[i]?.add(cell === null ? null : valueOfCell(cell, this.#bindings[i]));
      cells[i] = null;
    }
    if (this.#geometries) {
      const geometry = feature.table(FEATURE.geometry);
      if (geometry) readGeometry(geometry, header.geometryType, header.layout, this.#geometries);
      else this.#geometries.addNull();
    }
    this.builder.endRow(number);
  }

  /** The records from `first` up to `end`, counted from 0, which follow one another from a position. */
  readRun(reader: MessageReader, position: number, first: number, end: number): Generator<FeatureBatch, void> {
    let record = first;
    return this.builder.read(() => {
      if (record >= end) return false;
      this.add(reader.read(record === first ? position : reader.next, record + 1), ++record);
      return true;
    });
  }
}
