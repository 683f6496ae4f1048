import { createPacer } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import { formatNumber } from "../classes/format-number.js";
import { checkRange, checkTexts } from "../render-error.js";
import { paintCaptions, paintLabels } from "../shapes/labels.js";
import { paintEdge, paintSea } from "../shapes/paint-globe.js";
import { paintInSteps } from "../shapes/paint-layer.js";
import { Pen } from "../shapes/pen.js";
import type { Surface } from "../surface/surface.js";
import { type MapContent, prepareMap } from "./map-content.js";
import { checkMapOptions, type MapLayer, type MapTaskOptions } from "./options.js";
import { layOutPage, type Page } from "./page.js";
import { labelsOf, marksOf, type RankedLabel, type StyledLayer } from "./styled-layer.js";

/** No page has room for more labels than this, so the lesser ones of a large layer are not kept. */
const MAX_LABELS = 20_000;

/** A map that is laid out, and can be drawn on any surface. */
export interface Scene {
  /** The size that it is drawn at. */
  readonly width: number;
  readonly height: number;
  /** What that is multiplied by to give the size that was asked for. */
  readonly zoom: number;
  readonly title: string | undefined;
  /** A line for each thing that could not be shown. Drawing may add to them. */
  readonly warnings: readonly string[];
  /** `density` is the pixels of the result for each unit of the scene, which sets how much detail is drawn. */
  draw(surface: Surface, density?: number): Promise<void>;
}

/**
 * Lays out a map of layers, the first at the bottom.
 *
 * @example
 * const scene = await createScene([{ features: counties, colorBy: "rate" }, { features: states }], { title: "Rates" });
 */
export async function createScene(layers: readonly MapLayer[], options: MapTaskOptions = {}): Promise<Scene> {
  checkMapOptions(options);
  const content = await prepareMap(layers, options, false);
  const page = layOutPage(content, options);
  const { width, height, zoom } = page;
  const draw = (surface: Surface, density: number = zoom): Promise<void> =>
    drawPage(content, page, surface, density, options.signal);
  return { width, height, zoom, title: options.title, warnings: content.warnings, draw };
}

export function checkScene(scene: Scene): void {
  checkKind("scene", scene, ["what createScene gives", "draw"]);
  checkKind("scene.draw", scene.draw, "a function");
  checkKind("scene.warnings", scene.warnings, "an array");
  checkTexts(scene, ["title"]);
  for (const key of ["width", "height", "zoom"] as const) checkRange(key, scene[key] ?? null, 0.01, 1e6);
}

async function drawPage(
  content: MapContent,
  page: Page,
  surface: Surface,
  density: number,
  signal?: AbortSignal,
): Promise<void> {
  const pen = new Pen(surface, page.frame, density);
  const labels: RankedLabel[][] = [];
  page.drawBelow(surface);
  surface.enter("map", page.frame);
  paintSea(pen, content.globe);
  for (const layer of content.layers) labels.unshift(await drawLayer(pen, layer, signal));
  paintEdge(pen, content.globe);
  surface.leave();

  const [all, captions] = [labels.flat(), content.projection.captions()];
  if (all.length + captions.length > 0) {
    // Labels may run into the margins.
    const { x, y, width, height, west, north, scaleX, scaleY } = page.frame;
    const side = 0.75 * x;
    const box = {
      x: x - side,
      y,
      width: width + side + (page.width - x - width > 2 * x ? 0 : side),
      height: height + 12,
    };
    const wider = new Pen(surface, { ...box, west: west - side / scaleX, north, scaleX, scaleY });
    surface.enter("labels", box);
    paintCaptions(wider, captions);
    const left = paintLabels(
      wider,
      all,
      page.taken.map((taken) => ({ ...taken, x: taken.x + side })),
    );
    surface.leave();
    const warning = `there is no room for ${formatNumber(left)} of the labels`;
    if (left > 0 && !content.warnings.includes(warning)) content.warnings.push(warning);
  }
  page.drawAbove(surface);
}

/** A layer of several parts is read once for each of areas, lines and points, so that none is buried. Gives its labels. */
async function drawLayer(pen: Pen, layer: StyledLayer, signal: AbortSignal | undefined): Promise<RankedLabel[]> {
  const pacer = createPacer({ signal });
  const crowd = layer.census.crowdAt(pen.view.scaleY);
  const dimensions = [2, 1, 0].filter((dimension) => layer.census.counts[dimension] > 0);
  const passes = layer.whole ? [undefined] : dimensions.map((dimension) => ({ crowd, dimension }));
  const isInView = ({ x, y }: RankedLabel): boolean =>
    pen.x(x) >= 0 && pen.x(x) <= pen.view.width && pen.y(y) >= 0 && pen.y(y) <= pen.view.height;
  let labels: RankedLabel[] = [];
  for (const pass of passes) {
    for await (const part of layer.parts()) {
      const marks = marksOf(layer, part);
      for (const _ of paintInSteps(pen, marks, layer.look, pass)) if (pacer.isDue()) await pacer.pause(0);
      if (pass !== passes[0]) continue;
      labels = labels.concat(labelsOf(layer, part, marks).filter(isInView));
      labels = labels.sort((a, b) => b.rank - a.rank).slice(0, MAX_LABELS);
    }
  }
  return labels;
}
