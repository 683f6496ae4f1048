import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import { CRSError, quote } from "../../crs/crs-error.js";
import { checkOptionNames } from "../../option-names.js";
import { printWKTTree } from "../print-tree.js";
import { formatESRINumber, toESRITrees } from "./esri.js";
import { toOGCTree } from "./ogc.js";
import { toWKT2Tree } from "./wkt2.js";

/** How to write a CRS as WKT. */
export interface WKTOptions {
  /** `"wkt2"` (ISO 19162:2019) by default; `"ogc"` is WKT1 as GDAL writes it, and `"esri"` that of a `.prj` file. */
  readonly flavor?: "wkt2" | "ogc" | "esri" | undefined;
  /** Indent, with each element on a line of its own. */
  readonly pretty?: boolean | undefined;
}

export function writeWKT(crs: CoordinateReferenceSystem, options: WKTOptions = {}): string {
  checkOptionNames(options, ["flavor", "pretty"], CRSError);
  const { flavor = "wkt2", pretty = false } = options;
  switch (flavor) {
    case "wkt2":
      return printWKTTree(toWKT2Tree(crs), { pretty });
    case "ogc":
      return printWKTTree(toOGCTree(crs), { pretty });
    case "esri":
      return toESRITrees(crs)
        .map((tree) => printWKTTree(tree, { pretty, formatNumber: formatESRINumber }))
        .join(pretty ? ",\n" : ",");
  }
  const message = `The "flavor" option is ${quote(String(flavor))}, not "wkt2", "ogc" or "esri"`;
  throw new CRSError("INVALID_OPTION", message, { option: "flavor" });
}
