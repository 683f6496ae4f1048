import type { Requirement } from "@geo/testing/environment";

/** One count that a check reports. */
export interface Tally {
  readonly title: string;
  readonly passed: number;
  readonly total: number;
  /** The share that must pass; all of them by default. */
  readonly required?: number;
  /** One line for each case that failed. */
  readonly failures?: readonly string[];
}

export interface Check {
  /** Selects the check on the command line. */
  readonly name: string;
  readonly requires?: readonly Requirement[];
  run(): readonly Tally[] | Promise<readonly Tally[]>;
}

/** Counts the cases for which `problemWith` finds nothing wrong and throws nothing. */
export function tally<Case>(
  title: string,
  cases: Iterable<readonly [label: string, value: Case]>,
  problemWith: (value: Case) => string | undefined,
  required: number = 1,
): Tally {
  const failures: string[] = [];
  let total = 0;
  for (const [label, value] of cases) {
    total++;
    try {
      const problem = problemWith(value);
      if (problem !== undefined) failures.push(`${label}: ${problem}`);
    } catch (error) {
      failures.push(`${label}: ${String(error)}`);
    }
  }
  return { title, passed: total - failures.length, total, required, failures };
}
