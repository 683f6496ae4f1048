import type { ZoneSource } from "@geo/analysis";
import type { Zones } from "@geo/analysis/internal";
import { type AnyFeatures, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import type { MultiPolygon, Polygon } from "@geo/geometry";
import {
  type CoordinateReferenceSystem,
  type CRSLike,
  type CRSTransform,
  checkOptionNames,
  findMathTransform,
  type Remarks,
} from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkPosition, show, showCount } from "../arguments.js";
import { areaOfEach, metresIn, nearest, showMetres } from "../fit/cell-count.js";
import { needsRegion } from "../fit/cells-everywhere.js";
import { flatCRS } from "../fit/choose-crs.js";
import { type FitOptions, regionOfData } from "../fit/fit-to-data.js";
import { checkSizeIsGiven } from "../fit/same-for-parts.js";
import { GridError } from "../grid-error.js";
import type { Position } from "../lattice/tiling.js";
import type { MaskAreas } from "../mask/read-mask.js";
import { checkCellCount } from "../options.js";
import { inUnitsOf, type Measure, parseLength } from "../sizing/measure.js";
import { describeSystem } from "../stored/describe.js";
import { describeDatumError } from "./datum-error.js";
import type { CellPlan, ZonesMaker } from "./plan.js";
import { checkRequest, placeRegion, regionOf, type SystemRequest } from "./request.js";
import type { CellRules, KeyedCell } from "./rules.js";
import { SystemGrid } from "./system-grid.js";

/** More would not fit in memory as an array of texts. */
const MAX_CHILDREN = 10_000_000;

/** A cell's code. A number stands for its digits, as an H3 index does in a 64-bit column. */
export type CellCode = string | bigint | number;

/** Where a point is given. */
export interface CellAtOptions {
  /** By default the system's. */
  readonly crs?: CRSLike;
  /** Told which datum operation was used, if its error matters for the cell's size. */
  readonly onWarning?: (warning: string) => void;
}

/** Cells to give to `aggregate`, and what was chosen for them. */
export interface SystemZones extends Remarks {
  readonly zones: ZoneSource;
  readonly resolution: number;
}

/** Cells that are known by their codes. A resolution is a level, or in a system that goes by size a side: `"1km"`. */
export class CellSystem {
  readonly name: string;
  readonly crs: CoordinateReferenceSystem;
  /** From coarse to fine. */
  readonly resolutions: readonly number[];
  /** @internal */
  readonly rules: CellRules;
  readonly #isBySize: boolean;
  readonly #makeZones: (plan: CellPlan) => ZonesMaker;
  readonly #locators = new Map<number, (x: number, y: number) => number>();
  #last: { readonly crs: CRSLike; readonly transform: CRSTransform } | undefined;

  /** @internal */
  constructor(rules: CellRules, isBySize: boolean, makeZones: (plan: CellPlan) => ZonesMaker) {
    this.name = rules.name;
    this.crs = flatCRS(rules.crs);
    this.resolutions = rules.resolutions;
    this.rules = rules;
    this.#isBySize = isBySize;
    this.#makeZones = makeZones;
  }

