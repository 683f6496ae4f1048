import type { Shapes } from "@geo/render/internal";
import type { Sheet } from "./drawing.js";

export const FIRST_CRS = "ESRI:54042";
export const PACIFIC_CRS = "EPSG:8859";

/** A layer is in two if this share of the map's width, between its ends, holds none of it. */
const GAP = 0.4;
const BANDS = 100;

/** Whether some shapes lie at both sides of a map of the world, as Fiji does where the map ends at 180°. */
export function isCutInTwo({ boxes }: Shapes, { isWorld, outline }: Sheet): boolean {
  if (!isWorld || !outline.extent) return false;
  const [left, , right] = outline.extent;
  const bandOf = (x: number): number => Math.max(0, Math.floor((BANDS * (x - left)) / (right - left)));
  const isUsed = new Uint8Array(BANDS + 1);
  for (let i = 0; i < boxes.length; i += 4) isUsed.fill(1, bandOf(boxes[i]), bandOf(boxes[i + 2]) + 1);
  const used = [...isUsed.keys()].filter((band) => isUsed[band]);
  return used.some((band, i) => band - used[i - 1] > GAP * BANDS);
}
