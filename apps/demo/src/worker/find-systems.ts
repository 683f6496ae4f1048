import { searchCRS } from "@geo/referencing";
import { parseMapCRS } from "./map-crs.js";

export interface SystemChoice {
  /** A code or a definition. */
  readonly crs: string;
  readonly name: string;
  readonly detail: string;
}

/** The maps that a code or some words may mean, or the one that WKT, PROJJSON or a PROJ string defines. */
export function findSystems(query: string): SystemChoice[] {
  if (/[[{=]/.test(query)) return [{ crs: query, name: parseMapCRS(query).name, detail: "Your definition" }];
  return searchCRS(query, { limit: 40 })
    .filter(({ kind }) => kind === "projected" || kind === "geographic" || kind === "compound")
    .slice(0, 12)
    .map((crs) => ({
      crs: String(crs),
      name: crs.name,
      detail: [crs.id, crs.deprecated && "deprecated", crs.areaOfUse?.name].filter(Boolean).join(" · "),
    }));
}
