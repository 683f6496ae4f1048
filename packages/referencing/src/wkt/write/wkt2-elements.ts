import { splitId } from "../../crs/codes.js";
import type { Unit } from "../../crs/model.js";
import { node, type WKTNode } from "../node.js";

export function idElement(id: string | undefined): WKTNode | undefined {
  if (id === undefined) return undefined;
  const [authority, code] = splitId(id);
  return node(
    "ID",
    authority,
    /^[1-9]\d{0,14}$/.test(code) ? Number(code) : code,
    authority === "IAU" ? 2015 : undefined,
  );
}

export function epsgId(code: number | undefined): WKTNode | undefined {
  return code === undefined ? undefined : node("ID", "EPSG", code);
}

export function unitElement({ kind, name, factor }: Unit): WKTNode {
  return node(`${kind.toUpperCase()}UNIT`, name, factor);
}
