import type { LayerStyle, MapOptions } from "@geo/render";
import { type Command, InvalidArgumentError, Option } from "commander";
import { isNumber, numbers, positive, whole } from "./values.js";

/** The flags of the formats that are maps. Each is the option of the same name. */
export interface PictureFlags extends LayerStyle, Omit<MapOptions, "extent" | "projection"> {
  readonly scale?: number;
  readonly minZoom?: number;
  readonly maxZoom?: number;
}

type Flag<Name> = readonly [name: Name, flags: string, help: string, parse?: (text: string) => unknown];

/** Those that say how one layer looks. */
// biome-ignore format: a table
export const STYLE_FLAGS: readonly Flag<keyof LayerStyle>[] = [
  ["colorBy", "--color-by <field>", "the field that colours the features"],
  ["method", "--method <name>", "quantile, equal, natural, log, continuous, categories or hot-spots; by default what suits"],
  ["classes", "--classes <n>", "the most classes of colour", whole],
  ["breaks", "--breaks <n,…>", "the values at which the colour changes", numbers()],
  ["palette", "--palette <name>", "such as Blues, YlOrRd, RdBu or viridis; or colours with commas between them", palette],
  ["reverse", "--reverse", "run the palette from its other end"],
  ["unit", "--unit <text>", "what the numbers are in, such as % or km²"],
  ["legendTitle", "--legend-title <text>", "by default the field's name"],
  ["sizeBy", "--size-by <field>", "the field that sets the area of circles, or the width of lines"],
  ["sizeTitle", "--size-title <text>", "the heading of their legend"],
  ["label", "--label <field>", "the field to write beside the features, where there is room"],
  ["fill", "--fill <colour>", "of areas and points that have no class, or none"],
  ["stroke", "--stroke <colour>", "of borders and lines, or none"],
  ["strokeWidth", "--stroke-width <pixels>", "of borders and lines", positive],
  ["radius", "--radius <pixels>", "of points, or of the largest circle", positive],
  ["opacity", "--opacity <0 to 1>", "lets lower layers show through", share],
];

// biome-ignore format: a table
const PAGE_FLAGS: readonly Flag<keyof PictureFlags>[] = [
  ["title", "--title <text>", "a map's heading"],
  ["subtitle", "--subtitle <text>", "a line below the heading"],
  ["caption", "--caption <text>", "small print, such as the data's credits"],
  ["legend", "--legend <form>", "list, bar or none"],
  ["graticule", "--graticule", "draw meridians and parallels, and the outline of the globe"],
  ["width", "--width <pixels>", "SVG, PNG: 960 by default", whole],
  ["height", "--height <pixels>", "SVG, PNG: by default what the map needs", whole],
  ["scale", "--scale <factor>", "PNG: multiply the pixels, such as by 2 for a sharp screen", positive],
  ["minZoom", "--min-zoom <n>", "PMTiles: the lowest zoom; by default from the data", whole],
  ["maxZoom", "--max-zoom <n>", "PMTiles: the highest zoom; by default from the data", whole],
];

export function addStyleFlags(command: Command): Command {
  return addAll(command, STYLE_FLAGS);
}

export function addPageFlags(command: Command): Command {
  return addAll(command, PAGE_FLAGS);
}

/** Those of the flags that are for maps, and were given. */
export function pictureOptions(flags: PictureFlags): PictureFlags {
  const given = [...STYLE_FLAGS, ...PAGE_FLAGS].filter(([name]) => flags[name] !== undefined);
  return Object.fromEntries(given.map(([name]) => [name, flags[name]]));
}

function addAll(command: Command, flags: readonly Flag<string>[]): Command {
  for (const [, spelling, help, parse] of flags) {
    const option = new Option(spelling, help);
    command.addOption(parse ? option.argParser(parse) : option);
  }
  return command;
}

/** A comma inside rgb(…) parts no colours. */
function palette(text: string): string | string[] {
  const colors = text.split(/,(?![^(]*\))/).map((color) => color.trim());
  return colors.length > 1 ? colors : text;
}

function share(text: string): number {
  if (isNumber(text) && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 1.");
}
