import { inRows, type Legend, stack } from "../legend/legend.js";
import type { Viewport } from "../shapes/pen.js";
import { paintScaleBar, SCALE_BAR_WIDTH } from "../shapes/scale-bar.js";
import { type Box, type Lettering, padded, type Surface } from "../surface/surface.js";
import { BOLD_WIDTH, FAINT_INK, INK, PAPER, wrapText } from "../surface/text.js";
import { groundScale } from "./ground-scale.js";
import { createLegends } from "./legends.js";
import type { MapContent } from "./map-content.js";
import type { MapOptions } from "./options.js";

/** A page is laid out between these widths and then scaled, so that type keeps its proportion to the map. */
const MIN_PAGE_WIDTH = 640;
const PAGE_WIDTH = 960;
const MARGIN = 32;
const GAP = 24;
/** Room inside the frame for the dots and strokes at the map's edge. */
const BLEED = 6;
const MAX_MAP_HEIGHT = 900;
const MIN_MAP_HEIGHT = 160;
/** The paper shows this far round a legend on the map, over any outlines. */
const PADDING = 8;
const TITLE: Lettering = { size: 24, color: INK, isBold: true };
const SUBTITLE: Lettering = { size: 15, color: FAINT_INK };
const SMALL_PRINT: Lettering = { size: 11, color: FAINT_INK };

/** The box that the map is drawn in, and what it shows. */
export type Frame = Box & Viewport;

/** All but `zoom` is in the page's own units. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** Pixels for each unit of the page. */
  readonly zoom: number;
  readonly frame: Frame;
  /** What legends cover of the map, from the frame's corner. */
  readonly taken: readonly Box[];
  /** The paper, the titles, the small print and the scale bar. */
  drawBelow(surface: Surface): void;
  /** The legends. */
  drawAbove(surface: Surface): void;
}

/** Titles and bars above, the map as large as it can be with other legends in a free corner or beside it, and small print below. */
export function layOutPage(content: MapContent, options: MapOptions): Page {
  const pageWidth = Math.min(Math.max(options.width ?? PAGE_WIDTH, MIN_PAGE_WIDTH), PAGE_WIDTH);
  const { bars, lists, sizes } = createLegends(content.layers, options.legend, pageWidth - 2 * MARGIN);
  const page = arrange(content, options, pageWidth, bars, [...lists, ...sizes]);
  // Sizes alone are not worth a narrower map.
  const isSqueezed = lists.length === 0 && sizes.length > 0 && page.taken.length === 0;
  return isSqueezed ? arrange(content, options, pageWidth, [...bars, ...sizes], []) : page;
}

