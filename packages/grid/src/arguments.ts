import type { ReferencedEnvelope } from "@geo/referencing";
import { showNumber, suggestName } from "@geo/referencing/internal";
import { GridError } from "./grid-error.js";

/** Shows a value in a message, so that the text "5" and the number 5 look different. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value))
    return value.every(Number.isFinite) && value.length <= 6 ? `[${value.join(", ")}]` : "an array";
  return typeof value === "object" && value?.toString === Object.prototype.toString ? "a plain object" : String(value);
}

/** A count that may be an estimate: "1,234", or "1.2e+18". */
export function showCount(count: number): string {
  return count < 1e15 ? showNumber(Math.round(count)) : count.toPrecision(2);
}

export function checkSize(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new GridError("INVALID_SIZE", `The ${name} must be a number greater than 0, not ${show(value)}`);
}

export function checkChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  const message = `The ${name} must be one of ${choices.join(", ")}, not ${show(value)}`;
  throw new GridError("INVALID_OPTION", message + suggestName(value, choices));
}

export function checkPosition(name: string, position: readonly [number, number]): readonly [number, number] {
  if (position?.length === 2 && typeof position !== "string" && position.every(Number.isFinite)) return position;
  throw new GridError("INVALID_OPTION", `The ${name} must be two finite numbers, not ${show(position)}`);
}

export function checkBounds(bounds: ReferencedEnvelope): ReferencedEnvelope {
  if (typeof bounds?.toBBox !== "function") {
    const hint = Array.isArray(bounds) ? ": make one with ReferencedEnvelope.fromBBox" : "";
    throw new GridError("INVALID_BOUNDS", `The bounds must be a ReferencedEnvelope, not ${show(bounds)}${hint}`);
  }
  if (bounds.isEmpty()) throw new GridError("INVALID_BOUNDS", "The bounds are empty");
  const bbox = bounds.toBBox();
  if (bbox.every(Number.isFinite) && bounds.maxX > bounds.minX && bounds.maxY > bounds.minY) return bounds;
  throw new GridError("INVALID_BOUNDS", `The bounds must be finite and enclose an area, not [${bbox.join(", ")}]`);
}
