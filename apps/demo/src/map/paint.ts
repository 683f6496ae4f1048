import type { Ink } from "@geo/render";
import { type Look, type Pen, paintLabels, paintLayer } from "@geo/render/internal";
import { getState, type Layer, layerByKey } from "../model/state.js";

const SEA: Ink = { fill: "#d5e4ee" };
const GRATICULE: Ink = { stroke: "#3c648226", width: 0.7 };
const NEATLINE: Ink = { stroke: "#6d8799", width: 1 };
const OVERPRINT: Ink = { stroke: "#2b39455c", width: 0.6 };
const INVALID: Ink = { fill: "#d81e5b38", stroke: "#d81e5b", width: 1.2, radius: 5 };
const FAULT: Ink = { stroke: "#8c0d38", width: 2 };
const FAULT_RADIUS = 7;
const HALO: Ink = { stroke: "#ffffff", width: 5, radius: 6 };
const PICKED: Ink = { stroke: "#e8590c", width: 2.2, radius: 6 };

/** More areas than this are painted without borders of their own colour, which is many times quicker. */
const MAX_BORDERED = 30_000;

/** The sea, the layers, the graticule and the labels. */
export function paintMap(pen: Pen): void {
  const { sheet, layers } = getState();
  if (!sheet) return;
  pen.draw(sheet.outline, SEA);
  const shown = layers.filter(({ isVisible }) => isVisible);
  for (const layer of shown) {
    paintLayer(pen, layer.drawing, lookOf(layer, pen));
    const outlines = layerByKey(layer.outlinedBy);
    if (outlines?.isVisible) pen.draw(outlines.drawing.shapes, OVERPRINT);
  }
  pen.draw(sheet.graticule, GRATICULE);
  pen.draw(sheet.outline, NEATLINE);
  paintLabels(
    pen,
    shown.toReversed().flatMap(({ drawing }) => drawing.labels),
  );
}

function lookOf({ drawing: { look, shapes, dimension, sizeOf }, tint }: Layer, pen: Pen): Look {
  if (look.colors || sizeOf) return look;
  const fill = look.fill ?? tint.fill;
  const isCrowded = dimension === 2 && pen.inView(shapes).length > MAX_BORDERED;
  return { fill, stroke: isCrowded ? fill : (look.stroke ?? tint.stroke) };
}

/** Invalid features, and the one that is picked. */
export function paintHighlights(pen: Pen): void {
  const { layers, picked } = getState();
  for (const { drawing, isVisible } of layers) {
    if (!isVisible || !drawing.problems) continue;
    const invalid = new Set(drawing.problems.map(({ position }) => position));
    const { shapes } = drawing;
    pen.draw(
      shapes,
      INVALID,
      pen.inView(shapes).filter((shape) => invalid.has(shapes.owners[shape])),
    );
    for (const { place } of drawing.problems)
      if (place) pen.surface.circle(pen.x(place[0]), pen.y(place[1]), FAULT_RADIUS, FAULT);
  }
  if (!picked) return;
  const { shapes } = picked.layer.drawing;
  const parts = pen.inView(shapes).filter((shape) => shapes.owners[shape] === picked.position);
  for (const ink of [HALO, PICKED]) pen.draw(shapes, ink, parts);
}
