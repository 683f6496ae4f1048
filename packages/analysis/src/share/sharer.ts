import type { SimpleFeatureType } from "@geo/feature";
import { type FeatureBatch, type GeometryColumn, geometryAt } from "@geo/feature/batch";
import { boxOfRows } from "@geo/feature/internal";
import { type Geometry, getDimension, type MultiPolygon, makeValid, validateGeometry } from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import { type CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { describeMisplacement } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { withRoom } from "../statistics/accumulator.js";
import { type GroupPlan, readGroups } from "../totals/groups.js";
import { HitBuffer } from "../totals/hit-buffer.js";
import { INPUT, OUTSIDE, REPEATED, type RunningTotals } from "../totals/running-totals.js";
import { type Counts, createCounts } from "../totals/tally.js";
import type { ZoneFinder } from "../zones/zones.js";
import { Divider } from "./divider.js";
import { createRuler } from "./ellipsoid-ruler.js";
import { partsOf, polygonsOf } from "./parts.js";
import { Placement, type Route, type Shape } from "./placement.js";
import type { MeasureKind } from "./ruler.js";

/** How features are shared out, whichever zones they go to. */
export interface SharingRules {
  readonly measure: MeasureKind;
  readonly by?: GroupPlan | undefined;
  /** There are only points, and each of a MultiPoint's is a feature of its own, with the whole value. */
  readonly eachPoint?: boolean | undefined;
}

/** Why a feature cannot be shared out. */
type Unplaced = "withoutGeometry" | "withoutExtent" | "outsideDomain";

/** Fewer points than this are quicker one by one. */
const LEAST_RUN = 8;

/** Shares out the features of batches among zones, and adds the pieces to running totals. */
export class Sharer {
  readonly #finder: ZoneFinder;
  readonly #divider: Divider;
  readonly #placement: Placement;
  readonly #rules: SharingRules;
  readonly #hits = new HitBuffer((hits) => this.#totals.statistics.add(hits, this.#batch, this.#totals.size));
  readonly #entries = new HitBuffer((hits) => this.#totals.ledger.add(hits, this.#batch, REPEATED + 1));
  /** Zones without end meet the data wherever a wrong CRS puts it, so for them the CRS is looked into. */
  readonly #source: CoordinateReferenceSystem | undefined;
  #isInspected = false;
  #keys: Float64Array = new Float64Array(0);
  #totals!: RunningTotals;
  #batch!: FeatureBatch;
  #counts: Counts = createCounts();
  #groupsOf: ReturnType<typeof readGroups> | undefined;
  #valueAt: ((row: number) => unknown) | undefined;

  constructor(finder: ZoneFinder, crs: CoordinateReferenceSystem | undefined, route: Route, rules: SharingRules) {
    this.#finder = finder;
    this.#divider = new Divider(finder, createRuler(crs, rules.measure), turnOf(crs));
    this.#placement = new Placement(route);
    this.#rules = rules;
    this.#source = finder.box ? undefined : route.source;
  }

  /** Begins on features of a type. */
  start(type: SimpleFeatureType, totals: RunningTotals): void {
    this.#totals = totals;
    this.#counts = createCounts();
    this.#groupsOf = this.#rules.by && readGroups(this.#rules.by, type);
    this.#hits.count = this.#entries.count = 0;
    this.#finder.takeCounts?.();
  }

  add(batch: FeatureBatch): void {
    const column = batch.geometries();
    this.#batch = batch;
    this.#valueAt = this.#groupsOf?.(batch);
    this.#counts.features += batch.length;
    if (this.#source && !this.#isInspected) this.#inspect(column);
    if (column.isPoints) {
      this.#addPoints(this.#placement.points(column.coordinates, column.layout.length), 0, 1);
    } else if (column.types.every((type) => type <= 1)) {
      this.#addPointsWithGaps(this.#placement.points(column.coordinates, column.layout.length));
    } else {
      for (let row = 0; row < batch.length; row++) {
        const reason = this.#addFeature(row, geometryAt(column, row));
        if (reason) this.#leaveOut(row, reason);
      }
    }
    this.#hits.flush();
    this.#entries.flush();
    if (this.#totals.size === 0) boxOfRows(column, 0, batch.length, this.#totals.missed);
  }

  finish(): void {
    this.#totals.addCounts({ ...this.#counts, ...this.#finder.takeCounts?.() });
  }

  /** A wrong CRS misplaces all the data, so the first batch tells. Parts come in order, and the first speaks. */
  #inspect(column: GeometryColumn): void {
    const box = boxOfRows(column, 0, column.types.length);
    this.#isInspected = box[0] <= box[2];
    if (!this.#isInspected) return;
    const problem =
      this.#source &&
      box.every(Number.isFinite) &&
      describeMisplacement(ReferencedEnvelope.fromBBox(box, this.#source));
    this.#totals.examples.misplaced ??= problem || "";
  }

  /** Points that each have a whole feature's value. Their rows go up from `first` by `step`. */
  #addPoints(points: Float64Array, first: number, step: number): void {
    const count = points.length / 2;
    this.#keys = withRoom(this.#keys, count);
    const keys = this.#keys.subarray(0, count);
    this.#divider.keysAt(points, keys);
    this.#begin(0);
    const hasRuns = step === 1 && this.#valueAt === undefined;
    for (let i = 0; i < count; ) {
      let end = i;
      while (hasRuns && end < count && keys[end] >= 0) end++;
      if (end - i >= LEAST_RUN) {
        this.#addRun(points.subarray(2 * i, 2 * end), keys.subarray(i, end), first + i);
        i = end;
      } else {
        for (end = Math.max(end, i + 1); i < end; i++) this.#addPoint(points, keys, i, first + i * step);
      }
    }
    this.#counts.points += count;
  }

  /** Points in rows that follow on, each plainly in one zone. Each step is a loop of its own. */
  #addRun(points: Float64Array, keys: Float64Array, firstRow: number): void {
    const [finder, totals, hits, entries] = [this.#finder, this.#totals, this.#hits, this.#entries];
    if (finder.notePoint)
      for (let i = 0; i < keys.length; i++) finder.notePoint(points[2 * i], points[2 * i + 1], keys[i]);
    if (totals.ledger.plans.length > 0) {
      entries.pushRun(firstRow, keys.length, (_, length, at) => entries.slots.fill(INPUT, at, at + length));
    }
    hits.pushRun(firstRow, keys.length, (start, length, at) =>
      totals.obtainAll(keys, start, length, 0, hits.slots, at),
    );
    this.#counts.counted += keys.length;
  }

  #addPoint(points: Float64Array, keys: Float64Array, index: number, row: number): void {
    const x = points[2 * index];
    const y = points[2 * index + 1];
    const key = keys[index] >= 0 || Number.isNaN(x) ? keys[index] : this.#divider.keyAt(x, y);
    this.#finder.notePoint?.(x, y, key);
    if (this.#totals.ledger.plans.length > 0) this.#entries.push(row, INPUT, 1, 1);
    if (key < 0) {
      this.#counts[Number.isNaN(x) ? "outsideDomain" : "outside"]++;
      this.#entries.push(row, OUTSIDE, 1, 1);
      return;
    }
    const group = this.#groupAt(row);
    this.#hits.push(row, this.#totals.obtain(key, group), 1, 1);
    this.#counts.counted++;
    if (this.#divider.others.length > 0) this.#addOthers(row, group, 1);
  }

  #addPointsWithGaps(points: Float64Array): void {
    const { rowOffsets } = this.#batch.geometries();
    for (let row = 0, first = 0, at = 0; row <= this.#batch.length; row++) {
      if (row < this.#batch.length && rowOffsets[row + 1] > rowOffsets[row]) continue;
      const end = at + 2 * (row - first);
      this.#addPoints(points.subarray(at, end), first, 1);
      if (row < this.#batch.length) this.#leaveOut(row, "withoutGeometry");
      [first, at] = [row + 1, end];
    }
  }

  #addFeature(row: number, geometry: Geometry | null): Unplaced | undefined {
    if (geometry === null || geometry.isEmpty()) return "withoutGeometry";
    const dimension = getDimension(geometry);
    if (this.#rules.eachPoint && !geometry.type.endsWith("Point")) {
      const place = `${this.#batch.schema.typeName}, feature ${this.#batch.id(row)}`;
      throw new AnalysisError("INVALID_DATA", `${place}: only points can be totalled, not a ${geometry.type}`);
    }
    if (dimension > 0)
      return this.#addShape(row, dimension === 1 ? partsOf(geometry, "LineString") : polygonsOf(geometry));
    const points = this.#placement.points(partsOf(geometry, "Point").flatCoordinates, 2);
    this.#counts.extraPoints += points.length / 2 - 1;
    if (points.length === 2 || this.#rules.eachPoint) this.#addPoints(points, row, 0);
    else this.#addMultiPoint(row, points);
  }

  #addMultiPoint(row: number, points: Float64Array): void {
    const size = points.length / 2;
    let [inside, nowhere] = [0, 0];
    this.#begin(0);
    for (let i = 0; i < points.length; i += 2) {
      if (Number.isNaN(points[i])) nowhere++;
      const key = Number.isNaN(points[i]) ? -1 : this.#divider.keyAt(points[i], points[i + 1]);
      this.#finder.notePoint?.(points[i], points[i + 1], key);
      if (key < 0) continue;
      const group = this.#groupAt(row);
      this.#hits.push(row, this.#totals.obtain(key, group), 1, 1 / size);
      this.#addOthers(row, group, 1 / size);
      inside++;
    }
    this.#counts.points++;
    if (nowhere === size) this.#leaveOut(row, "outsideDomain");
    else this.#account(row, size, size - inside, inside > 0);
  }

  #addOthers(row: number, group: number, share: number): void {
    for (const other of this.#divider.others.splice(0)) {
      this.#hits.push(row, this.#totals.obtain(other, group), 1, share);
      this.#entries.push(row, REPEATED, 1, share);
      this.#counts.repeated++;
    }
  }

  #addShape(row: number, given: Shape): Unplaced | undefined {
    const isArea = given.type === "MultiPolygon";
    this.#counts[isArea ? "polygons" : "lines"]++;
    const flat = this.#placement.flatten(given);
    if (flat === undefined) return "outsideDomain";
    if (this.#placement.isAmbiguous(given)) this.#totals.examples.ambiguous ??= this.#batch.id(row);
    const valid = flat.type === "MultiPolygon" ? this.#repair(row, flat) : flat;
    if (valid.isEmpty()) return "withoutExtent";
    const { shape, kept } = this.#placement.move(valid);
    if (shape.isEmpty()) return "outsideDomain";

    const [divider, totals, hits] = [this.#divider, this.#totals, this.#hits];
    if (shape.type === "MultiPolygon") divider.divideArea(shape);
    else divider.divideLines(shape);
    const { count, repeated } = divider.pieces;
    const onMap = divider.inside + divider.outside;
    if (!(onMap > 0)) return "withoutExtent";
    const whole = onMap / kept;
    const group = count > 0 ? this.#groupAt(row) : 0;
    this.#begin(isArea ? 2 : 1);
    hits.pushPieces(row, divider.pieces, whole, totals, group);
    this.#account(row, whole, divider.outside + (whole - onMap), count > 0);
    if (repeated === 0) return;
    this.#entries.push(row, REPEATED, repeated, repeated / whole);
    this.#counts.repeated++;
  }

  #repair(row: number, area: MultiPolygon): MultiPolygon {
    const fault = validateGeometry(area);
    if (fault === undefined) return area;
    const repaired = polygonsOf(makeValid(area));
    if (repaired.isEmpty()) return repaired;
    this.#counts.repaired++;
    this.#totals.examples.repaired ??= `${this.#batch.id(row)}: ${fault.message}`;
    return repaired;
  }

  #account(row: number, whole: number, outside: number, isCounted: boolean): void {
    this.#entries.push(row, INPUT, whole, 1);
    if (outside > 0) this.#entries.push(row, OUTSIDE, outside, outside / whole);
    this.#counts[isCounted ? "counted" : "outside"]++;
    if (isCounted && outside > 0) this.#counts.partlyOutside++;
  }

  #leaveOut(row: number, reason: Unplaced): void {
    this.#counts[reason]++;
    this.#entries.push(row, INPUT, 0, 1);
    this.#entries.push(row, OUTSIDE, 0, 1);
    if (reason === "withoutExtent") this.#totals.examples[reason] ??= this.#batch.id(row);
  }

  #begin(dimension: number): void {
    this.#hits.begin(dimension);
    this.#entries.begin(dimension);
  }

  #groupAt(row: number): number {
    return this.#valueAt === undefined ? 0 : (this.#totals.groups?.obtain(this.#valueAt(row)) ?? 0);
  }
}
