import {
  type AttributeValues,
  compileFilter,
  type FeatureContent,
  type Filter,
  SimpleFeature,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { BuilderLog } from "./builder/builder-log.js";
import { DEFAULT_GEOMETRY_ATTRIBUTE_NAME, type GridBuilder } from "./builder/grid-feature-builder.js";
import type { Cells } from "./cells.js";
import type { GridCell } from "./element/grid-cell.js";
import { addressWindow, bboxWindow } from "./filter-window.js";
import type { Band, Selection, Stretch } from "./selection/selection.js";
import type { CellForm } from "./stored/describe.js";

/** Makes the feature for a cell. */
export type MakeFeature = (col: number, row: number, index: number) => SimpleFeature;

/** A grid's cells as features: plain ones, or those that a builder keeps and fills. */
export class CellFeatures {
  readonly cells: Cells;
  readonly schema: SimpleFeatureType;
  readonly make: MakeFeature;
  /** Undefined if a builder makes the features. */
  readonly form: CellForm | undefined;
  readonly #log: BuilderLog<GridCell> | undefined;

  constructor(cells: Cells, builder: GridBuilder | undefined, indices: boolean) {
    const schema = plainType(cells, indices);
    const attributesOf = ({ col, row }: GridCell, id: number): AttributeValues => (indices ? { id, col, row } : { id });
    const log = builder && new BuilderLog(builder, { schema, elementAt: (index) => cells.cellAt(index), attributesOf });
    this.cells = cells;
    this.schema = log?.schema ?? schema;
    this.form = log ? undefined : { geometry: cells.binding === "Point" ? "center" : "polygon", indices };
    this.#log = log;
    this.make = (col, row, index): SimpleFeature => {
      const geometry = cells.geometry(col, row);
      if (log) return log.feature(index, geometry);
      return new SimpleFeature(schema, indices ? [geometry, index + 1, col, row] : [geometry, index + 1], index + 1);
    };
  }

  /** Whether no builder leaves cells out. */
  get keepsAll(): boolean {
    return this.#log?.keepsAll ?? true;
  }

  /** Whether the cell at an index is part of the grid. */
  keeps(index: number): boolean {
    return index >= 0 && (this.#log === undefined || this.#log.keeps(index));
  }

  /** The index of the one kept cell that holds a point, or -1. */
  indexAt(x: number, y: number, isInRegion = false): number {
    const index = this.cells.indexAt(x, y, isInRegion);
    if (index < 0 || this.keeps(index)) return index;
    // The edge of a cell that the builder left out belongs to a neighbour that it kept.
    return this.cells.touching(x, y, isInRegion).find((other) => this.keeps(other)) ?? -1;
  }

  /** All kept cells as the content of a source, with each shortcut that the builder, if any, leaves open. */
  content(schema: SimpleFeatureType = this.schema, make: MakeFeature = this.make): FeatureContent {
    const { cells } = this;
    const whole = this.#partOf(cells.selection, schema, make);
    if (!this.keepsAll) return { schema, scan: whole.scan };
    return { ...whole, bounds: cells.hasKnownBounds ? () => cells.bounds() : undefined };
  }

  /** Some of the selected cells. `make` takes their indices in the whole grid. */
  #partOf(part: Selection, schema: SimpleFeatureType, make: MakeFeature): FeatureContent {
    const { selection, lattice } = this.cells;
    const keeps = this.keepsAll ? undefined : (index: number): boolean => this.keeps(index);
    const makePart: MakeFeature = part === selection ? make : (col, row) => make(col, row, selection.indexOf(col, row));
    const content: FeatureContent = {
      schema,
      scan: ({ bbox }) =>
        new FeatureIterator(part.within(bbox ? lattice.rangeAround(bbox) : part.range), makePart, keeps),
      count: () => part.count,
      slice: (start, end) => new FeatureIterator(part.slice(start, end), makePart, undefined),
    };
    if (this.#log) return content;

    const byId = (id: string): SimpleFeature | undefined => {
      const number = Number(id.slice(schema.typeName.length + 1));
      const isKnown = Number.isInteger(number) && number >= 1 && number <= selection.count;
      if (!isKnown || id !== `${schema.typeName}.${number}`) return undefined;
      const [col, row] = selection.at(number - 1);
      return part.indexOf(col, row) < 0 ? undefined : make(col, row, number - 1);
    };
    const narrow = (filter: Filter): FeatureContent | undefined => {
      const window = this.#windowOf(filter);
      return window && this.#partOf(part.intersect(window), schema, make);
    };
    return { ...content, byId, narrow };
  }

  #windowOf(filter: Filter): Band[] | undefined {
    const { cells, schema } = this;
    if (filter.type !== "bbox") return addressWindow(filter, cells, schema.indexOf("col") >= 0);
    let test: ((feature: SimpleFeature) => boolean) | undefined;
    return bboxWindow(filter, cells, schema, (col, row) => {
      test ??= compileFilter(filter, schema);
      return test(this.make(col, row, 0));
    });
  }
}

/** The features of some stretches of cells. */
class FeatureIterator implements IterableIterator<SimpleFeature> {
  readonly #stretches: Iterator<Stretch>;
  readonly #make: MakeFeature;
  readonly #keeps: ((index: number) => boolean) | undefined;
  #stretch: Stretch = { row: 0, first: 0, last: -1, step: 1, index: 0 };
  #taken = 0;

  constructor(stretches: Iterator<Stretch>, make: MakeFeature, keeps: ((index: number) => boolean) | undefined) {
    this.#stretches = stretches;
    this.#make = make;
    this.#keeps = keeps;
  }

  next(): IteratorResult<SimpleFeature> {
    for (;;) {
      const { row, first, last, step, index } = this.#stretch;
      const taken = this.#taken++;
      const col = first + taken * step;
      if (col > last) {
        const next = this.#stretches.next();
        if (next.done) return next;
        this.#stretch = next.value;
        this.#taken = 0;
      } else if (this.#keeps === undefined || this.#keeps(index + taken)) {
        return { done: false, value: this.#make(col, row, index + taken) };
      }
    }
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function plainType({ binding, crs, selection }: Cells, indices: boolean): SimpleFeatureType {
  const integer = (...limits: number[]): "Integer" | "Long" =>
    selection.count === 0 || limits.every((limit) => Math.abs(limit) < 2 ** 31) ? "Integer" : "Long";
  const { minCol, minRow, maxCol, maxRow } = selection.range;
  const builder = new SimpleFeatureTypeBuilder().setName("grid");
  builder.add(DEFAULT_GEOMETRY_ATTRIBUTE_NAME, binding, { crs }).add("id", integer(selection.count));
  if (indices) builder.add("col", integer(minCol, maxCol)).add("row", integer(minRow, maxRow));
  return builder.buildFeatureType();
}
