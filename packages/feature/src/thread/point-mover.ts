import { type MathTransform, parseMathTransform } from "@geo/referencing";
import type { Maker } from "./recipe.js";

export interface PointsToMove {
  /** The transform. */
  readonly wkt: string;
  /** In memory that both threads share. They are moved where they lie. */
  readonly coordinates: Float64Array;
  readonly stride: number;
}

let latest: { readonly wkt: string; readonly transform: MathTransform } | undefined;

/** Transforms points, and gives how many failed. */
export const pointMover: Maker<PointsToMove, number> = {
  name: "@geo/feature:point-mover",
  url: import.meta.url,
  make({ wkt, coordinates, stride }) {
    if (latest?.wkt !== wkt) latest = { wkt, transform: parseMathTransform(wkt) };
    return latest.transform.transformPoints(coordinates, coordinates, { stride, onFailure: "count" });
  },
};
