import { findCRS } from "../database/systems.js";
import type { CRSLike } from "./crs.js";
import { parseCRS } from "./parse-crs.js";

/** The code of a CRS, if one has the same definition. */
export function identify(crs: CRSLike): string | undefined {
  return findCRS(parseCRS(crs).id ?? "")?.id;
}
