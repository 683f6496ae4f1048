import type { AreaOfUse } from "../crs/model.js";
import { getRow } from "./tables.js";

export function areaByKey(key: string): AreaOfUse | undefined {
  if (key === "") return undefined;
  const [name, ...bbox] = getRow("areas", key);
  return { name, bbox };
}
