import { CRSError, quote } from "./crs-error.js";
import type { Unit } from "./model.js";

export const METRE: Unit = { name: "metre", id: "EPSG:9001", kind: "length", factor: 1 };
export const DEGREE: Unit = { name: "degree", id: "EPSG:9102", kind: "angle", factor: 0.017453292519943295 };
const GRAD: Unit = { name: "grad", id: "EPSG:9105", kind: "angle", factor: 0.015707963267948967 };
export const ARC_SECOND: Unit = { name: "arc-second", id: "EPSG:9104", kind: "angle", factor: 4.84813681109536e-6 };
export const UNITY: Unit = { name: "unity", id: "EPSG:9201", kind: "scale", factor: 1 };
export const PARTS_PER_MILLION: Unit = { name: "parts per million", id: "EPSG:9202", kind: "scale", factor: 1e-6 };
export const FOOT: Unit = { name: "foot", id: "EPSG:9002", kind: "length", factor: 0.3048 };
export const US_FOOT: Unit = { name: "US survey foot", id: "EPSG:9003", kind: "length", factor: 0.3048006096012192 };

/** How far, as a fraction, the rounded factor in a definition may lie from that of the unit which it means. */
const ROUNDING = { length: 2e-9, angle: 1e-6, scale: 1e-12 };

/** A unit from a definition. The common ones get their exact factor back: files round that of the degree freely. */
export function createUnit(unit: Unit): Unit {
  const { name, kind, factor } = unit;
  if (!(factor > 0 && Number.isFinite(factor))) {
    throw new CRSError("INVALID_DEFINITION", `Unit ${quote(name)} needs a factor above 0, not ${factor}`);
  }
  const common = [METRE, FOOT, US_FOOT, DEGREE, GRAD, ARC_SECOND, UNITY, PARTS_PER_MILLION];
  return common.find((known) => known.kind === kind && Math.abs(factor / known.factor - 1) < ROUNDING[kind]) ?? unit;
}

export function sameUnit(a: Unit, b: Unit): boolean {
  return a.kind === b.kind && Math.abs(a.factor / b.factor - 1) < 1e-11;
}

/** The unit in which a conversion holds values of this kind. */
export function standardUnit(kind: Unit["kind"]): Unit {
  return { length: METRE, angle: DEGREE, scale: UNITY }[kind];
}

/** Rounds to 15 digits, so that 52 grads are 46.8 degrees and not 46.800000000000004. */
export function convertUnit(value: number, from: Unit, to: Unit): number {
  return from.factor === to.factor ? value : Number(((value * from.factor) / to.factor).toPrecision(15));
}
