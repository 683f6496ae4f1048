import { turnOf } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { GridError } from "../grid-error.js";
import { inUnitsOf, type Quantity } from "../sizing/measure.js";

/** A bare size under this share of a turn, 5°, is an ordinary one however small the region. */
const ORDINARY = 1 / 72;

/** Refuses cells that are larger than the globe. */
export function checkFitsGlobe(size: readonly Quantity[], crs: CoordinateReferenceSystem | undefined): void {
  const radius = crs?.datum?.ellipsoid.semiMajorAxis;
  if (crs === undefined || radius === undefined) return;
  const turn = turnOf(crs);
  const girth = (2 * Math.PI * (crs.kind === "geographic" ? 1 : radius)) / crs.axes[0].unit.factor;
  const limits = turn === undefined ? [girth, girth] : [turn, turn / 2];
  const excess = size.find((side, i) => inUnitsOf(crs, side) > limits[i]);
  if (excess === undefined) return;
  const hint = excess.kind === undefined ? bareNumberHint(excess, crs) : "Is that the unit that you meant?";
  throw new GridError("INVALID_SIZE", `Cells of ${excess.text} would be larger than the globe. ${hint}`);
}

/** A warning, if a bare number makes cells of so many degrees that it was more likely meant as a length. */
export function describeHugeAngle([side]: readonly Quantity[], { crs, width, height }: ReferencedEnvelope): string[] {
  const turn = turnOf(crs);
  if (crs === undefined || turn === undefined || side.kind !== undefined || side.value < ORDINARY * turn) return [];
  if (side.value <= Math.min(Math.max(width, height), turn / 4)) return [];
  return [`Cells of ${side.text} are very large for this region. ${bareNumberHint(side, crs)}`];
}

function bareNumberHint({ text, isArea }: Quantity, crs: CoordinateReferenceSystem): string {
  const power = isArea ? "2" : "";
  return `A number without a unit is in the CRS's, the ${crs.axes[0].unit.name}; did you mean ${text}m${power} or ${text}km${power}?`;
}
