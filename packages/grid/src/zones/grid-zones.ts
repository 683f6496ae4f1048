import {
  fromPlainArea,
  type PlainArea,
  toPlainArea,
  type ZoneFinder,
  type ZoneList,
  type Zones,
} from "@geo/analysis/internal";
import type { SimpleFeature } from "@geo/feature";
import { createRecipe, type Maker, toRecipeCRS } from "@geo/feature/internal";
import { parseCRS } from "@geo/referencing";
import { show } from "../arguments.js";
import { advise, warnOfDropped } from "../binning/tally.js";
import { CellFeatures } from "../cell-features.js";
import { Cells } from "../cells.js";
import { GridError } from "../grid-error.js";
import { areaOf } from "../mask/areas.js";
import { CURVE_TOLERANCE } from "../mask/read-mask.js";
import { type GridMode, Region } from "../mask/region.js";
import { selectInBox, selectInRegion } from "../mask/select-cells.js";
import type { Layout } from "../options.js";
import { byColumnAndRow, describeGrid } from "../stored/describe.js";
import { gridTiles } from "./grid-tiles.js";
import { LatticeFinder } from "./lattice-finder.js";
import { fromPlainLattice, type PlainLattice, toPlainLattice } from "./lattice-recipe.js";
import { neighborhoodsOf } from "./neighborhoods.js";
import { type EdgeCounts, RegionEdge } from "./region-edge.js";

/** A grid as plain data. */
export interface PlainGrid {
  readonly lattice: PlainLattice;
  readonly crs: string | undefined;
  readonly areas: readonly PlainArea[];
  readonly mode: GridMode;
  readonly isMasked: boolean;
  readonly insideMask: boolean;
}

/** Makes the finder of a grid on a thread. */
export const gridFinder: Maker<PlainGrid, ZoneFinder> = {
  name: "@geo/grid:cells",
  url: import.meta.url,
  make({ mode, isMasked, insideMask, ...plain }: PlainGrid): ZoneFinder {
    const lattice = fromPlainLattice(plain.lattice);
    const region = new Region(plain.areas.map(fromPlainArea));
    const layout = { crs: plain.crs === undefined ? undefined : parseCRS(plain.crs), region, mode, isMasked };
    const cells = new Cells(lattice, layout, (isMasked ? selectInRegion : selectInBox)(lattice, region, mode), false);
    return finderOf(new CellFeatures(cells, undefined, false), insideMask);
  },
};

/** The cells of a grid as zones. */
export function gridZones(features: CellFeatures, layout: Layout, insideMask: boolean): Zones {
  const { form } = features;
  const { lattice, selection } = features.cells;
  const { crs, region, mode, isMasked } = layout;
  const recipe: Zones["recipe"] = () => {
    const areas = region.areas.map((area) => toPlainArea(areaOf(area)));
    return createRecipe(gridFinder, {
      lattice: toPlainLattice(lattice),
      crs: crs && toRecipeCRS(crs),
      areas,
      mode,
      isMasked,
      insideMask,
    });
  };
  return {
    schema: features.schema,
    finder: finderOf(features, insideMask),
    // A builder's choice of cells is a closure.
    recipe: features.keepsAll ? recipe : undefined,
    describe: form && (() => describeGrid(lattice, layout, form, insideMask)),
    addressing: byColumnAndRow(
      (key) => selection.at(key),
      (col, row) => selection.indexOf(col, row),
    ),
    tolerance: CURVE_TOLERANCE * lattice.tiling.side,
    measure: layout.isEqualArea ? "ellipsoid" : undefined,
    assumedCRS: layout.givenCRS,
    region: region.areas.length > 0 ? region.bbox : undefined,
    noun: "cell",
    list: () =>
      listCells(
        features,
        (index) => index,
        (key) => key,
      ),
    remark(counts): ReturnType<NonNullable<Zones["remark"]>> {
      const edge: EdgeCounts = { inDroppedCells: 0, betweenCells: 0, outsideRegion: 0, ...counts };
      return { notes: advise(edge, layout, 'the "insideMask" option counts'), warnings: warnOfDropped(edge, layout) };
    },
  };
}

/** A grid's features, under keys that may not be their indices. */
export function listCells(
  features: CellFeatures,
  keyOf: (index: number, col: number, row: number) => number,
  indexOf: (key: number) => number,
): ZoneList {
  const { selection, lattice } = features.cells;
  return {
    *keys(): Generator<number> {
      for (const { row, first, last, step, index } of selection.within(selection.range)) {
        for (let col = first, at = index; col <= last; col += step, at++)
          if (features.keeps(at)) yield keyOf(at, col, row);
      }
    },
    feature(key): SimpleFeature {
      const index = Number.isInteger(key) ? indexOf(key) : -1;
      if (!(index >= 0 && index < selection.count))
        throw new GridError("INVALID_OPTION", `No cell has the key ${show(key)}`);
      return features.make(...selection.at(index), index);
    },
    neighborhoods(steps): (key: number) => number[] {
      const around = neighborhoodsOf(lattice.tiling, steps, (col, row) => {
        const index = selection.indexOf(col, row);
        return features.keeps(index) ? keyOf(index, col, row) : -1;
      });
      return (key) => around(selection.at(indexOf(key)));
    },
    content: (schema, extend) =>
      features.content(schema, (col, row, index) => extend(features.make(col, row, index), keyOf(index, col, row))),
  };
}

function finderOf(features: CellFeatures, insideMask: boolean): ZoneFinder {
  const edge = new RegionEdge(features.cells);
  return Object.assign(new LatticeFinder(features.cells.lattice, gridTiles(features, edge, insideMask)), {
    notePoint: (x: number, y: number, key: number) => edge.note(x, y, key),
    takeCounts: () => edge.takeCounts(),
  });
}
