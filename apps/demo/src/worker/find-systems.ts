import { type CoordinateReferenceSystem, searchCRS } from "@geo/referencing";
import { isCRSDefinition } from "@geo/referencing/internal";
import { parseMapCRS } from "./map-crs.js";

export interface SystemChoice {
  /** A code or a definition. */
  readonly crs: string;
  readonly name: string;
  readonly detail: string;
}

/** The map that a code or a definition gives, or those that some words may mean. */
export function findSystems(query: string): SystemChoice[] {
  if (isCRSDefinition(query)) return [describe(parseMapCRS(query), query)];
  return searchCRS(query, { limit: 40 })
    .filter(({ kind }) => kind === "projected" || kind === "geographic" || kind === "compound")
    .slice(0, 12)
    .map((crs) => describe(crs, String(crs)));
}

function describe({ id, name, deprecated, areaOfUse }: CoordinateReferenceSystem, crs: string): SystemChoice {
  const detail = [id ?? "Your definition", deprecated && "deprecated", areaOfUse?.name].filter(Boolean).join(" · ");
  return { crs, name, detail };
}
