// Cells as partial totals store them. This is part of that format, and says nothing of how cells are found or keyed.

import type { ZoneDescription } from "@geo/analysis";
import type { ZoneAddressing } from "@geo/analysis/internal";
import { convertValue } from "@geo/feature";
import { toRecipeCRS } from "@geo/feature/internal";
import { toWKB } from "@geo/geometry";
import type { BBox, CoordinateReferenceSystem } from "@geo/referencing";
import type { Lattice } from "../lattice/lattice.js";
import type { Position, TilingDefinition } from "../lattice/tiling.js";
import type { Area, GridMode } from "../mask/region.js";
import type { Layout } from "../options.js";
import type { CellPlan } from "../systems/plan.js";

/** Without a `mode` the cells have no end. All coordinates are in the cells' own CRS. */
interface StoredCells extends ZoneDescription {
  readonly mode?: GridMode | undefined;
  /** Areas as WKB, in Base64. */
  readonly mask?: readonly string[] | undefined;
  readonly insideMask?: boolean | undefined;
  readonly geometry: "polygon" | "center";
  readonly hints: {
    readonly regionName?: "box" | "mask" | undefined;
    readonly isModeGiven?: boolean | undefined;
    readonly warnsOfDistortion?: boolean | undefined;
  };
}

export interface StoredGrid extends StoredCells, TilingDefinition {
  readonly kind: "grid";
  readonly crs: string | undefined;
  /** The CRS that the user asked for, if the cells could not be laid out in it. */
  readonly outputCRS?: string | undefined;
  readonly origin: Position;
  readonly vertexSpacing: number | undefined;
  readonly indices: boolean;
  readonly bbox?: BBox | undefined;
}

export interface StoredSystem extends StoredCells {
  readonly kind: "system";
  readonly system: string;
  readonly resolution: number;
}

/** What each cell's feature holds. */
export type CellForm = Pick<StoredGrid, "geometry" | "indices">;

export function describeLattice(
  { tiling, x, y, vertexSpacing }: Lattice,
  crs: CoordinateReferenceSystem | undefined,
  outputCRS: CoordinateReferenceSystem | undefined,
  form: CellForm,
): StoredGrid {
  const [own, output] = [crs, outputCRS].map((each) => each && toRecipeCRS(each));
  const place = { crs: own, outputCRS: output, origin: [x.origin, y.origin] as const };
  return { kind: "grid", ...tiling.definition, ...place, vertexSpacing, ...form, hints: {} };
}

export function describeGrid(lattice: Lattice, layout: Layout, form: CellForm, insideMask: boolean): StoredGrid {
  const { crs, preferredCRS, bounds, region, isMasked, mode, regionName, isModeGiven } = layout;
  return {
    ...describeLattice(lattice, crs, preferredCRS, form),
    ...{ bbox: bounds.toBBox(), mask: isMasked ? region.areas.map(toText) : undefined, mode },
    ...{ insideMask: insideMask || undefined, hints: { regionName, isModeGiven } },
  };
}

export function describeSystem(system: string, plan: CellPlan, insideMask: boolean): StoredSystem {
  const { resolution, geometry, region } = plan;
  return {
    ...{ kind: "system", system, resolution, geometry },
    ...{ mask: region?.areas.map(toText), mode: region?.mode, insideMask: insideMask || undefined },
    hints: { regionName: region?.regionName },
  };
}

/** A cell of a lattice is known by its column and row. */
export function byColumnAndRow(
  addressOf: (key: number) => Position,
  keyOf: (col: number, row: number) => number,
): ZoneAddressing {
  return { columns: { col: "Long", row: "Long" }, addressOf, keyOf: ([col, row]) => keyOf(Number(col), Number(row)) };
}

/** A cell of a system is known by its code. */
export function byCode(codeOf: (key: number) => string, keyOf: (code: string) => number): ZoneAddressing {
  return { columns: { code: "String" }, addressOf: (key) => [codeOf(key)], keyOf: ([code]) => keyOf(String(code)) };
}

function toText(area: Area): string {
  return convertValue(toWKB(area), "String") as string;
}
