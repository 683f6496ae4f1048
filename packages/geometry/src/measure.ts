import { type CRSLike, getHorizontalCRS, parseCRS } from "@geo/referencing";
import { suggestName } from "@geo/referencing/internal";
import { checkArgument, describeValue } from "./checks.js";
import { GeometryError } from "./geometry-error.js";

/** A length or an area that has been read. */
export interface ParsedMeasure {
  /** In metres or degrees, or their squares. Without a unit, the number as it was given. */
  readonly value: number;
  /** Whether the unit is made of metres or of degrees. */
  readonly kind: "length" | "angle" | undefined;
  /** The unit's usual name, such as "km" or "ft2". */
  readonly unit: string | undefined;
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

/** Reads a length such as `"500m"`, `"-2.5 km"` or `"0.5deg"`, or an area such as `"5ha"`. An error calls it `name`. */
export function parseMeasure(
  measure: number | string,
  of: "length" | "area" = "length",
  name: string = of,
): ParsedMeasure {
  checkArgument(of === "length" || of === "area", "of", '"length" or "area"', of);
  checkArgument(typeof name === "string", "name", "text", name);
  const units = of === "area" ? AREAS : LENGTHS;
  const text = typeof measure === "number" || typeof measure === "string" ? String(measure).trim() : "";
  const [, digits, spelled] = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*([^\s\d].*)?$/is.exec(text) ?? [];
  const unit = spelled?.toLowerCase().replace(/²$|\^2$/, "2");
  if (digits === undefined || (unit !== undefined && !Object.hasOwn(units, unit))) {
    const expected = `a number, alone or with one of ${Object.keys(units).join(", ")}`;
    const nearest = suggestName(unit, Object.keys(units));
    throw new GeometryError(
      "INVALID_ARGUMENT",
      `The ${name} must be ${expected}, not ${describeValue(measure)}${nearest}`,
    );
  }
  const [kind, factor] = unit === undefined ? [undefined, 1] : units[unit];
  return { value: Number(digits) * factor, kind, unit };
}

/**
 * A distance such as `"1km"` in the units of a CRS's coordinates, which a bare number is in already. Metres become the
 * angle that is nowhere longer than that on the ellipsoid. An error calls the distance `name`.
 */
export function toCoordinateUnits(
  distance: number | string,
  crs: CRSLike | undefined,
  name: string = "distance",
): number {
  const { value, kind } = parseMeasure(distance, "length", name);
  if (kind === undefined) return value;
  const own = crs === undefined ? undefined : (getHorizontalCRS(parseCRS(crs)) ?? parseCRS(crs));
  if (own === undefined) {
    const remedy = 'leave the unit out to use that of the coordinates, or set the "assumeCRS" option';
    const message = `The ${name} ${distance} has a unit, but the data has no CRS: ${remedy}`;
    throw new GeometryError("INVALID_ARGUMENT", message, { option: "assumeCRS" });
  }
  const { unit } = own.axes[0];
  if (kind === unit.kind) return kind === "angle" ? value * (Math.PI / 180 / unit.factor) : value / unit.factor;
  const ellipsoid = kind === "length" && unit.kind === "angle" ? own.datum?.ellipsoid : undefined;
  if (ellipsoid) return (value * ellipsoid.semiMinorAxis) / ellipsoid.semiMajorAxis ** 2 / unit.factor;
  throw new GeometryError(
    "INVALID_ARGUMENT",
    `The ${name} ${distance} cannot be measured in ${own}, whose unit is the ${unit.name}`,
  );
}
