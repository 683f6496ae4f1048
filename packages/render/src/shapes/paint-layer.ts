import { checkKind } from "@geo/referencing/internal";
import type { Ink } from "../surface/surface.js";
import { PAPER } from "../surface/text.js";
import { checkLook } from "./check.js";
import { areaInk, type Crowd, type Look, lineInk, pointInk, symbolInk, WIDEST_LINE } from "./inks.js";
import type { Pen } from "./pen.js";
import type { Shapes } from "./shapes.js";

/** Shapes, with what the values of their features say of them. Both lists are by the features' numbers. */
export interface Marks {
  readonly shapes: Shapes;
  /** An index in the look's `colors`. */
  readonly classOf?: ArrayLike<number>;
  /** The value as a share of the greatest, which sets a circle's area or a line's width. */
  readonly sizeOf?: ArrayLike<number>;
}

/** Shapes that are painted between two chances to give way. */
const SLICE = 2000;
const LARGEST_RADIUS = 24;
/** In pixels. */
const LEAST_WHITE_BORDERED = 9;

/** Paints a layer: areas under lines under points, later classes over earlier ones, and small circles over large. */
export function paintLayer(pen: Pen, marks: Marks, look: Look = {}): void {
  checkKind("pen", pen, ["a Pen", "inView"]);
  checkKind("marks", marks, "an object");
  checkLook(look);
  for (const _ of paintInSteps(pen, marks, look));
}

/** The same, stopping now and then. A layer that comes in parts passes the crowd of the whole, and a dimension. */
export function* paintInSteps(
  pen: Pen,
  marks: Marks,
  look: Look,
  whole?: { crowd: Crowd; dimension: number },
): Generator<void, void> {
  const { shapes, classOf, sizeOf } = marks;
  const inView = pen.inView(shapes, sizeOf && (look.radius ?? LARGEST_RADIUS));
  const crowd = whole?.crowd ?? new Census().add(shapes, inView).crowdAt(pen.view.scaleY);
  for (const dimension of whole ? [whole.dimension] : [2, 1, 0]) {
    let some = inView.filter((shape) => shapes.dimensions[shape] === dimension);
    // A white border would wipe out a small island of the layer below.
    if (dimension === 2 && look.role === "overlay" && look.stroke === PAPER && !look.colors && !look.fill) {
      some = some.filter((shape) => narrowSideOf(shapes, shape) * pen.view.scaleY > LEAST_WHITE_BORDERED);
    }
    if (sizeOf && dimension < 2) {
      yield* paintSized(pen, marks, sizeOf, look, some);
    } else if (sizeOf) {
      // The circles carry the values, and their areas are only where they stand.
      yield* paintInSlices(
        pen,
        shapes,
        areaInk({ role: look.role === "overlay" ? "overlay" : "ground" }, undefined, crowd),
        some,
      );
    } else {
      const byClass: number[][] = (look.colors ?? [undefined]).map(() => []);
      for (const shape of some) byClass[classOf?.[shapes.owners[shape]] ?? 0]?.push(shape);
      const inkOf = [pointInk, lineInk, areaInk][dimension];
      for (const [i, members] of byClass.entries())
        yield* paintInSlices(pen, shapes, inkOf(look, look.colors?.[i], crowd), members);
    }
  }
}

/** The radius in pixels of a feature's circle, where the layer is sized by a value. */
export function radiusOf(share: number, look: Look): number {
  return (look.radius ?? LARGEST_RADIUS) * Math.sqrt(share);
}

/** The width in pixels of its line. */
export function widthOf(share: number, look: Look): number {
  return (look.strokeWidth ?? WIDEST_LINE) * share;
}

function* paintInSlices(pen: Pen, shapes: Shapes, ink: Ink, which: readonly number[]): Generator<void, void> {
  for (let start = 0; start < which.length; start += SLICE) {
    pen.draw(shapes, ink, which.slice(start, start + SLICE));
    yield;
  }
}

function* paintSized(
  pen: Pen,
  { shapes, classOf }: Marks,
  sizeOf: ArrayLike<number>,
  look: Look,
  which: readonly number[],
): Generator<void, void> {
  const { owners, dimensions, boxes } = shapes;
  const inks = (look.colors ?? [undefined]).map((color) => symbolInk(look, color));
  const sized = which
    .filter((shape) => sizeOf[owners[shape]] > 0)
    .sort((a, b) => sizeOf[owners[b]] - sizeOf[owners[a]]);
  for (const [done, shape] of sized.entries()) {
    const share = sizeOf[owners[shape]];
    const ink = inks[classOf?.[owners[shape]] ?? 0];
    if (dimensions[shape] === 1) {
      pen.draw(shapes, sizedLineInk(look, ink, share), [shape]);
    } else {
      const radius = Math.max(radiusOf(share, look), 0.7);
      const [x, y] = [pen.x(boxes[4 * shape]), pen.y(boxes[4 * shape + 1])];
      pen.surface.circle(x, y, radius, radius < 2 && ink.fill ? { ...ink, stroke: undefined } : ink);
    }
    if (done % SLICE === SLICE - 1) yield;
  }
}

export function sizedLineInk(look: Look, { fill, opacity }: Ink, share: number): Ink {
  return { stroke: look.colors ? fill : (look.stroke ?? fill), width: Math.max(widthOf(share, look), 0.25), opacity };
}

function narrowSideOf({ boxes }: Shapes, shape: number): number {
  const i = 4 * shape;
  return Math.min(boxes[i + 2] - boxes[i], boxes[i + 3] - boxes[i + 1]);
}

/** Counts shapes, to tell how crowded a map of them is. */
export class Census {
  /** By dimension. */
  readonly counts: [number, number, number] = [0, 0, 0];
  #sides = 0;
  #features = 0;

  add(shapes: Shapes, which: Iterable<number> = shapes.owners.keys()): this {
    const { dimensions, owners } = shapes;
    let [owner, largest] = [-1, 0];
    for (const shape of which) {
      this.counts[dimensions[shape]]++;
      if (dimensions[shape] !== 2) continue;
      // A feature counts by its largest part, or a country would be as small as its islands.
      if (owners[shape] !== owner) {
        [owner, largest] = [owners[shape], 0];
        this.#features++;
      }
      const side = narrowSideOf(shapes, shape);
      this.#sides += Math.max(side - largest, 0);
      largest = Math.max(side, largest);
    }
    return this;
  }

  crowdAt(scale: number): Crowd {
    return { points: this.counts[0], lines: this.counts[1], side: (scale * this.#sides) / Math.max(this.#features, 1) };
  }
}
