import { toId } from "../../crs/codes.js";
import type { AreaOfUse, Identified, Unit } from "../../crs/model.js";
import { createUnit } from "../../crs/units.js";
import { child, children, type WKTNode } from "../node.js";
import { invalid, numberAt, textAt } from "../values.js";

const UNIT_KINDS: Readonly<Record<string, Unit["kind"]>> = {
  LENGTHUNIT: "length",
  ANGLEUNIT: "angle",
  SCALEUNIT: "scale",
};

export function readIdentity(element: WKTNode): Identified {
  const ids = children(element, "ID", "AUTHORITY").map((id) => toId(textAt(id, 0), textAt(id, 1)));
  return { name: textAt(element, 0).trim(), id: ids.find((id) => id.startsWith("EPSG:")) ?? ids[0] };
}

export function readEPSGCode(element: WKTNode): number | undefined {
  const { id } = readIdentity(element);
  return id?.startsWith("EPSG:") ? Number(id.slice(5)) : undefined;
}

/** The unit directly inside an element. WKT1's UNIT does not say what it measures, so the caller does. */
export function readUnit(parent: WKTNode, kind: Unit["kind"]): Unit | undefined {
  const element = child(parent, "UNIT", ...Object.keys(UNIT_KINDS));
  if (!element) return undefined;
  const stated = UNIT_KINDS[element.keyword] ?? kind;
  if (stated !== kind) throw invalid(parent, `needs a unit of ${kind}, but has one of ${stated}`);
  return unitOf(element, kind);
}

export function unitOf(element: WKTNode, kind: Unit["kind"]): Unit {
  return createUnit({ ...readIdentity(element), kind, factor: numberAt(element, 1) });
}

export function readArea(crs: WKTNode): AreaOfUse | undefined {
  const usage = child(crs, "USAGE") ?? crs;
  const [box, area] = [child(usage, "BBOX"), child(usage, "AREA")];
  if (!box) return undefined;
  const [south, west, north, east] = [0, 1, 2, 3].map((i) => numberAt(box, i));
  return { name: area ? textAt(area, 0) : "", bbox: [west, south, east, north] };
}
