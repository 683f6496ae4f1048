import { Pen, type Viewport } from "../../shapes/pen.js";
import { createCanvasSurface } from "../../surface/canvas-surface.js";

/** A canvas that shows one view of the map, and is only moved and stretched to suit another. */
export class Sheet {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  pen: Pen;

  constructor(view: Viewport) {
    const [width, height] = [view.width, view.height].map((side) => Math.max(Math.round(side * devicePixelRatio), 1));
    Object.assign(this.canvas, { width, height });
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(devicePixelRatio, devicePixelRatio);
    this.pen = new Pen(createCanvasSurface(context), view, devicePixelRatio);
    this.canvas.style.width = `${width / devicePixelRatio}px`;
  }

  /** Wipes it, to show another view of the same size. */
  clear(view: Viewport): void {
    this.canvas.getContext("2d")?.clearRect(0, 0, view.width + 1, view.height + 1);
    this.pen = new Pen(this.pen.surface, view, devicePixelRatio);
  }

  follow({ west, north, scaleX }: Viewport): void {
    const { view } = this.pen;
    const [x, y] = [(view.west - west) * scaleX, (north - view.north) * scaleX];
    this.canvas.style.transform = `translate(${x.toFixed(2)}px, ${y.toFixed(2)}px) scale(${scaleX / view.scaleX})`;
  }
}
