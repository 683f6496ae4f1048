import { type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import { createColumnBuilder, FreeNames } from "@geo/feature/internal";
import type { StatisticState } from "../statistics/accumulator.js";
import type { PartialTotals } from "../totals/running-totals.js";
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
  /** `rank` counts the rows of one slot. */
  value(slot: number, rank: number): unknown;
}

/** A row for each zone and group, in the zones' order, and further rows where a statistic has several values. */
export function toRows(
  { keys, groups, states: given }: PartialTotals,
  { statistics, by }: Pick<Request, "statistics" | "by">,
  addressing: ZoneAddressing,
): Rows {
  const states = given.map((state, i) => (statistics[i].kind === "percentile" ? collapse(state) : state));
  const columns = [
    ...addressColumns(keys, addressing),
    ...(by && groups ? [groupColumn(by.name, by.type, groups)] : []),
    ...statistics.flatMap((statistic, i) =>
      columnsOf(statistic).map(([suffix, source, type]) =>
        stateColumn(statistic.name + suffix, states[i], source, type ?? { field: statistic.type }),
      ),
    ),
  ];
  const lists = states.flatMap(({ offsets }) => (offsets ? [offsets] : []));
  const heights = Uint32Array.from(keys, (_, slot) =>
    lists.reduce((most, offsets) => Math.max(most, offsets[slot + 1] - offsets[slot]), 1),
  );
  const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || a - b);
  const own = typeOf(columns);

  function* batches(schema: SimpleFeatureType = own): Generator<FeatureBatch> {
    const [slots, ranks] = [new Uint32Array(BATCH_ROWS), new Uint32Array(BATCH_ROWS)];
    for (let at = 0, rank = 0, done = 0; at < order.length; ) {
      let length = 0;
      for (; length < BATCH_ROWS && at < order.length; length++) {
        slots[length] = order[at];
        ranks[length] = rank++;
        if (rank === heights[order[at]]) [at, rank] = [at + 1, 0];
      }
      const filled = columns.map(({ type, value }) => {
        const builder = createColumnBuilder(type ?? "String");
        for (let row = 0; row < length; row++) {
          const cell = value(slots[row], ranks[row]);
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

function addressColumns(keys: Float64Array, { columns, addressOf }: ZoneAddressing): TableColumn[] {
  let [last, address]: [number, readonly unknown[]] = [-1, []];
  return Object.entries(columns).map(([name, type], i) => ({
    name,
    type,
    value(slot): unknown {
      if (keys[slot] !== last) [last, address] = [keys[slot], addressOf(keys[slot])];
      return address[i];
    },
  }));
}

function groupColumn(
  name: string,
  field: FieldType | undefined,
  { values, indices }: NonNullable<PartialTotals["groups"]>,
): TableColumn {
  return { name, type: columnTypeOf(values, field), value: (slot) => values[indices[slot]] };
}

function stateColumn(
  name: string,
  { columns, offsets }: StatisticState,
  source: string,
  type: ColumnType | { readonly field: FieldType | undefined },
): TableColumn {
  const values = columns[source];
  return {
    name,
    type: typeof type === "string" ? type : columnTypeOf(values, type.field),
    value: offsets
      ? (slot, rank) => (offsets[slot] + rank < offsets[slot + 1] ? values[offsets[slot] + rank] : null)
      : (slot, rank) => (rank === 0 ? values[slot] : null),
  };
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
