import {
  type AttributeValues,
  type FeatureContent,
  type ScanHints,
  SimpleFeature,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { BuilderLog } from "./builder/builder-log.js";
import { DEFAULT_GEOMETRY_ATTRIBUTE_NAME, type GridBuilder } from "./builder/grid-feature-builder.js";
import type { Cells } from "./cells.js";
import type { GridCell } from "./element/grid-cell.js";
import type { Stretch } from "./selection/selection.js";

/** Makes the feature for a cell. */
export type MakeFeature = (col: number, row: number, index: number) => SimpleFeature;

/** A grid's cells as features: plain ones, or those that a builder keeps and fills. */
export class CellFeatures {
  readonly cells: Cells;
  readonly schema: SimpleFeatureType;
  readonly make: MakeFeature;
  readonly #log: BuilderLog<GridCell> | undefined;

  constructor(cells: Cells, builder: GridBuilder | undefined, indices: boolean) {
    const schema = plainType(cells, indices);
    const attributesOf = ({ col, row }: GridCell, id: number): AttributeValues => (indices ? { id, col, row } : { id });
    const log = builder && new BuilderLog(builder, { schema, elementAt: (index) => cells.cellAt(index), attributesOf });
    this.cells = cells;
    this.schema = log?.schema ?? schema;
    this.#log = log;
    this.make = (col, row, index): SimpleFeature => {
      const geometry = cells.geometry(col, row);
      if (log) return log.feature(index, geometry);
      return new SimpleFeature(schema, indices ? [geometry, index + 1, col, row] : [geometry, index + 1], index + 1);
    };
  }

  /** Whether the cell at an index is part of the grid. */
  keeps(index: number): boolean {
    return index >= 0 && (this.#log === undefined || this.#log.keeps(index));
  }

  /** The index of the one kept cell that holds a point, or -1. */
  indexAt(x: number, y: number): number {
    const index = this.cells.indexAt(x, y);
    if (index < 0 || this.keeps(index)) return index;
    // The edge of a cell that the builder left out belongs to a neighbour that it kept.
    return [...this.cells.touching(x, y)].find((other) => this.keeps(other)) ?? -1;
  }

  /** All kept cells as the content of a source, with each shortcut that the builder, if any, leaves open. */
  content(schema: SimpleFeatureType = this.schema, make: MakeFeature = this.make): FeatureContent {
    const { selection, lattice } = this.cells;
    const keepsAll = this.#log?.keepsAll ?? true;
    const keeps = keepsAll ? undefined : (index: number): boolean => this.keeps(index);
    const scan = ({ bbox }: ScanHints): Iterable<SimpleFeature> =>
      new FeatureIterator(selection.within(bbox ? lattice.rangeAround(bbox) : selection.range), make, keeps);
    if (!keepsAll) return { schema, scan };

    const byId = (id: string): SimpleFeature | undefined => {
      const number = Number(id.slice(schema.typeName.length + 1));
      const isKnown = Number.isInteger(number) && number >= 1 && number <= selection.count;
      return isKnown && id === `${schema.typeName}.${number}`
        ? make(...selection.at(number - 1), number - 1)
        : undefined;
    };
    return {
      schema,
      scan,
      count: () => selection.count,
      slice: (start, end) => new FeatureIterator(selection.slice(start, end), make, undefined),
      bounds: this.cells.hasKnownBounds ? () => this.cells.bounds() : undefined,
      byId: this.#log ? undefined : byId,
    };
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
