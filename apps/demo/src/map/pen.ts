import type { Extent, Shapes } from "../model/drawing.js";

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  /** Of the stroke, in pixels. */
  readonly width?: number;
  /** Of a point, in pixels. */
  readonly radius?: number;
}

/** Vertices closer than this many pixels to the one before are not drawn. */
const FINEST = 0.4;
/** How many pixels a stroke or a point may reach past its shape's box. */
const MARGIN = 10;

/** Draws shapes on a canvas that shows an extent of the map, at `resolution` map units to the pixel. */
export class Pen {
  readonly #context: CanvasRenderingContext2D;
  readonly #extent: Extent;
  readonly #resolution: number;
  #ink: Ink = {};

  constructor(context: CanvasRenderingContext2D, extent: Extent, resolution: number) {
    this.#context = context;
    this.#extent = extent;
    this.#resolution = resolution;
    context.lineJoin = "round";
  }

  /** The shapes that may be in view. */
  inView({ boxes, owners }: Shapes): number[] {
    const [minX, minY, maxX, maxY] = this.#extent.map(
      (edge, i) => edge + (i < 2 ? -MARGIN : MARGIN) * this.#resolution,
    );
    const found: number[] = [];
    for (let shape = 0, i = 0; shape < owners.length; shape++, i += 4) {
      if (boxes[i] <= maxX && boxes[i + 1] <= maxY && boxes[i + 2] >= minX && boxes[i + 3] >= minY) found.push(shape);
    }
    return found;
  }

  /** The width and height of a shape's box, in pixels. */
  sizeOf({ boxes }: Shapes, shape: number): [number, number] {
    const i = 4 * shape;
    return [(boxes[i + 2] - boxes[i]) / this.#resolution, (boxes[i + 3] - boxes[i + 1]) / this.#resolution];
  }

  drawAll(shapes: Shapes, ink: Ink): void {
    for (const shape of this.inView(shapes)) this.draw(shapes, shape, ink);
  }

  draw(shapes: Shapes, shape: number, ink: Ink): void {
    const context = this.#use(ink);
    this.#trace(shapes, shape, ink.radius ?? 3);
    const dimension = shapes.dimensions[shape];
    if (ink.fill && dimension !== 1) context.fill(dimension === 2 ? "evenodd" : "nonzero");
    if (ink.stroke) context.stroke();
  }

  /** Fills a shape's box: many times quicker than `draw`, and the same to the eye for a pixel or two. */
  dab({ boxes }: Shapes, shape: number, ink: Ink): void {
    const i = 4 * shape;
    const pad = ink.radius ?? 0;
    const [left, top] = [this.#x(boxes[i]) - pad, this.#y(boxes[i + 3]) - pad];
    this.#use(ink).fillRect(left, top, this.#x(boxes[i + 2]) + pad - left, this.#y(boxes[i + 1]) + pad - top);
  }

  ring([x, y]: readonly number[], ink: Ink): void {
    const context = this.#use(ink);
    context.beginPath();
    context.arc(this.#x(x), this.#y(y), ink.radius ?? 3, 0, 2 * Math.PI);
    context.stroke();
  }

  /** Whether a polygon covers the canvas's origin, or a point or a line comes within `reach` pixels of it. */
  touchesOrigin(shapes: Shapes, shape: number, reach: number): boolean {
    const context = this.#use({ width: 2 * reach });
    this.#trace(shapes, shape, reach);
    const dimension = shapes.dimensions[shape];
    if (dimension === 1) return context.isPointInStroke(0, 0);
    return context.isPointInPath(0, 0, dimension === 2 ? "evenodd" : "nonzero");
  }

  #use(ink: Ink): CanvasRenderingContext2D {
    const context = this.#context;
    if (ink === this.#ink) return context;
    this.#ink = ink;
    if (ink.fill) context.fillStyle = ink.fill;
    if (ink.stroke) context.strokeStyle = ink.stroke;
    context.lineWidth = ink.width ?? 1;
    return context;
  }

  #trace({ xy, paths, starts, dimensions }: Shapes, shape: number, radius: number): void {
    const context = this.#context;
    context.beginPath();
    for (let path = starts[shape]; path < starts[shape + 1]; path++) {
      const [start, end] = [paths[path], paths[path + 1]];
      let lastX = 0;
      let lastY = 0;
      for (let i = start; i < end; i += 2) {
        const x = this.#x(xy[i]);
        const y = this.#y(xy[i + 1]);
        if (dimensions[shape] === 0) {
          context.moveTo(x + radius, y);
          context.arc(x, y, radius, 0, 2 * Math.PI);
        } else if (i === start) context.moveTo(x, y);
        else if (i === end - 2 || Math.abs(x - lastX) + Math.abs(y - lastY) > FINEST) context.lineTo(x, y);
        else continue;
        lastX = x;
        lastY = y;
      }
    }
  }

  #x(x: number): number {
    return (x - this.#extent[0]) / this.#resolution;
  }

  #y(y: number): number {
    return (this.#extent[3] - y) / this.#resolution;
  }
}
