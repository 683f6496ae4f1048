import { idOf } from "../../src/database/schema.js";
import { allRows } from "../../src/database/tables.js";
import { decode, equalsIgnoreMetadata, identify } from "../../src/index.js";
import { type Check, tally } from "./check.js";
import { openProjLibrary } from "./proj-library.js";

const PJ_WKT1_ESRI = 5;

/** Each current projected CRS of EPSG is recognized in the `.prj` that PROJ writes for it, which has no code. */
export const identifyCheck: Check = {
  name: "identify",
  async run() {
    const proj = await openProjLibrary();
    const current = allRows("systems").filter(
      ([key, [, kind, , deprecated]]) => kind === "P" && !deprecated && !key.includes(":"),
    );
    const cases = current.map(([key]) => {
      const id = idOf(key);
      const crs = proj.call("proj_create", proj.context, id);
      const wkt = proj.text("proj_as_wkt", proj.context, crs, PJ_WKT1_ESRI, 0);
      proj.call("proj_destroy", crs);
      return [id, { id, wkt }] as const;
    });
    const problemWith = ({ id, wkt }: (typeof cases)[number][1]): string | undefined => {
      const found = identify(wkt);
      if (found === id) return undefined;
      const isTwin = found !== undefined && equalsIgnoreMetadata(found, id);
      return `${decode(id).name} gives ${found ?? "no code"}${isTwin ? ", which has the same definition" : ""}`;
    };
    const written = cases.filter(([, { wkt }]) => wkt !== "");
    return [tally("EPSG projected CRSs identified from PROJ's ESRI WKT", written, problemWith, 0.995)];
  },
};