function arrange(content: MapContent, options: MapOptions, pageWidth: number, above: Legend[], aside: Legend[]): Page {
  const { width = PAGE_WIDTH, height } = options;
  const textRoom = pageWidth - 2 * MARGIN;
  const lines: [text: string, baseline: number, lettering: Lettering][] = [];
  let top = MARGIN;
  for (const line of wrapText(options.title, TITLE.size * BOLD_WIDTH, textRoom, 3)) {
    lines.push([line, top + 18, TITLE]);
    top += 29;
  }
  for (const line of wrapText(options.subtitle, SUBTITLE.size, textRoom, 3)) {
    lines.push([line, top + 14, SUBTITLE]);
    top += 21;
  }
  if (top > MARGIN) top += 16;
  const strip = inRows(above, textRoom, 2 * GAP);
  const stripTop = top;
  if (above.length > 0) top += strip.height + 16;

  const metres = groundScale(content);
  const smallPrint = wrapText(content.credit, SMALL_PRINT.size, textRoom - (metres ? SCALE_BAR_WIDTH + GAP : 0), 5);
  const below = 22 + 15 * Math.max(smallPrint.length, metres ? 1 : 0) + 20;

  // A page too flat for what it must hold is laid out wider, which shrinks the type.
  const column = stack(aside, GAP);
  const leastHeight = Math.max(MIN_MAP_HEIGHT, column.height);
  const zoom = Math.min(width / pageWidth, (height ?? Number.POSITIVE_INFINITY) / (top + leastHeight + below));
  const fixedHeight = height === undefined ? undefined : height / zoom - top - below;
  const whole = fitFrame(content, top, width / zoom - 2 * MARGIN, fixedHeight, leastHeight);
  const corner = aside.length > 0 ? findFreeCorner(whole, column, content) : undefined;
  const isBeside = aside.length > 0 && !corner;
  const frame = isBeside ? fitFrame(content, top, whole.width - column.width - GAP, fixedHeight, leastHeight) : whole;
  const bottom = top + frame.height;
  const place = corner ?? {
    x: frame.width + GAP,
    y: frame.height - column.height,
    width: column.width,
    height: column.height,
  };
  for (const [i, line] of smallPrint.entries()) lines.push([line, bottom + 33 + 15 * i, SMALL_PRINT]);
  const size = { width: width / zoom, height: (height ?? Math.ceil((bottom + below) * zoom)) / zoom };

  return {
    ...size,
    zoom,
    frame,
    taken: corner ? [padded(corner, PADDING)] : [],
    drawBelow(surface: Surface): void {
      surface.rect({ x: 0, y: 0, ...size }, PAPER);
      surface.enter("words");
      for (const [text, baseline, lettering] of lines) surface.text(text, MARGIN, baseline, lettering);
      surface.leave();
      if (metres) paintScaleBar(surface, metres / frame.scaleY, size.width - MARGIN, bottom + 32);
    },
    drawAbove(surface: Surface): void {
      const box = { ...place, x: frame.x + place.x, y: frame.y + place.y };
      strip.draw(surface, MARGIN, stripTop);
      if (corner) surface.rect(padded(box, PADDING), PAPER);
      column.draw(surface, box.x, box.y);
    },
  };
}

/** A corner of the frame where the legend would hide no feature, nor the edge of the globe. */
function findFreeCorner(frame: Frame, { width, height }: Legend, { framed, globe }: MapContent): Box | undefined {
  if (globe?.outline) return undefined;
  const corners = [frame.height - height, 0].flatMap((y) =>
    [0, frame.width - width].map((x) => ({ x, y, width, height })),
  );
  return corners.find(({ x, y }) => {
    const [west, east] = [x - GAP, x + width + GAP].map((at) => frame.west + at / frame.scaleX);
    const [north, south] = [y - GAP, y + height + GAP].map((at) => frame.north - at / frame.scaleY);
    return framed.every(({ footprint }) => footprint.isFree([west, south, east, north]));
  });
}

function fitFrame(
  content: MapContent,
  y: number,
  width: number,
  fixedHeight: number | undefined,
  leastHeight: number,
): Frame {
  const { extent, aspect } = content;
  const [minX, minY, maxX, maxY] = extent;
  const bleed = Math.min(bleedOf(content), width / 4, (fixedHeight ?? width) / 4);
  const across = (width - 2 * bleed) / ((maxX - minX) * aspect);
  const down = ((fixedHeight ?? MAX_MAP_HEIGHT) - 2 * bleed) / (maxY - minY);
  // A single point has no size to fit.
  const scaleY = Number.isFinite(Math.min(across, down)) ? Math.min(across, down) : 1;
  const scaleX = scaleY * aspect;
  const height = fixedHeight ?? Math.max((maxY - minY) * scaleY + 2 * bleed, leastHeight);
  const west = minX / 2 + maxX / 2 - width / 2 / scaleX;
  const north = minY / 2 + maxY / 2 + height / 2 / scaleY;
  return { x: MARGIN, y, width, height, west, north, scaleX, scaleY };
}

/** A large circle may stand at the very edge. */
export function bleedOf({ layers, globe }: MapContent): number {
  return Math.max(
    BLEED,
    ...layers.map(({ look, census }) => (census.counts[0] > 0 && !globe?.outline ? (look.radius ?? 0) + 1 : 0)),
  );
}
