import type { Axis, Unit } from "./model.js";

/** The axes of a geographic CRS that states none. */
export function longitudeLatitude(unit: Unit): Axis[] {
  return [
    { name: "Geodetic longitude", abbreviation: "Lon", direction: "east", unit },
    { name: "Geodetic latitude", abbreviation: "Lat", direction: "north", unit },
  ];
}

/** The axes of a projected CRS that states none. */
export function eastingNorthing(unit: Unit): Axis[] {
  return projectedAxes(["east", "north"], unit);
}

export function geocentricAxes(unit: Unit): Axis[] {
  return ["X", "Y", "Z"].map((x) => ({ name: `Geocentric ${x}`, abbreviation: x, direction: `geocentric${x}`, unit }));
}

export function ellipsoidalHeight(unit: Unit): Axis {
  return { name: "Ellipsoidal height", abbreviation: "h", direction: "up", unit };
}

export function verticalAxis(unit: Unit, direction: string): Axis {
  return direction === "down"
    ? { name: "Depth", abbreviation: "D", direction, unit }
    : { name: "Gravity-related height", abbreviation: "H", direction, unit };
}

/**
 * The way that each axis points on the map. The two axes of a polar CRS both point north, or both south, along
 * different meridians: here they become the "east" and "north" of its projection.
 */
export function mapDirections(axes: readonly Axis[]): string[] {
  const directions = axes.map(({ direction }) => direction);
  if (!isPolar(axes)) return directions;
  return [...(isNorthingFirst(axes) ? ["north", "east"] : ["east", "north"]), ...directions.slice(2)];
}

function isPolar([first, second]: readonly Axis[]): boolean {
  return first.direction === second?.direction && (first.direction === "north" || first.direction === "south");
}

function isNorthingFirst([first, second]: readonly Axis[]): boolean {
  if (first.meridian === undefined || second.meridian === undefined) return /^northing/i.test(first.name);
  // Northing lies a quarter turn anticlockwise from easting: further east round the north pole, west round the south.
  const turn = (((second.meridian - first.meridian) % 360) + 360) % 360;
  return turn === (first.direction === "south" ? 270 : 90);
}

/**
 * Puts east before north. As with PROJ's `always_xy`, other pairs, such as Krovak's south and west, keep their order.
 * Returns the same array when it is in order already.
 */
export function toXYOrder(axes: readonly Axis[]): readonly Axis[] {
  const [first, second] = mapDirections(axes);
  return first === "north" && second === "east" ? [axes[1], axes[0], ...axes.slice(2)] : axes;
}

/** Whether latitude is the angle at the body's centre, as in the IAU's "ocentric" CRSs, and not that of the normal. */
export function isPlanetocentric(axes: readonly Axis[]): boolean {
  return axes.some(({ name }) => name === "Planetocentric latitude");
}

export function asPlanetocentric(axis: Axis): Axis {
  if (axis.unit.kind !== "angle") return axis;
  return /north|south/.test(axis.direction)
    ? { ...axis, name: "Planetocentric latitude", abbreviation: "U" }
    : { ...axis, name: "Planetocentric longitude", abbreviation: "V" };
}

/** Projected axes that point in two of the directions east, north, west and south. */
export function projectedAxes(directions: readonly string[], unit: Unit): Axis[] {
  return directions.map((direction) => {
    const abbreviation = direction[0].toUpperCase();
    return { name: `${abbreviation}${direction.slice(1)}ing`, abbreviation, direction, unit };
  });
}
