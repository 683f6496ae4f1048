import { checkKind } from "@geo/referencing/internal";
import type { Ink, Surface } from "../surface/surface.js";
import { checkShapes, checkSurface } from "./check.js";
import { crossingsAt, distanceToEdge, type Shapes } from "./shapes.js";

/** The part of a map that a surface shows, from its origin. */
export interface Viewport {
  /** The map's coordinates at the top left corner. */
  readonly west: number;
  readonly north: number;
  /** The pixels for one unit of the map's coordinates. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

/** In a long path, a vertex nearer than this many pixels to the last one drawn adds nothing that can be seen. */
const FINEST = 0.4;
const LONG_PATH = 32;
/** How many pixels a stroke or a point may reach past its shape's box. */
const MARGIN = 5;
/**
 * Smoothing lets the paper show between areas, and a stroke that hid it would swell small ones. So those between these
 * sizes, in the device's pixels, are not smoothed. A smaller one could miss every pixel, unless it is dabbed.
 */
const [LEAST_CRISP, MOST_CRISP] = [1.6, 8];

/** Draws shapes on a surface. */
export class Pen {
  readonly surface: Surface;
  readonly view: Viewport;
  readonly #density: number;

  /** `density` is the device's pixels for each of the surface's, which sets how much detail is drawn. */
  constructor(surface: Surface, view: Viewport, density: number = 1) {
    checkSurface(surface);
    checkKind("view", view, "an object");
    for (const key of ["west", "north", "scaleX", "scaleY", "width", "height"] as const)
      checkKind(`view.${key}`, view[key], "a number");
    checkKind("density", density, "a number");
    this.surface = surface;
    this.view = view;
    this.#density = density;
  }

  x(easting: number): number {
    return (Number(easting) - this.view.west) * this.view.scaleX;
  }

  y(northing: number): number {
    return (this.view.north - Number(northing)) * this.view.scaleY;
  }

  /** The shapes whose boxes come within `margin` pixels of the view. */
  inView(shapes: Shapes, margin: number = MARGIN): number[] {
    checkShapes(shapes);
    checkKind("margin", margin, "a number");
    const { boxes, owners } = shapes;
    const { west, north, scaleX, scaleY, width, height } = this.view;
    const [minX, maxX] = [west - margin / scaleX, west + (width + margin) / scaleX];
    const [minY, maxY] = [north - (height + margin) / scaleY, north + margin / scaleY];
    const found: number[] = [];
    for (let shape = 0, i = 0; shape < owners.length; shape++, i += 4) {
      if (boxes[i] <= maxX && boxes[i + 1] <= maxY && boxes[i + 2] >= minX && boxes[i + 3] >= minY) found.push(shape);
    }
    return found;
  }

  /** Draws some shapes in one ink, by default all in view: areas, then lines, then points. */
  draw(shapes: Shapes, ink: Ink, which: readonly number[] = this.inView(shapes)): void {
    checkShapes(shapes);
    checkKind("ink", ink, "an object");
    checkKind("which", which, "an array");
    const { dimensions } = shapes;
    const [areas, lines, points] = [2, 1, 0].map((dimension) =>
      which.filter((shape) => dimensions[shape] === dimension),
    );
    this.#drawAreas(shapes, ink, areas);
    this.#run({ ...ink, fill: undefined }, lines, (shape) => this.#trace(shapes, shape));
    const { surface } = this;
    const { boxes } = shapes;
    if (!ink.stroke) this.#run(ink, points, (i) => surface.dot(this.x(boxes[4 * i]), this.y(boxes[4 * i + 1])));
    else for (const i of points) surface.circle(this.x(boxes[4 * i]), this.y(boxes[4 * i + 1]), ink.radius ?? 3, ink);
  }

