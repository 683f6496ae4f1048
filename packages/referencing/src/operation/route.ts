import type { DatumOperation } from "../database/operation.js";
import { type Area, intersect, toArea, WORLD } from "./area.js";

/** A published operation, run one way or the other. */
export interface Leg {
  readonly operation: DatumOperation;
  readonly inverse: boolean;
}

/** A way from one datum to another. */
export interface Route {
  readonly legs: readonly Leg[];
  /** Where all its legs hold. */
  readonly area: Area;
  /** In metres: the sum of its legs'. */
  readonly accuracy: number | undefined;
}

export function toRoute(legs: readonly Leg[]): Route {
  return {
    legs,
    area: legs.reduce((area, { operation }) => intersect(area, toArea(operation.areaOfUse?.bbox)), WORLD),
    accuracy: addAccuracies(legs.map(accuracyOf)),
  };
}

/** EPSG writes 999 for an accuracy that nobody knows. */
export function accuracyOf({ operation: { accuracy } }: Leg): number | undefined {
  return accuracy === 999 ? undefined : accuracy;
}

export function addAccuracies(accuracies: readonly (number | undefined)[]): number | undefined {
  const sum = accuracies.reduce((total: number, each) => total + (each ?? Number.NaN), 0);
  return Number.isNaN(sum) ? undefined : Number(sum.toPrecision(12));
}

export function reverseLegs(legs: readonly Leg[]): Leg[] {
  return legs.map(({ operation, inverse }) => ({ operation, inverse: !inverse })).reverse();
}

/** The legs, with each concatenated operation replaced by its steps. */
export function singleLegs(legs: readonly Leg[]): Leg[] {
  return legs.flatMap((leg) => {
    const { steps } = leg.operation;
    return steps.length === 0 ? [leg] : singleLegs(leg.inverse ? reverseLegs(steps) : steps);
  });
}

export function startOf({ operation, inverse }: Leg): string {
  return inverse ? operation.targetDatum : operation.sourceDatum;
}

export function endOf({ operation, inverse }: Leg): string {
  return inverse ? operation.sourceDatum : operation.targetDatum;
}

export function usesGrid({ legs }: Route): boolean {
  return singleLegs(legs).some(({ operation }) => operation.grids.length > 0);
}
