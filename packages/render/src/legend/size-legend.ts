import { formatBriefly, withSign } from "../classes/format-number.js";
import { type Look, symbolInk } from "../shapes/inks.js";
import { radiusOf, sizedLineInk, widthOf } from "../shapes/paint-layer.js";
import { type Surface, strokeLine } from "../surface/surface.js";
import { FAINT_INK, textWidth } from "../surface/text.js";
import { ENTRY, type Legend } from "./legend.js";

const GAP = 12;
const LINE_LENGTH = 28;

/** One symbol of a legend of sizes. */
export interface SizeSample {
  readonly label: string;
  /** A circle's diameter or a line's width, in pixels. */
  readonly size: number;
  /** Its value over the greatest. */
  readonly share: number;
}

/** For up to three round values that are no greater than `most`. */
export function sampleSizes(most: number, look: Look, isLines: boolean, unit: string | undefined): SizeSample[] {
  const values = [most / (isLines ? 5 : 15), most / (isLines ? 2 : 3.5), most].map(roundDown);
  return [...new Set(values)].map((value) => {
    const share = value / most;
    const size = isLines ? widthOf(share, look) : 2 * radiusOf(share, look);
    return { label: withSign(formatBriefly(value, most), unit), size, share };
  });
}

/** A row of circles, or of lines. */
export function sizeLegend(most: number, look: Look, isLines: boolean, unit: string | undefined): Legend {
  const entries = sampleSizes(most, look, isLines, unit).map((sample) => ({
    ...sample,
    slot: Math.max(isLines ? LINE_LENGTH : sample.size, textWidth(sample.label, ENTRY.size)),
  }));
  const tallest = entries[entries.length - 1].size;
  // Where the symbols have classes, the legend's must not look like one of them.
  const ink = look.colors ? { stroke: FAINT_INK, width: 0.8 } : symbolInk(look, undefined);
  return {
    width: entries.reduce((sum, { slot }) => sum + slot + GAP, -GAP),
    height: tallest + 17,
    draw(surface: Surface, x: number, y: number): void {
      let left = x;
      for (const { label, size, share, slot } of entries) {
        const [middle, level] = [left + slot / 2, y + tallest - size / 2];
        if (isLines) {
          const line = sizedLineInk(look, { fill: FAINT_INK, ...ink }, share);
          strokeLine(surface, [middle - LINE_LENGTH / 2, level, middle + LINE_LENGTH / 2, level], line);
        } else surface.circle(middle, level, size / 2, ink);
        surface.text(label, middle, y + tallest + 15, { ...ENTRY, size: 11.5, anchor: "middle" });
        left += slot + GAP;
      }
    },
  };
}

/** To 1, 2 or 5 times a power of ten. */
function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential().split("e").map(Number);
  return Number(`${[5, 2].find((multiple) => multiple <= digits) ?? 1}e${exponent}`);
}
