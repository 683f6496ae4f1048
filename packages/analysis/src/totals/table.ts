import {
  type Binding,
  convertValue,
  type FeatureContent,
  SimpleFeature,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { showNumber } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { compareValues } from "../statistics/accumulator.js";
import type { ZoneList } from "../zones/zones.js";
import { bindingOfValues, type GroupPlan } from "./groups.js";
import type { RunningTotals } from "./running-totals.js";

/** More than a shapefile, a GeoPackage or a PostGIS table can hold. */
const MAX_COLUMNS = 2000;

/** A statistic's results, for any zone and group. */
export interface Results {
  readonly name: string;
  readonly binding: Binding;
  value(key: number, group: number): unknown;
}

/** A column of the result. Without a `group` it is of the row's own, or of all the data. */
export interface TotalColumn extends Results {
  readonly group?: number;
  /** What messages call it. */
  readonly origin: string;
}

/** A value of `by`, and its number in the running totals. */
interface Group {
  readonly value: unknown;
  readonly index: number;
}

export interface TableLayout {
  readonly type: SimpleFeatureType;
  readonly by: GroupPlan | undefined;
  readonly long: boolean;
  readonly dropEmpty: boolean;
}

/** The zones' features with their totals, made as they are read. */
export function tabulate(
  zones: ZoneList,
  hit: () => Float64Array,
  totals: RunningTotals,
  results: readonly Results[],
  { type, by, long, dropEmpty }: TableLayout,
): { content: FeatureContent; names: string[] } {
  const values = totals.groups?.values ?? [];
  const binding = by?.binding ?? bindingOfValues(values);
  const groups = values
    .map((value, index): Group => ({ value: convertValue(value, binding), index }))
    .sort((a, b) => compareValues(a.value, b.value));
  const plain = results.map((each): TotalColumn => ({ ...each, origin: `the statistic ${each.name}` }));
  const labels = new Map(groups.map(({ index, value }) => [index, value]));
  const label = by && {
    name: by.name,
    binding,
    origin: by.text,
    value: (_: number, group: number) => labels.get(group),
  };
  const columns: TotalColumn[] = label ? (long ? [label, ...plain] : spread(results, groups, label.origin)) : plain;
  checkNames(type, columns);
  const builder = new SimpleFeatureTypeBuilder().init(type);
  for (const column of columns) builder.add(column.name, column.binding);
  const schema = builder.buildFeatureType();
  const names = columns.slice(by && long ? 1 : 0).map(({ name }) => name);

  const valuesOf = (zone: SimpleFeature, key: number, group: number): unknown[] => {
    const row = zone.getAttributes().slice();
    for (const column of columns) row.push(column.value(key, column.group ?? group));
    return row;
  };
  const extend = (zone: SimpleFeature, key: number): SimpleFeature => zone.derive(schema, valuesOf(zone, key, 0));
  function* wide(keys: Iterable<number>): Generator<SimpleFeature> {
    for (const key of keys) yield extend(zones.feature(key), key);
  }
  function* byGroup(): Generator<SimpleFeature> {
    let id = 0;
    for (const key of dropEmpty ? hit() : zones.keys()) {
      const zone = zones.feature(key);
      for (const { index } of groups) {
        if (!dropEmpty || totals.find(key, index) < totals.size)
          yield new SimpleFeature(schema, valuesOf(zone, key, index), ++id);
      }
    }
  }

  if (by && long)
    return { names, content: { schema, scan: byGroup, count: dropEmpty ? () => totals.size : undefined } };
  if (!dropEmpty)
    return { names, content: zones.content?.(schema, extend) ?? { schema, scan: () => wide(zones.keys()) } };
  const slice = (start: number, end: number): Iterable<SimpleFeature> => wide(hit().subarray(start, end));
  return { names, content: { schema, scan: () => wide(hit()), count: () => hit().length, slice } };
}

/** A column for each statistic and value. */
function spread(results: readonly Results[], groups: readonly Group[], by: string): TotalColumn[] {
  if (results.length * groups.length > MAX_COLUMNS) {
    const message = `${by} has ${showNumber(groups.length)} values, which would make over ${showNumber(MAX_COLUMNS)} columns; the "long" option makes rows of them`;
    throw new AnalysisError("LIMIT_EXCEEDED", message, { option: "long" });
  }
  return results.flatMap((each) =>
    groups.map(({ value, index }): TotalColumn => {
      const text = value === null ? "null" : (convertValue(value, "String") as string);
      const origin = `${each.name} where ${by} is ${typeof value === "string" ? JSON.stringify(value) : text}`;
      return { ...each, name: `${each.name}_${text}`, group: index, origin };
    }),
  );
}

/** Refuses a column that has the name of another, or of one of the zones' attributes. */
export function checkNames(type: SimpleFeatureType, columns: readonly Pick<TotalColumn, "name" | "origin">[]): void {
  const origins = new Map(
    type.attributeDescriptors.map(({ localName }) => [localName, `an attribute of ${type.typeName}`]),
  );
  for (const { name, origin } of columns) {
    const other = origins.get(name);
    if (other !== undefined)
      throw new AnalysisError("NAME_CLASH", `The name "${name}" would be both ${other} and ${origin}`);
    origins.set(name, origin);
  }
}
