import { checkKind } from "@geo/referencing/internal";
import { checkChoice, checkRange, checkTexts } from "../render-error.js";
import type { Surface } from "../surface/surface.js";
import type { Look } from "./inks.js";
import type { Shapes } from "./shapes.js";

// biome-ignore format: a list of words
const SURFACE_METHODS = [
  "enter", "leave", "begin", "moveTo", "lineTo", "closePath", "dot", "dab", "next", "end", "circle", "rect", "text",
] as const;

export function checkSurface(surface: Surface): void {
  checkKind("surface", surface, "an object");
  for (const method of SURFACE_METHODS) checkKind(`surface.${method}`, surface[method], "a function");
}

export function checkShapes(shapes: Shapes): void {
  checkKind("shapes", shapes, ["what a ShapesBuilder builds", "boxes"]);
  for (const list of ["xy", "paths", "starts", "dimensions", "boxes", "owners"] as const)
    checkKind(`shapes.${list}`, shapes[list], "an array");
}

export function checkLook(look: Look): void {
  checkKind("look", look, "an object");
  checkTexts(look, ["fill", "stroke"]);
  checkRange("strokeWidth", look.strokeWidth, 0, 100, "pixels");
  checkRange("radius", look.radius, 0, 500, "pixels");
  checkRange("opacity", look.opacity, 0, 1);
  checkChoice("role", look.role, ["subject", "ground", "overlay"]);
  checkKind("colors", look.colors ?? [], "an array");
  for (const color of look.colors ?? []) checkKind("colors", color, "text");
}
