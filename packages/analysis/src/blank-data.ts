// Among many files some have no rows, or no value in a field. Their types then say nothing, and must not stop the run.

import {
  AsyncFeatureSource,
  type Binding,
  ListFeatureCollection,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
  type TaskOptions,
} from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import { GeoError } from "@geo/referencing";
import type { SharingOptions } from "./aggregation.js";
import { presentAt } from "./statistics/accumulator.js";
import { KINDS, NUMBERS } from "./statistics/kinds.js";
import { planStatistics, readStatistics } from "./statistics/plan-statistics.js";
import type { Statistics } from "./statistics/statistic.js";
import { planGroups } from "./totals/groups.js";

type Options = Pick<SharingOptions, "by"> & TaskOptions;

/**
 * The sources, but undefined for one that is empty and does not fit the request, and with a field that has no value
 * given the type that it has in the others. `isPart` says that there are others elsewhere.
 */
export async function settleBlanks(
  given: readonly AsyncFeatureSource[],
  statistics: Statistics,
  options: Options,
  isPart = false,
): Promise<readonly (AsyncFeatureSource | undefined)[]> {
  if (given.length === 1 && !isPart) return given;
  const fields = new Map<string, Binding>();
  for (const { kind, field } of readStatistics(statistics)) {
    if (field !== undefined && fields.get(field) !== "Integer")
      fields.set(field, KINDS[kind].accepts === NUMBERS ? "Integer" : "String");
  }
  if (typeof options.by === "string" && !fields.has(options.by)) fields.set(options.by, "String");

  const sources: (AsyncFeatureSource | undefined)[] = [];
  for (const source of given) {
    const isIdle = !fits(source.schema, statistics, options) && (await isBlank(source, undefined, options));
    sources.push(isIdle ? undefined : source);
  }
  if (!sources.some(Boolean)) return isPart ? sources.with(0, standIn(given[0].schema, fields)) : given;

  for (const [field, least] of fields) {
    const bindings = sources.map((source) => source?.schema.getDescriptor(field)?.binding);
    const wanted = bindings.find((each) => each && each !== "String") ?? (isPart ? least : "String");
    for (const [i, source] of wanted === "String" ? [] : sources.entries()) {
      if (source && bindings[i] === "String" && (await isBlank(source, field, options)))
        sources[i] = withBlankField(source, field, wanted);
    }
  }
  return sources;
}

function fits(type: SimpleFeatureType, statistics: Statistics, { by }: Options): boolean {
  try {
    planStatistics(statistics, [type]);
    if (by !== undefined) planGroups(by, [type]);
    return type.geometryDescriptor !== undefined;
  } catch (error) {
    if (error instanceof GeoError) return false;
    throw error;
  }
}

/** Whether it has no value in a field, or without one, no row. It is read only as far as the first. */
async function isBlank(source: AsyncFeatureSource, field: string | undefined, { signal }: Options): Promise<boolean> {
  if (source.isReadOnce) return false;
  for await (const batch of source.batches({ properties: field === undefined ? [] : [field], signal })) {
    if (field === undefined) return false;
    const column = batch.column(field);
    for (let row = 0; row < batch.length; row++) if (presentAt(column, row) !== null) return false;
  }
  return true;
}

function withBlankField(source: AsyncFeatureSource, field: string, binding: Binding): AsyncFeatureSource {
  const builder = new SimpleFeatureTypeBuilder().setName(source.schema.typeName);
  for (const { localName, binding: own, crs } of source.schema.attributeDescriptors)
    builder.add(localName, localName === field ? binding : own, { crs });
  const schema = builder.setDefaultGeometry(source.schema.geometryDescriptor?.localName).buildFeatureType();
  const columns = schema.attributeDescriptors.map(({ localName }, i) => (localName === field ? undefined : i));
  return new AsyncFeatureSource({
    schema,
    async *scanBatches({ properties, signal }) {
      for await (const batch of source.batches({ properties, signal })) yield batch.withColumns(schema, columns);
    },
  });
}

/** No features, of a type that has the fields. */
function standIn(
  { typeName, crs, geometryDescriptor }: SimpleFeatureType,
  fields: Map<string, Binding>,
): AsyncFeatureSource {
  const builder = new SimpleFeatureTypeBuilder().setName(typeName);
  for (const [name, binding] of fields) builder.add(name, binding);
  builder.add(new FreeNames(fields.keys()).take("geometry"), geometryDescriptor?.binding ?? "Geometry", { crs });
  return new AsyncFeatureSource(new ListFeatureCollection(builder.buildFeatureType(), []));
}
