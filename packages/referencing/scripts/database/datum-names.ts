import type { Output } from "./catalogue.js";
import { need } from "./source.js";

/** Names that files in circulation use for these datums, and that proj.db lacks or gives to several. */
const FORMER_NAMES: Readonly<Record<string, string>> = {
  6171: "Reseau Geodesique Francais 1993",
  6258: "EUREF89",
  6312: "Militar-Geographische Institute",
  6737: "Geocentric datum of Korea",
};

/** Adds the names by which definitions commonly refer to a datum: that of its CRS, such as NAD83, and former ones. */
export function addDatumNames(output: Output): void {
  const geographic = [...output.systems].filter(
    ([key, [, kind, , deprecated]]) => kind === "G" && !deprecated && !key.includes(":"),
  );
  // The shortest name is the plain one: "RGF93 v1" and not "RGF93 v1 (lon-lat)".
  for (const [, [name, , , , , datum]] of geographic.sort(([, [a]], [, [b]]) => a.length - b.length)) {
    need(output.datums, datum)[4] ??= name;
  }
  for (const [key, name] of Object.entries(FORMER_NAMES)) need(output.datums, key).push(name);
}
