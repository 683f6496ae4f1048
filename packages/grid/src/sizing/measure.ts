import { type ParsedMeasure, parseMeasure } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { GridError } from "../grid-error.js";

/** A number in the CRS's units, or text with a unit: `"500m"`, `"25 km"`, `"0.5deg"`; for areas, `"100km2"`, `"5ha"`. */
export type Measure = number | string;

/** A measure that has been read. Without a `kind` it is in the CRS's units, and otherwise in metres or degrees. */
export interface Quantity {
  readonly text: string;
  readonly value: number;
  readonly kind?: "length" | "angle";
  /** Whether its unit is a number of feet, of which there are several kinds. */
  readonly isImperial: boolean;
  /** Whether `text` gives an area, of which `value` is a side. */
  readonly isArea?: boolean;
}

const IMPERIAL = /^(ft|yd|mi|acre)2?$/;
const FOOT = 0.3048;
/** The survey feet and yards of the United States, India and others are all this close to the international ones. */
const FOOT_VARIATION = 1e-4;

export function parseLength(name: string, measure: Measure): Quantity {
  return parse(name, measure, "length");
}

/** The side of the square that has this area. */
export function parseAreaRoot(name: string, measure: Measure): Quantity {
  const area = parse(name, measure, "area");
  return { ...area, value: Math.sqrt(area.value), isArea: true };
}

function parse(name: string, measure: Measure, of: "length" | "area"): Quantity {
  let parsed: ParsedMeasure;
  try {
    parsed = parseMeasure(measure, of, name);
  } catch (error) {
    throw new GridError("INVALID_SIZE", (error as Error).message);
  }
  const { kind, unit = "" } = parsed;
  const [text, value] = [String(measure).trim(), withoutNoise(parsed.value)];
  if (value > 0 && value < Infinity) return { text, value, kind, isImperial: IMPERIAL.test(unit) };
  throw new GridError("INVALID_SIZE", `The ${name} must be greater than 0, not ${text}`);
}

/** Feet, yards, miles and acres are made of the CRS's own foot, if it has one. */
export function inUnitsOf(crs: CoordinateReferenceSystem | undefined, quantity: Quantity): number {
  const { text, value, kind, isImperial } = quantity;
  if (kind === undefined) return value;
  const unit = crs?.axes[0].unit;
  const nominal = [FOOT, 3 * FOOT].find((each) => Math.abs((unit?.factor ?? 0) / each - 1) < FOOT_VARIATION);
  if (isImperial && nominal !== undefined) return withoutNoise(value / nominal);
  if (unit?.kind === kind)
    return withoutNoise(value / (kind === "angle" ? (unit.factor * 180) / Math.PI : unit.factor));
  const problem = unit ? `${crs} counts in the ${unit.name}` : "the area has no CRS";
  throw new GridError("INVALID_SIZE", `Cannot measure ${text}, since ${problem}; choose a CRS with the "crs" option`, {
    option: "crs",
  });
}

/** 1.1 km is 1100 m, where `1.1 * 1000` is 1100.0000000000002. */
function withoutNoise(value: number): number {
  const rounded = Number(value.toPrecision(12));
  return Math.abs(rounded - value) <= 4 * Number.EPSILON * Math.abs(value) ? rounded : value;
}
