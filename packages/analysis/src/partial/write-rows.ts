import { type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import { createColumnBuilder, FreeNames } from "@geo/feature/internal";
import type { StatisticState } from "../statistics/accumulator.js";
import type { PartialTotals } from "../totals/running-totals.js";
import { Slots } from "../totals/slots.js";
import type { ZoneAddressing } from "../zones/zones.js";
import type { FieldType, Request } from "./format.js";
import { collapse, columnsOf } from "./states.js";
import { type ColumnType, columnTypeOf, toTagged } from "./values.js";

const BATCH_ROWS = 8192;

/** The table of a part. */
export interface Rows {
  readonly schema: SimpleFeatureType;
  /** The positions of the columns whose values are of several types. */
  readonly mixed: readonly number[];
  readonly count: number;
  batches(schema?: SimpleFeatureType): Generator<FeatureBatch>;
}

interface TableColumn {
  readonly name: string;
  /** Undefined if it is mixed. */
  readonly type: ColumnType | undefined;
  /** `place` counts the slots in their order, and `rank` the rows of one slot. */
  value(place: number, rank: number): unknown;
}

/** A row for each zone and group, in the zones' order, and further rows where a statistic has several values. */
export function toRows(
  { keys, groups, states: given }: PartialTotals,
  { statistics, by }: Pick<Request, "statistics" | "by">,
  addressing: ZoneAddressing,
): Rows {
  const states = given.map((state, i) => (statistics[i].kind === "percentile" ? collapse(state) : state));
  const order = orderOf(keys);
  const columns = [
    ...addressColumns(inOrder(keys, order), addressing),
    ...(by && groups ? [groupColumn(by.name, by.type, groups, order)] : []),
    ...statistics.flatMap((statistic, i) =>
      columnsOf(statistic).map(([suffix, source, type]) =>
        stateColumn(statistic.name + suffix, states[i], source, type ?? { field: statistic.type }, order),
      ),
    ),
  ];
  const lists = states.flatMap(({ offsets }) => (offsets ? [offsets] : []));
  const heights = new Uint32Array(keys.length).fill(1);
  for (const offsets of lists)
    for (const [place, slot] of order.entries())
      heights[place] = Math.max(heights[place], offsets[slot + 1] - offsets[slot]);
  const own = typeOf(columns);

  function* batches(schema: SimpleFeatureType = own): Generator<FeatureBatch> {
    const [places, ranks] = [new Uint32Array(BATCH_ROWS), new Uint32Array(BATCH_ROWS)];
    for (let at = 0, rank = 0, done = 0; at < order.length; ) {
      let length = 0;
      for (; length < BATCH_ROWS && at < order.length; length++) {
        places[length] = at;
        ranks[length] = rank++;
        if (rank < heights[at]) continue;
        at++;
        rank = 0;
      }
      const filled = columns.map(({ type, value }) => {
        const builder = createColumnBuilder(type ?? "String");
        for (let row = 0; row < length; row++) {
          const cell = value(places[row], ranks[row]);
          builder.add(type ? cell : toTagged(cell));
        }
        return builder.finish();
      });
      yield new FeatureBatch(schema, length, filled, done + 1);
      done += length;
    }
  }

  const mixed = columns.flatMap(({ type }, index) => (type ? [] : [index]));
  return { schema: own, mixed, count: heights.reduce((sum, height) => sum + height, 0), batches };
}

/** The slots by their keys. It is a counting sort, since comparing millions takes longer than totalling them. */
function orderOf(keys: Float64Array): Uint32Array {
  const [ascending, ranks] = [keys.slice().sort(), new Slots()];
  const starts = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) if (ascending[i] !== ascending[i - 1]) starts[ranks.obtain(ascending[i])] = i;
  const order = new Uint32Array(keys.length);
  for (let slot = 0; slot < keys.length; slot++) order[starts[ranks.find(keys[slot])]++] = slot;
  return order;
}

/** Reading scattered values in a loop of their own lets the processor wait for many at once. */
function inOrder(values: ArrayLike<number>, order: Uint32Array): Float64Array {
  const ordered = new Float64Array(order.length);
  for (let place = 0; place < order.length; place++) ordered[place] = values[order[place]];
  return ordered;
}

function addressColumns(keys: Float64Array, { columns, addressOf }: ZoneAddressing): TableColumn[] {
  let [last, address]: [number, readonly unknown[]] = [-1, []];
  return Object.entries(columns).map(([name, type], i) => ({
    name,
    type,
    value(place): unknown {
      if (keys[place] !== last) address = addressOf(keys[place]);
      last = keys[place];
      return address[i];
    },
  }));
}

function groupColumn(
  name: string,
  field: FieldType | undefined,
  { values, indices }: NonNullable<PartialTotals["groups"]>,
  order: Uint32Array,
): TableColumn {
  const ordered = inOrder(indices, order);
  return { name, type: columnTypeOf(values, field), value: (place) => values[ordered[place]] };
}

function stateColumn(
  name: string,
  { columns, offsets }: StatisticState,
  source: string,
  given: ColumnType | { readonly field: FieldType | undefined },
  order: Uint32Array,
): TableColumn {
  const values = columns[source];
  const type = typeof given === "string" ? given : columnTypeOf(values, given.field);
  if (offsets) {
    const value = (place: number, rank: number): unknown => {
      const at = offsets[order[place]] + rank;
      return at < offsets[order[place] + 1] ? values[at] : null;
    };
    return { name, type, value };
  }
  const ordered = values instanceof Float64Array ? inOrder(values, order) : Array.from(order, (slot) => values[slot]);
  return { name, type, value: (place, rank) => (rank === 0 ? ordered[place] : null) };
}

/** Columns are known by position, so a name may give way to an earlier one. SQL engines ignore their case. */
function typeOf(columns: readonly TableColumn[]): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder().setName("partial");
  const free = new FreeNames([]);
  for (const { name, type = "String" } of columns) {
    const lower = name.toLowerCase();
    builder.add(name + free.take(lower).slice(lower.length), type);
  }
  return builder.buildFeatureType();
}
