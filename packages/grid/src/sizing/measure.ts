import type { CoordinateReferenceSystem } from "@geo/referencing";
import { show } from "../arguments.js";
import { GridError } from "../grid-error.js";

/** A number in the CRS's units, or text with a unit: `"500m"`, `"25 km"`, `"0.5deg"`; for areas, `"100km2"`, `"5ha"`. */
export type Measure = number | string;

/** A measure that has been read. Without a `kind` it is in the CRS's units, and otherwise in metres or degrees. */
export interface Quantity {
  readonly text: string;
  readonly value: number;
  readonly kind?: "length" | "angle";
}

type Units = Readonly<Record<string, readonly [kind: "length" | "angle", factor: number]>>;

// biome-ignore format: a table
const LENGTHS: Units = {
  cm: ["length", 0.01], m: ["length", 1], km: ["length", 1000],
  ft: ["length", 0.3048], yd: ["length", 0.9144], mi: ["length", 1609.344], nmi: ["length", 1852],
  deg: ["angle", 1], "°": ["angle", 1],
};
// biome-ignore format: a table
const AREAS: Units = {
  m2: ["length", 1], ha: ["length", 1e4], km2: ["length", 1e6],
  ft2: ["length", 0.09290304], acre: ["length", 4046.8564224], mi2: ["length", 2589988.110336],
  deg2: ["angle", 1],
};

export function parseLength(name: string, measure: Measure): Quantity {
  return parse(name, measure, LENGTHS);
}

/** The side of the square that has this area. */
export function parseAreaRoot(name: string, measure: Measure): Quantity {
  const area = parse(name, measure, AREAS);
  return { ...area, value: Math.sqrt(area.value) };
}

function parse(name: string, measure: Measure, units: Units): Quantity {
  const text = String(measure).trim();
  const [, digits, spelled = ""] = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*(\S.*)?$/i.exec(text) ?? [];
  const unit = spelled.toLowerCase().replace(/²$|\^2$/, "2");
  if (digits === undefined || (unit !== "" && !Object.hasOwn(units, unit))) {
    const known = Object.keys(units).join(", ");
    throw new GridError(
      "INVALID_SIZE",
      `The ${name} must be a number, alone or with one of ${known}, not ${show(measure)}`,
    );
  }
  const [kind, factor] = unit === "" ? [undefined, 1] : units[unit];
  const value = withoutNoise(Number(digits) * factor);
  if (value > 0 && value < Infinity) return { text, value, kind };
  throw new GridError("INVALID_SIZE", `The ${name} must be greater than 0, not ${text}`);
}

export function inUnitsOf(crs: CoordinateReferenceSystem | undefined, { text, value, kind }: Quantity): number {
  if (kind === undefined) return value;
  const unit = crs?.axes[0].unit;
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
