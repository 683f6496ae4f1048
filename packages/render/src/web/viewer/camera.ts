import type { BBox } from "@geo/referencing";
import { clamp } from "../../shapes/inks.js";
import type { Viewport } from "../../shapes/pen.js";

/** Nearer than this many pixels to a step, the rounding of coordinates would show. */
const MAX_SCALE = 1;

/** What the reader is looking at. */
export class Camera {
  readonly #element: HTMLElement;
  readonly #extent: BBox;
  readonly #bleed: number;
  #x = 0;
  #y = 0;
  #scale = 1;
  /** Whether it has not moved since it showed the whole map. */
  isHome = true;

  constructor(element: HTMLElement, extent: BBox, bleed: number) {
    this.#element = element;
    this.#extent = extent;
    this.#bleed = bleed;
    this.showAll();
  }

  /** With so many more pixels on each side. */
  view(border: number = 0): Viewport {
    const [width, height] = [this.#element.clientWidth + 2 * border, this.#element.clientHeight + 2 * border];
    const scale = this.#scale;
    return {
      west: this.#x - width / 2 / scale,
      north: this.#y + height / 2 / scale,
      scaleX: scale,
      scaleY: scale,
      width,
      height,
    };
  }

  placeAt(x: number, y: number): [number, number] {
    const { west, north } = this.view();
    return [west + x / this.#scale, north - y / this.#scale];
  }

  showAll(): void {
    [this.#x, this.#y, this.#scale] = [this.#extent[2] / 2, this.#extent[3] / 2, this.#wholeScale()];
    this.isHome = true;
  }

  /** By pixels. The middle of the view stays on the map. */
  pan(dx: number, dy: number): void {
    this.#x = clamp(this.#x - dx / this.#scale, 0, this.#extent[2]);
    this.#y = clamp(this.#y + dy / this.#scale, 0, this.#extent[3]);
    this.isHome = false;
  }

  /** What is under the pixel stays there. */
  zoom(factor: number, x: number = this.#element.clientWidth / 2, y: number = this.#element.clientHeight / 2): void {
    const before = this.placeAt(x, y);
    this.#scale = clamp(this.#scale * factor, this.#wholeScale() / 2, MAX_SCALE);
    const after = this.placeAt(x, y);
    this.pan((after[0] - before[0]) * this.#scale, (before[1] - after[1]) * this.#scale);
  }

  #wholeScale(): number {
    const room = (side: number): number => Math.max(side - 2 * this.#bleed - 16, side / 2, 1);
    const { clientWidth, clientHeight } = this.#element;
    return Math.min(room(clientWidth) / this.#extent[2], room(clientHeight) / this.#extent[3], MAX_SCALE);
  }
}
