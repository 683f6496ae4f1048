/** A choice of the Grid tab, by its name in `--stat`. */
export interface StatisticChoice {
  readonly name: string;
  readonly label: string;
  /** The kind of attribute that it is of, if any. */
  readonly takes?: "number" | "any";
  /** Of the data that has it; by default all have. */
  readonly dimension?: number;
  /** Whether `--points` has it too. */
  readonly isForPoints?: boolean;
}

export const STATISTICS: readonly StatisticChoice[] = [
  { name: "count", label: "Count", isForPoints: true },
  { name: "length", label: "Length", dimension: 1 },
  { name: "area", label: "Area", dimension: 2 },
  { name: "cover", label: "Cover", dimension: 2 },
  { name: "sum", label: "Sum", takes: "number", isForPoints: true },
  { name: "mean", label: "Mean", takes: "number", isForPoints: true },
  { name: "median", label: "Median", takes: "number" },
  { name: "stddev", label: "Deviation", takes: "number" },
  { name: "min", label: "Minimum", takes: "any", isForPoints: true },
  { name: "max", label: "Maximum", takes: "any", isForPoints: true },
  { name: "distinct", label: "Distinct", takes: "any", isForPoints: true },
  { name: "majority", label: "Majority", takes: "any" },
];

export function findStatistic(name: string): StatisticChoice | undefined {
  return STATISTICS.find((choice) => choice.name === name);
}