  /** The code of the cell that holds a point. A point that is off the system's map, or off the globe, is refused. */
  cellAt(point: Position, resolution: Measure, options: CellAtOptions = {}): string {
    checkOptionNames(options, ["crs", "onWarning"], GridError);
    if (options.onWarning !== undefined) checkKind("onWarning", options.onWarning, "a function");
    const level = this.#resolve(resolution);
    const place = Float64Array.from(checkPosition("point", point));
    const { crs, onWarning } = options;
    if (crs !== undefined) {
      if (this.#last?.crs !== crs) this.#last = { crs, transform: findMathTransform(crs, this.crs, { dimensions: 2 }) };
      const { transform } = this.#last;
      transform.transformPoints(place, undefined, { onFailure: "count" });
      if (onWarning) for (const warning of describeDatumError(transform, this.#metres(level))) onWarning(warning);
    }
    const locate = this.#locators.get(level) ?? this.rules.locator(level);
    this.#locators.set(level, locate);
    const key = place.every(Number.isFinite) ? locate(place[0], place[1]) : -1;
    if (key >= 0) return this.rules.format({ key, resolution: level });
    throw new GridError("OUTSIDE_SYSTEM", `The point ${show(point)} in ${crs ?? this.crs} is in no ${this.name} cell`);
  }

  /** A code as the system writes it, whichever way it was spelled. */
  normalize(code: CellCode): string {
    return this.rules.format(this.#parse(code));
  }

  resolutionOf(code: CellCode): number {
    return this.#parse(code).resolution;
  }

  /** In the system's CRS. A cell across the antimeridian has two parts. */
  outline(code: CellCode): Polygon | MultiPolygon {
    return this.rules.outline(this.#parse(code));
  }

  center(code: CellCode): Position {
    return this.rules.center(this.#parse(code));
  }

  /** The cells that touch a cell, at a side or a corner. */
  neighbors(code: CellCode): string[] {
    const cell = this.#parse(code);
    return this.rules.neighbors(cell).map((key) => this.rules.format({ ...cell, key }));
  }

  /** The cell that a cell belongs to, by default at the next coarser of the main resolutions. */
  parent(code: CellCode, resolution?: Measure): string {
    return this.#relatives(code, resolution, "parent")[0];
  }

  /** The cells that belong to a cell, by default at the next finer of the main resolutions. */
  children(code: CellCode, resolution?: Measure): string[] {
    return this.#relatives(code, resolution, "children");
  }

  /** The cells of a box or a mask. */
  grid(request: SystemRequest): SystemGrid {
    checkRequest(request, this.crs);
    const region = regionOf(request, this.crs);
    const { resolution, notes } = this.#choose(request, region);
    const areas = placeRegion(region, this.crs, this.rules.sideOf(resolution), request.reprojection);
    if (areas.length === 0)
      throw new GridError("INVALID_MASK", `No part of the region lies in the domain of ${this.crs}`);
    const { mode = "intersects", mask } = request;
    const makeZones = this.#plan(request, resolution, { areas, mode, regionName: mask ? "mask" : "box" });
    return new SystemGrid(makeZones, resolution, { notes: [...region.notes, ...notes], warnings: region.warnings });
  }

  /** All the cells of a resolution, for `aggregate`. Its result has those of the least box around the data. */
  zones(resolution: Measure): ZoneSource {
    return this.#everywhere({}, this.#resolve(resolution));
  }

  /** `grid` if the request has a region, and otherwise `zones`. The data is read only to meet the `cells` option. */
  async fitToData(
    request: SystemRequest,
    data: AnyFeatures | readonly AnyFeatures[],
    options: FitOptions = {},
  ): Promise<SystemZones> {
    checkRequest(request, this.crs);
    checkOptionNames(options, ["partial", "signal", "onProgress"], GridError);
    checkTaskOptions(options);
    const { partial, ...task } = options;
    if ((request.bbox ?? request.mask) !== undefined) {
      const grid = this.grid(request);
      return { zones: grid, resolution: grid.resolution, notes: grid.notes, warnings: grid.warnings };
    }
    if ((request.mode ?? "intersects") !== "intersects") throw needsRegion("mode");
    if (partial) checkSizeIsGiven(request, this.#isBySize ? '"size"' : '"resolution"');
    const sources = (Array.isArray(data) ? data : [data]).map((each) => toAsyncSource(each));
    const region = request.cells === undefined ? undefined : await regionOfData(sources, this.crs, task);
    const { resolution, notes } = this.#choose(request, region);
    return { zones: this.#everywhere(request, resolution), resolution, notes, warnings: [] };
  }

  /** @internal For `restoreCells`. */
  restore(request: SystemRequest, resolution: number, region: CellPlan["region"]): ZoneSource {
    const makeZones = this.#plan(request, this.#resolve(resolution), region);
    return { toZones: ({ insideMask = false }) => makeZones(insideMask) };
  }

  #everywhere(request: SystemRequest, resolution: number): ZoneSource {
    const makeZones = this.#plan(request, resolution);
    return {
      toZones(options = {}): Zones {
        checkOptionNames(options, ["insideMask"], GridError);
        if (options.insideMask) throw needsRegion("insideMask");
        return makeZones(false);
      },
    };
  }

  #plan(
    { geometry = "polygon", maxCells }: SystemRequest,
    resolution: number,
    region?: CellPlan["region"],
  ): ZonesMaker {
    const plan = { crs: this.crs, resolution, geometry, maxCells, region };
    const makeZones = this.#makeZones(plan);
    return (insideMask) => ({
      ...makeZones(insideMask),
      describe: () => describeSystem(this.name, plan, insideMask),
      measure: this.rules.measure,
      checkTransform: (transform) => describeDatumError(transform, this.#metres(resolution)),
    });
  }

  #choose(request: SystemRequest, region: MaskAreas | undefined): { resolution: number; notes: string[] } {
    const [option, other] = this.#isBySize ? (["size", "resolution"] as const) : (["resolution", "size"] as const);
    const { [option]: given, cells } = request;
    if (request[other] !== undefined || (given === undefined) === (cells === undefined)) {
      throw new GridError("INVALID_SIZE", `For ${this.name} cells, give either the "${option}" or "cells" option`);
    }
    if (given !== undefined) return { resolution: this.#resolve(given), notes: [] };
    const { sideOf } = this.rules;
    const quiet = { ...request.reprojection, onTransform: undefined };
    const middle = sideOf(this.resolutions[this.resolutions.length >> 1]);
    const area = areaOfEach(cells, placeRegion(region as MaskAreas, this.crs, middle, quiet), this.crs);
    const resolution = nearest(this.resolutions, (each) => sideOf(each) ** 2 / area);
    const count = showCount(Math.max(1, Number((((cells as number) * area) / sideOf(resolution) ** 2).toPrecision(2))));
    return { resolution, notes: [`Using a ${option} of ${this.#show(resolution)}, for about ${count} cells`] };
  }

  #relatives(code: CellCode, asked: Measure | undefined, kind: "parent" | "children"): string[] {
    const { rules } = this;
    const cell = this.#parse(code);
    const ratioTo = (resolution: number): number => rules.sideOf(cell.resolution) / rules.sideOf(resolution);
    const main = rules.mainResolutions ?? rules.resolutions;
    const candidates =
      asked === undefined
        ? (kind === "parent" ? main.toReversed() : main).filter((each) => each !== cell.resolution)
        : [this.#resolve(asked)];
    for (const resolution of candidates) {
      if (kind === "parent" ? ratioTo(resolution) > 1 : ratioTo(resolution) < 1) continue;
      checkCellCount(Math.floor(ratioTo(resolution) ** 2), MAX_CHILDREN, false);
      const keys = rules.relatives(cell, resolution);
      if (keys) return keys.map((key) => rules.format({ key, resolution }));
    }
    const where = asked === undefined ? "" : ` at ${this.#show(candidates[0])}`;
    throw new GridError("INVALID_SIZE", `The ${this.name} cell ${rules.format(cell)} has no ${kind}${where}`);
  }

  #parse(code: CellCode): KeyedCell {
    const isExact = typeof code === "string" || typeof code === "bigint" || Number.isSafeInteger(code);
    const cell = isExact ? this.rules.parse(String(code).trim()) : undefined;
    if (cell) return cell;
    const hint =
      !isExact && Number.isInteger(code) ? "; it was stored as a Double, which has lost its last digits" : "";
    throw new GridError("INVALID_CODE", `${show(code)} is no ${this.name} code, like ${this.rules.example}${hint}`);
  }

  #resolve(given: Measure): number {
    const value = this.#isBySize ? inUnitsOf(this.crs, parseLength("size", given)) : given;
    const { resolutions } = this;
    if (typeof value === "number" && resolutions.includes(value)) return value;
    const isRun = !this.#isBySize && resolutions.every((each, i) => each === resolutions[0] + i);
    const known = isRun
      ? `from ${resolutions[0]} to ${resolutions.at(-1)}`
      : resolutions.map((each) => this.#show(each));
    const list = typeof known === "string" ? known : `one of ${known.join(", ")}`;
    const noun = this.#isBySize ? "size" : "resolution";
    throw new GridError("INVALID_SIZE", `The ${noun} of ${this.name} cells is ${list}, not ${show(given)}`);
  }

  #show(resolution: number): string {
    return this.#isBySize && metresIn(this.crs) === 1 ? showMetres(resolution) : String(resolution);
  }

  #metres(resolution: number): number {
    return this.rules.sideOf(resolution) * metresIn(this.crs);
  }
}
