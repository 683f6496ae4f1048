import type { CRSLike } from "../crs/crs.js";
import { isDatabaseAvailable } from "../database/tables.js";
import { gridRevision } from "../datum/grid/registry.js";
import { allMethods } from "../projection/registry.js";
import type { CRSTransform } from "./crs-transform.js";

const CAPACITY = 256;

const transforms = new Map<string, CRSTransform>();
const serials = new WeakMap<object, number>();
let nextSerial = 0;

/** Keeps the latest transforms, for as long as the grids, the projection methods and the database stay the same. */
export function remember(
  systems: readonly (CRSLike | undefined)[],
  options: string,
  create: () => CRSTransform,
): CRSTransform {
  const key = `${gridRevision()} ${nameOf(allMethods())} ${isDatabaseAvailable()} ${systems.map(nameOf).join("")}${options}`;
  let transform = transforms.get(key);
  if (!transform) {
    transform = create();
    if (transforms.size >= CAPACITY) transforms.delete(transforms.keys().next().value as string);
    transforms.set(key, transform);
  }
  return transform;
}

function nameOf(value: unknown): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (typeof value !== "object" || value === null) return `${value};`;
  if (!serials.has(value)) serials.set(value, nextSerial++);
  return `#${serials.get(value)};`;
}
