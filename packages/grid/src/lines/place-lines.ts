import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkChoice, checkSize, show, showCount } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { Axis } from "../lattice/axis.js";
import type { Position } from "../lattice/tiling.js";
import { checkCellCount } from "../options.js";
import type { LineOrientation } from "./ortho-line.js";

const MAX_LINES = 5_000_000;

/** One set of evenly spaced lines. */
export interface OrthoLineDef {
  readonly orientation: LineOrientation;
  /** Any integer. Only the order of the levels matters: major lines have the higher one. */
  readonly level: number;
  readonly spacing: number;
}

interface Mark {
  readonly value: number;
  readonly level: number;
}

export function checkDefinitions(definitions: readonly OrthoLineDef[]): void {
  if (!Array.isArray(definitions) || definitions.length === 0) {
    throw new GridError("INVALID_OPTION", "A grid of lines needs a list of at least one line definition");
  }
  for (const definition of definitions) {
    checkKind("definitions[…]", definition, "an object");
    const { orientation, level, spacing } = definition;
    checkChoice("orientation of a line", orientation, ["horizontal", "vertical"]);
    checkSize("spacing of a line", spacing);
    if (typeof level !== "number" || level !== (level | 0))
      throw new GridError("INVALID_OPTION", `A line's level must be an integer, not ${show(level)}`);
  }
}

/** The values and levels of the lines in a box, its edges included, in ascending order. */
export function placeLines(
  definitions: readonly OrthoLineDef[],
  bbox: BBox,
  origin: Position,
  maxCells: number | undefined,
): Record<LineOrientation, Mark[]> {
  const sets = definitions.map(({ orientation, level, spacing }) => {
    const across = orientation === "horizontal" ? 1 : 0;
    const [min, max] = [bbox[across], bbox[across + 2]];
    const axis = new Axis(origin[across], spacing);
    const tolerance = axis.tolerance(min, max);
    const first = Math.ceil(axis.indexOf(min) - tolerance);
    const count = Math.floor(axis.indexOf(max) + tolerance) - first + 1;
    const markAt = (i: number): Mark => ({ value: Math.min(max, Math.max(min, axis.at(first + i))), level });
    return { orientation, count, markAt, slack: tolerance * spacing };
  });
  const most = Math.max(...sets.map(({ count }) => count));
  if (most > MAX_LINES) {
    throw new GridError(
      "LIMIT_EXCEEDED",
      `A spacing gives ${showCount(most)} lines; the limit is ${showCount(MAX_LINES)}`,
    );
  }

  const place = (orientation: LineOrientation): Mark[] => {
    const own = sets.filter((set) => set.orientation === orientation);
    const slack = Math.min(...own.map((set) => set.slack));
    const candidates = own.flatMap(({ count, markAt }) => Array.from({ length: count }, (_, i) => markAt(i)));
    const marks: Mark[] = [];
    for (const mark of candidates.sort((a, b) => a.value - b.value)) {
      const previous = marks.at(-1);
      if (previous === undefined || mark.value - previous.value > slack) marks.push(mark);
      else if (mark.level > previous.level) marks[marks.length - 1] = mark;
    }
    return marks;
  };
  const lines = { horizontal: place("horizontal"), vertical: place("vertical") };
  checkCellCount(lines.horizontal.length + lines.vertical.length, maxCells);
  return lines;
}
