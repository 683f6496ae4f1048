import {
  type AnyFeatures,
  ContentFeatureSource,
  convertValue,
  createPacer,
  SimpleFeature,
  type SimpleFeatureSource,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
  type TaskOptions,
  toAsyncSource,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { checkTaskOptions } from "@geo/feature/internal";
import {
  cutAtAntimeridian,
  densify,
  findCrossing,
  type Geometry,
  GeometryCollection,
  geodesicArea,
  geodesicLength,
  getParts,
  makeValid,
  toCoordinateUnits,
  validateGeometry,
} from "@geo/geometry";
import { type CoordinateReferenceSystem, checkOptionNames } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { compareValues, identityOf, type Outcome, presentAt } from "../statistics/accumulator.js";
import { KINDS, SCALARS } from "../statistics/kinds.js";
import { planStatistics } from "../statistics/plan-statistics.js";
import type { StatisticPlan, Statistics } from "../statistics/statistic.js";
import { HitBuffer } from "../totals/hit-buffer.js";
import { Accumulators } from "../totals/running-totals.js";
import { checkNames } from "../totals/table.js";
import { attributeOf, forEachRow, multiOf, type NewAttribute, withAttributes } from "../view/attributes.js";
import { Cases } from "../view/cases.js";
import { createFlatnessTest, metresPerUnit } from "../view/flatness.js";
import { boxOfShapes, warnOfLongWay } from "../view/layer-pair.js";
import { addWarnings } from "../view/view.js";
import { Merger } from "./merger.js";

/** How to dissolve. Progress counts the rows that are read. */
export interface DissolveOptions extends TaskOptions {
  /** The field, or fields, whose values make a group. Null is a value like any other. Without this, all are one group. */
  readonly by?: string | readonly string[] | undefined;
  /** As for `aggregate`, but each feature counts once, and `"area"` and `"length"` are those of the merged shape. */
  readonly statistics?: Statistics | undefined;
  /** Gaps between neighbours that are thinner than this are filled. By default `"10cm"`; 0 fills none. */
  readonly gapWidth?: number | string | undefined;
}

/** A feature for each group, in the order of their keys. It is held in memory. */
export interface Dissolved extends SimpleFeatureSource {
  /** What was repaired, filled or left out. */
  readonly warnings: readonly string[];
}

interface Group {
  readonly slot: number;
  readonly key: readonly unknown[];
  readonly merger: Merger;
}

/** What rounding to six decimals of a degree can open. */
const GAP_WIDTH = "10cm";

/**
 * Merges the features that agree in some fields, and totals the others.
 *
 * @example
 * await dissolve(counties, { by: "state", statistics: { counties: "count", people: { sum: "pop" } } });
 */
export async function dissolve(features: AnyFeatures, options: DissolveOptions = {}): Promise<Dissolved> {
  checkOptionNames(options, ["by", "statistics", "gapWidth", "signal", "onProgress"], AnalysisError);
  checkTaskOptions(options);
  const { by = [], statistics = {}, signal, onProgress } = options;
  const source = toAsyncSource(features);
  const { crs, geometryDescriptor: geometry } = source.schema;
  const keys = keysOf(source.schema, by);
  const plans = planStatistics(statistics, [source.schema]);
  const bare = planType(source.schema, keys, plans);
  const width = toCoordinateUnits(options.gapWidth ?? (crs ? GAP_WIDTH : 0), crs, "gap width");

  const grouping = new Grouping(
    keys,
    plans.filter(({ kind }) => !KINDS[kind].measures),
  );
  const names = [...(geometry ? [geometry.localName] : []), ...keys, ...plans.flatMap(({ field }) => field ?? [])];
  const properties = plans.some(({ reducer }) => reducer) ? undefined : [...new Set(names)];
  for await (const batch of source.batches({ properties, signal, onProgress })) grouping.add(batch);

  const groups = grouping.sorted();
  const shapes: (Geometry | null)[] = [];
  const pacer = createPacer({ signal });
  let filled = 0;
  for (const { slot, merger } of groups) {
    const merged = merger.finish(width);
    shapes[slot] = merged.shape;
    filled += merged.filled;
    if (pacer.isDue()) await pacer.pause(slot);
  }

  const totalled = grouping.finish();
  const outcomes = plans.map(({ kind }) =>
    KINDS[kind].measures ? measure(kind, shapes, crs) : (totalled.shift() as Outcome),
  );
  const schema = withAttributes(
    bare,
    plans.map(({ name }, i) => ({ localName: name, binding: outcomes[i].binding })),
  );
  const results = groups.map(({ slot, key }, i) => {
    const shape = geometry ? [convertValue(shapes[slot], multiOf(geometry.binding))] : [];
    return new SimpleFeature(schema, [...shape, ...key, ...outcomes.map((outcome) => outcome.value(slot))], i + 1);
  });
  const warnings = [
    ...grouping.warnings(),
    ...(filled > 0
      ? [`Filled ${countOf(filled, "sliver")} between neighbours; the "gapWidth" option says how thin they must be`]
      : []),
    ...outcomes.flatMap(({ warning }) => warning ?? []),
  ];
  return Object.assign(new ContentFeatureSource({ schema, scan: () => results, count: () => results.length }), {
    warnings,
  });
}

/** Sorts rows into groups, and gives each group's shapes to its merger and its values to the statistics. */
class Grouping {
  readonly #keys: readonly string[];
  readonly #statistics: Accumulators;
  readonly #groups: Group[] = [];
  /** A level of maps for each key. */
  readonly #tree = new Map<unknown, unknown>();
  readonly #repaired = new Cases();
  readonly #doubts: string[] = [];
  readonly #shapeless = new Cases();

  constructor(keys: readonly string[], plans: readonly StatisticPlan[]) {
    this.#keys = keys;
    this.#statistics = new Accumulators(plans);
  }

  add(batch: FeatureBatch): void {
    const { geometryIndex, crs } = batch.schema;
    const columns = this.#keys.map((name) => batch.column(name));
    const shapeAt = geometryIndex < 0 ? undefined : batch.values(geometryIndex);
    const hits = new HitBuffer((full) => this.#statistics.add(full, batch, this.#groups.length));
    forEachRow(batch, (row) => {
      const { slot, merger } = this.#obtain(columns.map((column) => presentAt(column, row)));
      hits.push(row, slot, 1, 1);
      if (!shapeAt) return;
      const shape = shapeAt(row) as Geometry | null;
      if (shape) addWarnings(this.#doubts, warnOfLongWay(shape, crs));
      const valid = shape && this.#repair(cutAtAntimeridian(shape, crs), () => batch.id(row));
      if (valid && !valid.isEmpty()) merger.add(valid);
      else this.#shapeless.add(() => batch.id(row));
    });
    hits.flush();
  }

  sorted(): Group[] {
    const compare = (a: Group, b: Group): number =>
      a.key.reduce<number>((order, value, i) => order || compareValues(value, b.key[i]), 0);
    return this.#groups.toSorted(compare);
  }

  finish(): Outcome[] {
    return this.#statistics.finish(this.#groups.length, false);
  }

  warnings(): string[] {
    const [repaired, shapeless] = [this.#repaired, this.#shapeless];
    return [
      ...this.#doubts,
      ...(repaired.count > 0 ? [`Repaired ${repaired.describe("invalid shape")}`] : []),
      ...(shapeless.count > 0
        ? [`There is no shape to merge in ${shapeless.describe("feature")}; the statistics count them`]
        : []),
    ];
  }

  #repair(shape: Geometry, id: () => string): Geometry {
    const fault = validateGeometry(shape);
    if (fault === undefined) return shape;
    this.#repaired.add(id);
    return makeValid(shape);
  }

  #obtain(key: readonly unknown[]): Group {
    let level = this.#tree;
    for (const value of key.slice(1)) {
      const identity = identityOf(value);
      if (!level.has(identity)) level.set(identity, new Map());
      level = level.get(identity) as Map<unknown, unknown>;
    }
    const known = level.get(identityOf(key[0])) as Group | undefined;
    if (known) return known;
    const group = { slot: this.#groups.length, key, merger: new Merger() };
    level.set(identityOf(key[0]), group);
    this.#groups.push(group);
    return group;
  }
}

function keysOf(type: SimpleFeatureType, by: string | readonly string[]): string[] {
  return [...new Set<string>(Array.isArray(by) ? by : [by])].map((name) => {
    const { binding } = attributeOf(type, name, "by");
    if (SCALARS.includes(binding)) return name;
    throw new AnalysisError("INVALID_OPTION", `Cannot dissolve by "${name}", which is a ${binding}`, { option: "by" });
  });
}

/** The type of the result, short of its statistics, which are checked against it. */
function planType(
  type: SimpleFeatureType,
  keys: readonly string[],
  plans: readonly StatisticPlan[],
): SimpleFeatureType {
  const { geometryDescriptor: geometry, crs } = type;
  for (const { name, kind } of plans) {
    const problem =
      kind === "cover" ? "cover is for zones" : KINDS[kind].measures && !geometry && `${type.typeName} has no geometry`;
    if (problem) throw new AnalysisError("INVALID_STATISTIC", `Statistic ${name}: ${problem}`);
  }
  const shape: NewAttribute[] = geometry
    ? [{ localName: geometry.localName, binding: multiOf(geometry.binding), crs }]
    : [];
  const empty = new SimpleFeatureTypeBuilder().setName(type.name).buildFeatureType();
  const result = withAttributes(empty, [...shape, ...keys.map((name) => attributeOf(type, name, "by"))]);
  checkNames(
    result,
    plans.map(({ name }) => ({ name, origin: `the statistic ${name}` })),
  );
  return result;
}

/** In metres: on the map if that is true to 1% wherever the shapes are, and else on the ellipsoid. */
function measure(
  kind: string,
  shapes: readonly (Geometry | null)[],
  crs: CoordinateReferenceSystem | undefined,
): Outcome {
  const ground = createFlatnessTest(crs)(boxOfShapes(shapes)) ? undefined : crs;
  const unit = metresPerUnit(crs);
  const measureOf = (merged: Geometry): number => {
    // It was merged as it is written, so an edge of over 180° must not be measured the short way.
    const isLong = findCrossing(merged, ground) === "ambiguous";
    const shape = isLong ? densify(merged, toCoordinateUnits("1deg", ground)) : merged;
    if (kind === "area") return ground ? geodesicArea(shape, ground) : shape.getArea() * unit ** 2;
    const lines = new GeometryCollection(getParts(shape).filter(({ type }) => type === "LineString"));
    return ground ? geodesicLength(lines, ground) : lines.getLength() * unit;
  };
  return { binding: "Double", value: (slot) => (shapes[slot] ? measureOf(shapes[slot]) : 0) };
}
