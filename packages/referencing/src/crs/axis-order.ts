import { toXYOrder } from "./axes.js";
import { type CoordinateReferenceSystem, derive } from "./crs.js";
import { CRSError, quote } from "./crs-error.js";

/** Which axis comes first. */
export interface AxisOrderOptions {
  /**
   * `"xy"` puts longitude or easting first, and `"authority"` keeps the order of the registry or the definition.
   * By default a plain code gives `"xy"`, and URNs, URLs and definitions give `"authority"`.
   */
  readonly axisOrder?: "xy" | "authority" | undefined;
}

const inXYOrder = /* @__PURE__ */ new WeakMap<CoordinateReferenceSystem, CoordinateReferenceSystem>();

export function withAxisOrder(crs: CoordinateReferenceSystem, order: "xy" | "authority"): CoordinateReferenceSystem {
  if (order === "authority") return crs;
  if (order !== "xy") {
    const message = `The "axisOrder" option is ${quote(String(order))}, not "xy" or "authority"`;
    throw new CRSError("INVALID_OPTION", message, { option: "axisOrder" });
  }
  let result = inXYOrder.get(crs);
  if (!result) {
    const axes = toXYOrder(crs.axes);
    const baseCRS = crs.baseCRS && withAxisOrder(crs.baseCRS, "xy");
    const components = crs.components?.map((component) => withAxisOrder(component, "xy"));
    result = axes === crs.axes && baseCRS === crs.baseCRS ? crs : derive(crs, { axes, baseCRS, components });
    inXYOrder.set(crs, result);
  }
  return result;
}