  #drawAreas(shapes: Shapes, ink: Ink, areas: readonly number[]): void {
    const { surface, view } = this;
    const { boxes } = shapes;
    const hasBorder = ink.fill === undefined || ink.stroke !== ink.fill;
    const [smooth, crisp, dabs]: number[][] = [[], [], []];
    for (const shape of areas) {
      const width = (boxes[4 * shape + 2] - boxes[4 * shape]) * view.scaleX;
      const height = (boxes[4 * shape + 3] - boxes[4 * shape + 1]) * view.scaleY;
      const isCrisp =
        Math.min(width, height) * this.#density >= LEAST_CRISP && Math.max(width, height) * this.#density < MOST_CRISP;
      if (hasBorder) smooth.push(shape);
      else (Math.max(width, height) < surface.dabSize ? dabs : isCrisp ? crisp : smooth).push(shape);
    }
    this.#run(ink, smooth, (shape) => this.#trace(shapes, shape));
    this.#run({ ...ink, isCrisp: true }, crisp, (shape) => this.#trace(shapes, shape));
    this.#run({ ...ink, isCrisp: true }, dabs, (shape) => {
      const i = 4 * shape;
      surface.dab(this.x(boxes[i]), this.y(boxes[i + 3]), this.x(boxes[i + 2]), this.y(boxes[i + 1]));
    });
  }

  #run(ink: Ink, which: readonly number[], drawOne: (shape: number) => void): void {
    if (which.length === 0) return;
    this.surface.begin(ink);
    for (const shape of which) {
      drawOne(shape);
      this.surface.next();
    }
    this.surface.end();
  }

  #trace({ xy, paths, starts, dimensions }: Shapes, shape: number): void {
    const { surface } = this;
    for (let path = starts[shape]; path < starts[shape + 1]; path++) {
      const start = paths[path];
      const last = paths[path + 1] - 2;
      const finest = last - start > LONG_PATH ? FINEST / this.#density : 0;
      let lastX = this.x(xy[start]);
      let lastY = this.y(xy[start + 1]);
      surface.moveTo(lastX, lastY);
      for (let i = start + 2; i <= last; i += 2) {
        const x = this.x(xy[i]);
        const y = this.y(xy[i + 1]);
        if (i < last && finest > 0) {
          if (Math.abs(x - lastX) + Math.abs(y - lastY) < finest) continue;
          // A corner beyond one side of the view, between two others there, changes nothing in it.
          const sides = this.#sidesOf(x, y) & this.#sidesOf(lastX, lastY);
          if (sides !== 0 && sides & this.#sidesOf(this.x(xy[i + 2]), this.y(xy[i + 3]))) continue;
        }
        surface.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
      if (dimensions[shape] === 2) surface.closePath();
    }
  }

  #sidesOf(x: number, y: number): number {
    const { width, height } = this.view;
    return (x < -MARGIN ? 1 : x > width + MARGIN ? 2 : 0) | (y < -MARGIN ? 4 : y > height + MARGIN ? 8 : 0);
  }
}

/**
 * The topmost shape at a place: the nearest point or line within `reach` map units, or else the last area that covers
 * it. `reach` may be given for each shape.
 */
export function findShapeAt(
  shapes: Shapes,
  place: readonly number[],
  reach: number | ((shape: number) => number),
): number | undefined {
  checkShapes(shapes);
  checkKind("place", place, "an array");
  if (typeof reach !== "function") checkKind("reach", reach, "a number");
  const [x, y] = place;
  const { boxes, dimensions } = shapes;
  let [area, nearest]: (number | undefined)[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (let shape = 0, i = 0; shape < dimensions.length; shape++, i += 4) {
    const pad = dimensions[shape] === 2 ? 0 : typeof reach === "number" ? reach : reach(shape);
    if (!(x >= boxes[i] - pad && y >= boxes[i + 1] - pad && x <= boxes[i + 2] + pad && y <= boxes[i + 3] + pad))
      continue;
    if (dimensions[shape] === 2) {
      if (crossingsAt(shapes, shape, y).filter((crossing) => crossing < x).length % 2 === 1) area = shape;
      continue;
    }
    const distance = distanceToEdge(shapes, shape, x, y);
    if (distance <= Math.min(pad, least)) [nearest, least] = [shape, distance];
  }
  return nearest ?? area;
}
