import { lightnessOf } from "../color/mix.js";
import { type Box, type Lettering, overlap, padded } from "../surface/surface.js";
import { FAINT_INK, INK, PAPER, textWidth } from "../surface/text.js";
import type { Pen } from "./pen.js";

/** Text for a place, in the map's coordinates. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** For a point: the radius of its mark, in pixels. The text stands beside that. */
  readonly radius?: number;
  /** For an area or a line: its width there. The text stands on it, if it is not much wider. */
  readonly room?: number;
  /** For an area: the colour of its class, which the text is made to stand out from. */
  readonly ground?: string;
}

const PLACE: Lettering = { size: 12, color: INK, halo: PAPER };
const AREA: Lettering = { size: 11, color: "#3a4046", halo: PAPER };
/** Where a point's label may stand, best first, as directions from its mark. */
// biome-ignore format: a table
const SIDES: readonly number[][] = [[1, 0], [-1, 0], [1, -1], [1, 1], [-1, -1], [-1, 1], [0, -1], [0, 1]];
/** With more labels than this in view, those that are drawn keep further apart, and may cover other points. */
const CROWD = 150;
/** With no more areas and lines than this in view, a label that is wider than its own is still not mistaken. */
const FEW = 8;
/** On a colour that is less light than this, white is easier to read than ink. */
const DARK = 0.5;
const MAX_TRIED = 4000;

/** Draws labels in their order, each where it meets no earlier one and none of `taken`. Gives how many found no room. */
export function paintLabels(pen: Pen, labels: readonly Label[], taken: readonly Box[] = []): number {
  const { width, height } = pen.view;
  const isInside = (box: Box): boolean =>
    box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
  const markOf = ({ x, y, radius = 0 }: Label): Box =>
    padded({ x: pen.x(x), y: pen.y(y), width: 0, height: 0 }, Math.min(radius, 4));
  const inView = labels.filter(({ x, y }) => isInside({ x: pen.x(x), y: pen.y(y), width: 0, height: 0 }));
  const points = inView.filter(({ radius }) => radius !== undefined);
  const isCrowded = points.length > CROWD;
  const marks = isCrowded ? [] : points.map(markOf);
  const texts = [...taken];
  let placed = 0;
  for (const label of inView
    .filter((one) => inView.length - points.length <= FEW || fits(pen, one))
    .slice(0, MAX_TRIED)) {
    const lettering = letteringOf(label);
    const options = boxesFor(pen, label, lettering.size).filter((box) => {
      const space = isCrowded ? padded(box, 26, 16) : padded(box, 3, 1);
      return isInside(box) && !texts.some((other) => overlap(space, other));
    });
    // Text that runs up to another's point would seem to be its name.
    const own = markOf(label);
    const others = marks.filter((mark) => !overlap(mark, own));
    const isClear =
      (gap: number) =>
      (one: Box): boolean =>
        !others.some((mark) => overlap(padded(one, gap, 0), mark));
    const box = options.find(isClear(8)) ?? options.find(isClear(1));
    if (!box || (isCrowded && texts.some((other) => overlap(own, other)))) continue;
    // A narrower font than ours must not leave the text adrift from its point.
    const share = box.x >= pen.x(label.x) ? 0 : box.x + box.width <= pen.x(label.x) ? 1 : 0.5;
    const anchor = share === 0 ? "start" : share === 1 ? "end" : "middle";
    const baseline = box.y + box.height / 2 + 0.36 * lettering.size;
    pen.surface.text(label.text, box.x + share * box.width, baseline, { ...lettering, anchor });
    texts.push(box);
    if (isCrowded) marks.push(own);
    placed++;
  }
  return inView.length - placed;
}

function letteringOf({ radius, ground }: Label): Lettering {
  if (radius !== undefined) return PLACE;
  if (ground === undefined) return AREA;
  return { ...AREA, color: lightnessOf(ground) < DARK ? PAPER : INK, halo: ground };
}

function fits(pen: Pen, { text, room }: Label): boolean {
  return room === undefined || textWidth(text, AREA.size) <= 1.4 * room * pen.view.scaleX;
}

function boxesFor(pen: Pen, { text, x, y, radius }: Label, size: number): Box[] {
  const [width, height] = [textWidth(text, size), 1.2 * size];
  const at = (dx: number, dy: number): Box => ({
    x: pen.x(x) + dx - width / 2,
    y: pen.y(y) + dy - height / 2,
    width,
    height,
  });
  if (radius === undefined) return [at(0, 0), at(0, height), at(0, -height)];
  return SIDES.map(([across, down]) => {
    const gap = across && down ? 0.7 * radius + 1.5 : radius + (down ? 1.5 : 3.5);
    return at(across * (gap + width / 2), down * (gap + height / 2 - (across ? 2 : 0)));
  });
}

/** Writes the names of a map's insets. */
export function paintCaptions(pen: Pen, captions: readonly Label[]): void {
  for (const { text, x, y } of captions)
    pen.surface.text(text, pen.x(x), pen.y(y), { size: 10, color: FAINT_INK, anchor: "middle" });
}
