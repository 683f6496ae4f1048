import { GeometryError } from "@geo/geometry";
import { parseMeasure } from "@geo/geometry/internal";
import { UsageError } from "../terminal/failure.js";

/** Refuses a unit that is not known. The distances are given by their flags. */
export function checkUnits(distances: Readonly<Record<string, number | string | undefined>>): void {
  try {
    for (const [flag, value] of Object.entries(distances)) parseMeasure(value ?? 0, "length", `value of ${flag}`);
  } catch (error) {
    throw error instanceof GeometryError ? new UsageError(error.message) : error;
  }
}
