import type { Inputs } from "../data/inputs.js";

/** What one program took. */
export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory, where it can be known. */
  readonly megabytes?: number;
}

/** The least that the peer's time divided by ours may be, or the most that ours divided by the peer's may be. */
export type Target = { readonly faster: number } | { readonly atMost: number };

/** A line of the table. */
export interface Comparison {
  readonly work: string;
  readonly ours: Measurement;
  readonly peer: string;
  /** Undefined if the peer is not installed. */
  readonly theirs: Measurement | undefined;
  readonly target?: Target;
  /** The limit on our peak memory. */
  readonly maxMegabytes?: number;
}

export interface Context {
  readonly inputs: Inputs;
  /** How often each program runs. */
  readonly runs: number;
}

/** Measures some work, and throws if the programs do not agree on its result. */
export interface Row {
  readonly name: string;
  /** Whether it runs only when it is named. */
  readonly isSlow?: boolean;
  run(context: Context): Promise<Comparison[]>;
}
