import { checkKind } from "@geo/referencing/internal";
import { type Box, HALO, type Ink, type Lettering, type Surface } from "./surface.js";
import { FONTS } from "./text.js";

/** A canvas fills a few small shapes at once quicker than one, and thousands far slower. */
const BATCH_POINTS = 48;
/** A smaller dot, in the canvas's pixels, is the same to the eye as a square. */
const LEAST_ROUND_RADIUS = 1.2;

/** A surface that draws on a canvas, through whatever scale its context has now. */
export function createCanvasSurface(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D): Surface {
  checkKind("context", context, ["the 2D context of a canvas", "getTransform"]);
  return new CanvasSurface(context);
}

class CanvasSurface implements Surface {
  readonly dabSize: number = 3.5;
  readonly #context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
  /** The canvas's pixels for each unit. */
  readonly #density: number;
  #ink: Ink = {};
  #points = 0;
  #hasDots = false;

  constructor(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D) {
    this.#context = context;
    this.#density = context.getTransform().a;
    context.lineJoin = "round";
    context.lineCap = "round";
  }

  enter(_name: string, box?: Box): void {
    const context = this.#context;
    context.save();
    if (!box) return;
    context.translate(box.x, box.y);
    context.beginPath();
    context.rect(0, 0, box.width, box.height);
    context.clip();
  }

  leave(): void {
    this.#context.restore();
  }

  begin(ink: Ink): void {
    const context = this.#context;
    this.#ink = ink;
    this.#hasDots = false;
    if (ink.fill) context.fillStyle = ink.fill;
    if (ink.stroke) context.strokeStyle = ink.stroke;
    context.lineWidth = ink.width ?? 1;
    context.globalAlpha = ink.opacity ?? 1;
    context.beginPath();
  }

  moveTo(x: number, y: number): void {
    this.#context.moveTo(x, y);
    this.#points++;
  }

  lineTo(x: number, y: number): void {
    this.#context.lineTo(x, y);
    this.#points++;
  }

  closePath(): void {
    this.#context.closePath();
  }

  dot(x: number, y: number): void {
    const { radius = 3 } = this.#ink;
    this.#hasDots = true;
    if (radius * this.#density < LEAST_ROUND_RADIUS) {
      const half = 0.886 * radius;
      this.#context.fillRect(x - half, y - half, 2 * half, 2 * half);
    } else this.#arc(x, y, radius);
  }

  /** On whole pixels, so that no seam shows between neighbours. */
  dab(left: number, top: number, right: number, bottom: number): void {
    const density = this.#density;
    const x = Math.round(left * density);
    const y = Math.round(top * density);
    const width = Math.max(Math.round(right * density) - x, 1);
    const height = Math.max(Math.round(bottom * density) - y, 1);
    this.#context.fillRect(x / density, y / density, width / density, height / density);
  }

  next(): void {
    if (this.#points >= BATCH_POINTS) this.#paint();
  }

  end(): void {
    if (this.#points > 0) this.#paint();
    this.#context.globalAlpha = 1;
  }

  circle(x: number, y: number, radius: number, ink: Ink): void {
    this.begin(ink);
    this.#arc(x, y, radius);
    this.end();
  }

  rect({ x, y, width, height }: Box, fill: string): void {
    this.#context.fillStyle = fill;
    this.#context.fillRect(x, y, width, height);
  }

  text(text: string, x: number, y: number, { size, color, isBold, anchor = "start", halo }: Lettering): void {
    const context = this.#context;
    context.font = `${isBold ? 600 : 400} ${size}px ${FONTS}`;
    context.textAlign = anchor === "middle" ? "center" : anchor;
    if (halo) {
      this.begin({ stroke: halo, width: HALO * size, opacity: 0.85 });
      context.strokeText(text, x, y);
      this.end();
    }
    context.fillStyle = color;
    context.fillText(text, x, y);
  }

  #arc(x: number, y: number, radius: number): void {
    this.#context.moveTo(x + radius, y);
    this.#context.arc(x, y, radius, 0, 2 * Math.PI);
    this.#points += BATCH_POINTS;
  }

  #paint(): void {
    const context = this.#context;
    const { fill, stroke, opacity = 1 } = this.#ink;
    if (fill) context.fill();
    if (stroke && !this.#hasDots) {
      if (fill) context.globalAlpha = 1;
      context.stroke();
      context.globalAlpha = opacity;
    }
    context.beginPath();
    this.#points = 0;
  }
}
