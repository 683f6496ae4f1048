import { listNames } from "@geo/referencing/internal";
import { color as parseCSS, rgb } from "d3-color";
import * as schemes from "d3-scale-chromatic";
import { badOption } from "../render-error.js";
import { sampleRamp } from "./mix.js";

// The colour schemes here are from ColorBrewer, by Cynthia Brewer, Mark Harrower and Pennsylvania State University.

/** YlGnBu without its palest step, which would not stand out from the neutral fill. Safe for the colour-blind. */
export const SEQUENTIAL: readonly string[] = [
  "#edf8b1",
  "#c7e9b4",
  "#7fcdbb",
  "#41b6c4",
  "#1d91c0",
  "#225ea8",
  "#253494",
  "#081d58",
];

/** The two arms of RdBu, each from the middle outwards. */
export const BELOW_ZERO: readonly string[] = ["#fddbc7", "#f4a582", "#d6604d", "#b2182b"];
export const ABOVE_ZERO: readonly string[] = ["#d1e5f0", "#92c5de", "#4393c3", "#2166ac"];

/** Set3 without its grey, the strongest colours first. */
export const CATEGORICAL: readonly string[] = [
  "#80b1d3",
  "#fdb462",
  "#b3de69",
  "#fb8072",
  "#bc80bd",
  "#8dd3c7",
  "#ffed6f",
  "#fccde5",
  "#bebada",
  "#ccebc5",
];

/** For zero where it means "nothing here", and for absent values where there are no such zeros. */
export const NEUTRAL = "#efedea";
/** For what is neither a class nor neutral: other categories, and the rarer of zeros and absent values. */
export const GREY = "#cfccc5";

/** For absent values beside a palette that has greys of its own. */
export const SAND = "#e6d8b8";

/** Sequential colours rise, diverging ones part in the middle, and categorical ones have no order. */
export type PaletteKind = "sequential" | "diverging" | "categorical";

export interface Palette {
  readonly kind: PaletteKind;
  /** A categorical palette gives no more colours than it has. */
  colors(count: number): string[];
}

const NAMES: Readonly<Record<PaletteKind, string>> = {
  sequential:
    "Blues Greens Greys Oranges Purples Reds BuGn BuPu GnBu OrRd PuBu PuBuGn PuRd RdPu YlGn YlGnBu YlOrBr YlOrRd " +
    "Viridis Magma Inferno Plasma Cividis",
  diverging: "BrBG PiYG PRGn PuOr RdBu RdGy RdYlBu RdYlGn Spectral",
  categorical: "Accent Dark2 Paired Pastel1 Pastel2 Set1 Set2 Set3 Tableau10",
};

/** The palettes that have names: ColorBrewer's, the viridis family and Tableau 10. */
export function listPalettes(): { name: string; kind: PaletteKind }[] {
  return Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(" ").map((name) => ({ name, kind: kind as PaletteKind })),
  );
}

/** A palette by its name, in any case, or from a list of CSS colours. */
export function findPalette(palette: string | readonly string[]): Palette {
  if (Array.isArray(palette) && palette.length > 1) {
    const ramp = palette.map((color) => parseColor(color, "palette").slice(0, 7));
    return { kind: "sequential", colors: (count) => sampleRamp(ramp, count) };
  }
  const found = listPalettes().find(({ name }) => name.toLowerCase() === String(palette).toLowerCase());
  if (!found) {
    const names = listPalettes().map(({ name }) => name);
    throw badOption(
      "palette",
      `must be two or more colours, or a name, not "${palette}"; there are ${listNames(names, palette)}`,
    );
  }
  const { name, kind } = found;
  const table: Readonly<Record<string, unknown>> = schemes;
  const scheme = table[`scheme${name}`];
  if (kind === "categorical") return { kind, colors: (count) => (scheme as string[]).slice(0, count) };
  const interpolate = table[`interpolate${name}`] as (share: number) => string;
  function colors(count: number): string[] {
    // ColorBrewer chose its colours anew for each number of classes, from three.
    const chosen = (scheme as (string[] | undefined)[] | undefined)?.[Math.max(count, 3)];
    if (chosen) return sampleRamp(chosen, count);
    return Array.from({ length: count }, (_, i) => rgb(interpolate(count === 1 ? 0.5 : i / (count - 1))).formatHex());
  }
  return { kind, colors };
}

/** A CSS colour as `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
export function parseColor(text: unknown, option: string): string {
  const color = typeof text === "string" ? parseCSS(text) : null;
  if (!color) throw badOption(option, `needs a colour such as "#225ea8" or "navy", not "${String(text)}"`);
  return color.opacity < 1 ? color.formatHex8() : color.formatHex();
}
