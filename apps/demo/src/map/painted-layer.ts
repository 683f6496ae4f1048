import { createCanvasSurface } from "@geo/render";
import { Pen } from "@geo/render/internal";
import Layer from "ol/layer/Layer.js";
import type { FrameState } from "ol/Map.js";
import type { Extent } from "../model/drawing.js";
import { type State, watch } from "../model/state.js";

/** The pixels that are painted past each edge, for a pan to bring into view. */
const BORDER = 256;

/**
 * A layer that is painted straight from the worker's buffers, with no object for a feature. A pan or a zoom only moves
 * the last picture. It is painted again at rest, and when one of the given parts of the state changes.
 */
export function createPaintedLayer(paint: (pen: Pen) => void, parts: readonly (keyof State)[]): Layer {
  const canvas = document.createElement("canvas");
  let painted: { view: string; extent: Extent } | undefined;

  function repaint({ size, pixelRatio, viewState: { center, resolution } }: FrameState): Extent {
    const [width, height] = size.map((side) => Math.round((side + 2 * BORDER) * pixelRatio));
    const left = center[0] - (size[0] / 2 + BORDER) * resolution;
    const top = center[1] + (size[1] / 2 + BORDER) * resolution;
    const unit = resolution / pixelRatio;
    const extent: Extent = [left, top - height * unit, left + width * unit, top];
    const context = Object.assign(canvas, { width, height }).getContext("2d") as CanvasRenderingContext2D;
    context.scale(pixelRatio, pixelRatio);
    const scale = 1 / resolution;
    const view = {
      west: left,
      north: top,
      scaleX: scale,
      scaleY: scale,
      width: width / pixelRatio,
      height: height / pixelRatio,
    };
    paint(new Pen(createCanvasSurface(context), view, pixelRatio));
    return extent;
  }

  function render(frame: FrameState): HTMLElement {
    const { size, pixelRatio, viewHints, viewState } = frame;
    const { center, resolution } = viewState;
    const view = [size, pixelRatio, center, resolution].join();
    const isMoving = viewHints.some((count) => count > 0);
    if (!painted || (painted.view !== view && !isMoving)) painted = { view, extent: repaint(frame) };
    const [left, , right, top] = painted.extent;
    const x = size[0] / 2 + (left - center[0]) / resolution;
    const y = size[1] / 2 - (top - center[1]) / resolution;
    canvas.style.transform = `translate(${x}px, ${y}px) scale(${(right - left) / resolution / canvas.width})`;
    return canvas;
  }

  const layer = new Layer({ render });
  for (const part of parts) {
    watch(
      (state) => state[part],
      () => {
        painted = undefined;
        layer.changed();
      },
    );
  }
  return layer;
}
