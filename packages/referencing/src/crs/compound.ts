import { ellipsoidalHeight } from "./axes.js";
import { CoordinateReferenceSystem, derive } from "./crs.js";
import { CRSError, quote } from "./crs-error.js";
import type { Identified, Unit } from "./model.js";

/** Joins a horizontal CRS and a vertical one. */
export function compound(
  identity: Identified,
  components: readonly CoordinateReferenceSystem[],
): CoordinateReferenceSystem {
  const [horizontal, vertical] = components;
  if (components.length === 2 && horizontal.dimension === 2 && vertical.kind === "vertical") {
    return new CoordinateReferenceSystem({
      areaOfUse: horizontal.areaOfUse,
      ...identity,
      kind: "compound",
      components,
    });
  }
  const found = components.map(({ kind, dimension }) => `${kind} ${dimension}D`).join(", ");
  const message = `Compound CRS ${quote(identity.name)} needs a 2D and a vertical part, but has ${quote(found)}`;
  throw new CRSError("UNSUPPORTED_CRS", message);
}

/** Adds height above the ellipsoid as a third axis. */
export function withEllipsoidalHeight(crs: CoordinateReferenceSystem, unit: Unit): CoordinateReferenceSystem {
  return derive(crs, { id: undefined, axes: [...crs.axes.slice(0, 2), ellipsoidalHeight(unit)] });
}
