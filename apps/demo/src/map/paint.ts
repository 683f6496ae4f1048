import { getState, type Layer, layerByKey } from "../model/state.js";
import type { Ink, Pen } from "./pen.js";

const SEA: Ink = { fill: "#d5e4ee" };
const GRATICULE: Ink = { stroke: "#3c648226", width: 0.7 };
const NEATLINE: Ink = { stroke: "#6d8799", width: 1 };
const OVERPRINT: Ink = { stroke: "#2b39455c", width: 0.6 };
const INVALID: Ink = { fill: "#d81e5b38", stroke: "#d81e5b", width: 1.2, radius: 5 };
const FAULT: Ink = { stroke: "#8c0d38", width: 2, radius: 7 };
const HALO: Ink = { stroke: "#ffffff", width: 5, radius: 6 };
const PICKED: Ink = { stroke: "#e8590c", width: 2.2, radius: 6 };

/** Sizes in pixels, under which a polygon is a dab of colour, or has no outline. */
const DAB_SIZE = 3;
const OUTLINE_SIZE = 7;

/** The sea, the layers and the graticule. */
export function paintMap(pen: Pen): void {
  const { sheet, layers } = getState();
  if (!sheet) return;
  pen.drawAll(sheet.outline, SEA);
  for (const layer of layers) {
    if (!layer.isVisible) continue;
    paintLayer(pen, layer);
    const outlines = layerByKey(layer.outlinedBy);
    if (outlines?.isVisible) pen.drawAll(outlines.drawing.shapes, OVERPRINT);
  }
  pen.drawAll(sheet.graticule, GRATICULE);
  pen.drawAll(sheet.outline, NEATLINE);
}

/** Invalid features, and the one that is picked. */
export function paintHighlights(pen: Pen): void {
  const { layers, picked } = getState();
  for (const { drawing, isVisible } of layers) {
    if (!isVisible || !drawing.problems) continue;
    const invalid = new Set(drawing.problems.map(({ position }) => position));
    const { shapes } = drawing;
    for (const shape of pen.inView(shapes)) if (invalid.has(shapes.owners[shape])) pen.draw(shapes, shape, INVALID);
    for (const { place } of drawing.problems) if (place) pen.ring(place, FAULT);
  }
  if (!picked) return;
  const { shapes } = picked.layer.drawing;
  for (const [shape, owner] of shapes.owners.entries()) {
    if (owner === picked.position) for (const ink of [HALO, PICKED]) pen.draw(shapes, shape, ink);
  }
}

function paintLayer(pen: Pen, { drawing: { shapes, legend }, style }: Layer): void {
  const inView = pen.inView(shapes);
  // The more points there are in view, the smaller each is.
  const radius = Math.min(
    4.5,
    Math.max(0.55 / devicePixelRatio, Math.min(innerWidth, 1400) / 11 / Math.sqrt(inView.length)),
  );
  const palette = (legend?.classes.map(({ color }) => color) ?? [undefined]).map((color) => ({
    point: { fill: color ?? style.fill, stroke: radius > 2.5 ? style.stroke : undefined, width: 0.7, radius },
    line: { stroke: color ?? style.stroke, width: inView.length > 200 ? 0.8 : 1.5 },
    area: { fill: color ?? style.fill, stroke: color ? edgeFor(color) : style.stroke, width: color ? 0.5 : 0.6 },
    bare: { fill: color ?? style.fill },
  }));
  const isCrowded = legend !== undefined || inView.length > 5000;
  for (const shape of inView) {
    const { point, line, area, bare } = palette[legend?.classOf[shapes.owners[shape]] ?? 0];
    const [width, height] = pen.sizeOf(shapes, shape);
    const size = Math.max(width, height);
    const dimension = shapes.dimensions[shape];
    if (dimension === 0 && size === 0 && radius < 1) pen.dab(shapes, shape, point);
    else if (dimension < 2) pen.draw(shapes, shape, dimension === 0 ? point : line);
    else if (isCrowded && size * devicePixelRatio < DAB_SIZE) pen.dab(shapes, shape, bare);
    else
      pen.draw(shapes, shape, isCrowded && (size < OUTLINE_SIZE || Math.min(width, height) < DAB_SIZE) ? bare : area);
  }
}

/** White parts strong colours, but would vanish between the palest. */
function edgeFor(color: string): string {
  return Number.parseInt(color.slice(1, 3), 16) > 0xe0 ? "#5a687550" : "#ffffff80";
}
