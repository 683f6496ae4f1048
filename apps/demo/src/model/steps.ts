// How the command takes each kind of result's settings. A step is one run of it, but for its output.
import {
  type DataTotals,
  dataOf,
  type GridSettings,
  isSystem,
  type JoinSettings,
  type PointTotals,
  type ReadingOptions,
  type Selection,
  statOf,
  type ZonesSettings,
} from "./recipe.js";
import type { Flags } from "./shell.js";

export type Settings = GridSettings | ZonesSettings | JoinSettings;

export interface Step {
  /** The command's name, and its inputs. */
  readonly words: readonly string[];
  readonly flags: Flags;
}

/** Where the command finds a layer. */
export interface Place {
  readonly file: string;
  readonly layer?: string;
  readonly where?: string;
  readonly crs?: string;
}

/** Gives a layer's place, for a command that will read it with these options. */
export type Locate = (selection: Selection, reading: ReadingOptions) => Place;

export function stepFor(settings: Settings, locate: Locate): Step {
  if ("on" in settings) return joinStep(settings, locate);
  return "zones" in settings ? zonesStep(settings, locate) : gridStep(settings, locate);
}

export function inputsOf(settings: Settings): Selection[] {
  if ("on" in settings) return [settings.left, settings.right];
  const region = "zones" in settings ? settings.zones : settings.mask;
  return [region, settings.totals && dataOf(settings.totals)].filter((input) => input !== undefined);
}

/** The options that a command has one set of flags for, whatever the number of its inputs. */
export function sharedOptionsOf(selection: Selection | undefined): ReadingOptions {
  if (selection?.recipe.kind !== "file") return {};
  const { crs: _crs, format: _format, ...shared } = selection.recipe.set.options;
  return shared;
}

function gridStep({ shape, mask, totals, mode, lenient, ...cells }: GridSettings, locate: Locate): Step {
  const { size, resolution, orientation, crs, bbox } = cells;
  const reading = sharedOptionsOf(totals ? dataOf(totals) : mask);
  const area = mask && locate(mask, totals ? forRegion(reading) : reading);
  const flags = {
    ...{ [isSystem(shape) ? "system" : "shape"]: shape, size, resolution, orientation, crs, bbox },
    ...{ mask: area?.file, layer: area?.layer, where: area?.where, maskCrs: area?.crs, mode },
    ...(totals && totalFlags(totals, locate(dataOf(totals), reading))),
    ...{ lenient, ...reading },
  };
  return { words: ["grid"], flags };
}

function zonesStep({ zones, totals, lenient }: ZonesSettings, locate: Locate): Step {
  const reading = sharedOptionsOf(totals.data);
  const { file, layer, where, crs } = locate(zones, forRegion(reading));
  const flags = { layer, where, fromCrs: crs, ...totalFlags(totals, locate(totals.data, reading)), lenient };
  return { words: ["total", file], flags: { ...flags, ...reading } };
}

function joinStep({ left, right, on, looseKeys, inner, prefix, repeated }: JoinSettings, locate: Locate): Step {
  const reading = { ...sharedOptionsOf(left), ...sharedOptionsOf(right) };
  // In a join of two CSVs, the columns of geometry are those of the first.
  const isTable = left.recipe.kind === "file" && left.recipe.format === "csv";
  const plain = isTable && { xColumn: undefined, yColumn: undefined, zColumn: undefined, wktColumn: undefined };
  const [own, other] = [locate(left, reading), locate(right, { ...reading, ...plain })];
  const flags = {
    ...{ on: on.join("="), looseKeys, inner, prefix, repeated },
    ...{ layer: own.layer, where: own.where, fromCrs: own.crs },
    ...{ otherLayer: other.layer, otherWhere: other.where, otherCrs: other.crs, ...reading },
  };
  return { words: ["join", own.file, other.file], flags };
}

function totalFlags(totals: PointTotals | DataTotals, { file, layer, where, crs }: Place): Flags {
  const role = "points" in totals ? "points" : "data";
  const { by, measure, insideMask, hotSpots, dropEmpty } = totals as DataTotals;
  return {
    ...{ [role]: file, [`${role}Layer`]: layer, [`${role}Where`]: where, [`${role}Crs`]: crs },
    ...{ stat: statOf(totals), by, measure, insideMask, hotSpots, dropEmpty },
  };
}

/** With something to total, the flags that name columns are for that. */
function forRegion({ encoding, maxUnzippedSize }: ReadingOptions): ReadingOptions {
  return { encoding, maxUnzippedSize };
}
