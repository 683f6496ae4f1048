import { type FeatureBatch, valueAt } from "@geo/feature/batch";
import { AnalysisError } from "../analysis-error.js";
import type { StatisticState } from "../statistics/accumulator.js";
import type { PartialTotals } from "../totals/running-totals.js";
import type { ZoneAddressing } from "../zones/zones.js";
import type { Header, StoredStatistic } from "./format.js";
import { columnsOf, expand, isListed } from "./states.js";
import { fromTagged } from "./values.js";

/** Some rows of a part as totals. A zone may come more than once, and then adds up. */
export function fromRows(
  batch: FeatureBatch,
  { statistics, by, mixed, counts }: Header,
  addressing: ZoneAddressing,
  name: string,
): Pick<PartialTotals, "keys" | "groups" | "states"> {
  let position = 0;
  const nextColumn = (): unknown[] => {
    const [column, isMixed] = [batch.column(position), mixed.includes(position++)];
    const values = new Array<unknown>(batch.length);
    for (let row = 0; row < values.length; row++) values[row] = valueAt(column, row);
    return isMixed ? values.map(fromTagged) : values;
  };
  const keys = keysOf(Object.keys(addressing.columns).map(nextColumn), addressing, name);
  const groups = by && { values: nextColumn(), indices: new Uint32Array(keys.length).map((_, row) => row) };
  const arePoints = !(counts.lines > 0 || counts.polygons > 0);
  const states = statistics.map((statistic) => {
    const state = stateOf(statistic, columnsOf(statistic).map(nextColumn));
    return statistic.kind === "percentile" && arePoints ? expand(state) : state;
  });
  return { keys, groups, states };
}

function keysOf(columns: readonly unknown[][], { keyOf }: ZoneAddressing, name: string): Float64Array {
  const keys = new Float64Array(columns[0].length);
  for (let row = 0; row < keys.length; row++) {
    const isRepeated = columns.every((values) => values[row] === values[row - 1]);
    const address = columns.map((values) => values[row] as number | string);
    keys[row] = isRepeated ? keys[row - 1] : keyOf(address);
    if (keys[row] >= 0) continue;
    throw new AnalysisError("INVALID_PART", `${name} has totals for ${address.join(", ")}, which is none of its zones`);
  }
  return keys;
}

/** In the further rows of a zone, a null number adds nothing. A list has the rows in which it has a weight. */
function stateOf(statistic: StoredStatistic, cells: readonly unknown[][]): StatisticState {
  const weights = isListed(statistic.kind) ? cells[1] : undefined;
  const columns = columnsOf(statistic).map(([, source, type], i) => {
    const values = weights ? cells[i].filter((_, row) => weights[row] !== null) : cells[i];
    return [source, type === "Long" || type === "Double" ? new Float64Array(values as number[]) : values] as const;
  });
  if (!weights) return { columns: Object.fromEntries(columns) };
  const offsets = new Uint32Array(weights.length + 1);
  for (let row = 0; row < weights.length; row++) offsets[row + 1] = offsets[row] + Number(weights[row] !== null);
  return { columns: Object.fromEntries(columns), offsets };
}
