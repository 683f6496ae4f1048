import { showNumber } from "@geo/referencing/internal";
import type { Drawing } from "../model/drawing.js";
import { isSystem } from "../model/recipe.js";
import { getState, watch } from "../model/state.js";
import { findStatistic, STATISTICS } from "../model/statistics.js";
import { find, setLabel, setOptions, setShown } from "../page/dom.js";
import * as form from "./grid-controls.js";

const KINDS = ["Points", "Lines", "Polygons"];

/** The systems that go by resolution: their levels, the one to begin with, and about how long a side is, in km. */
const LEVELS: Readonly<Record<string, { range: [number, number]; usual: number; side(level: number): number }>> = {
  h3: { range: [0, 15], usual: 3, side: (level) => 1281 / Math.sqrt(7) ** level },
  quadkey: { range: [1, 25], usual: 8, side: (level) => 40_075 / 2 ** level },
};

/** What the statistic and the resolution were last chosen for. */
const shown: { dataKey?: number; system?: string } = {};

/** Keeps the form's choices in step with the layers and with each other. */
export function setUpGridForm(): void {
  find("grid-form").onchange = update;
  watch(({ layers }) => layers, update);
}

export function chooseData(key: number): void {
  form.data.choose(key);
  update();
}

function update(): void {
  const shape = form.shape.value;
  const [isZones, isLines] = [shape === "zones", shape === "lines"];
  const placed = getState().layers.filter(({ drawing }) => drawing.dimension !== undefined && !drawing.needsCRS);
  form.data.select.disabled = isLines;
  form.data.offer(placed, [["none", "None"]], "none");
  const data = form.data.layer;
  const regions: [string, string][] = [["none", "None: a box"]];
  if (data) regions.push(["data", "None: all the data"]);
  form.mask.offer(
    placed.filter(({ drawing }) => drawing.dimension === 2),
    isZones ? [] : regions,
  );

  showCells(shape);
  showRegion(shape);
  showStatistic(data?.drawing, shown.dataKey !== data?.key);
  shown.dataKey = data?.key;
  setShown(form.insideMask, !isZones && data !== undefined && form.mask.select.value !== "data");
  setShown(form.hotSpots, !isZones && data !== undefined);
  setLabel(form.dropEmpty, `Leave out empty ${isZones ? "zones" : "cells"}`);
  find("make-grid").textContent = isZones ? "Total in zones" : "Make grid";
}

function showCells(shape: string): void {
  const { size, resolution, orientation } = form;
  const levels = LEVELS[shape];
  setShown(size, shape !== "zones" && !levels);
  setShown(resolution, levels !== undefined);
  setShown(orientation, shape !== "zones" && !isSystem(shape));
  orientation.disabled = shape !== "hexagon" && shape !== "triangle";
  if (shape === "oblong") size.value = size.value.replace(/^([\d.]+)(?=\s*[a-wyz]*$)/i, (n) => `${2 * +n}x${n}`);
  else size.value = size.value.replace(/^[\d.]+x/, (width) => (/oval|lines/.test(shape) ? width : ""));
  if (!levels || shown.system === shape) return;
  shown.system = shape;
  resolution.replaceChildren();
  for (let level = levels.range[0]; level <= levels.range[1]; level++) {
    const km = Number(levels.side(level).toPrecision(2));
    const side = km < 1 ? `${showNumber(1000 * km)} m` : `${showNumber(km)} km`;
    resolution.append(new Option(`${level}: about ${side}`, String(level), false, level === levels.usual));
  }
}

function showRegion(shape: string): void {
  const region = form.mask.select.value;
  const isZones = shape === "zones";
  setLabel(form.mask.select, isZones ? "Zones" : "Mask");
  // Lines are always cut to the region.
  setShown(form.mode, !isZones && shape !== "lines" && region !== "data");
  setShown(form.crs, !isZones && !isSystem(shape));
  setShown(form.where, form.mask.layer !== undefined);
  setLabel(form.where, `Only the ${isZones ? "zones" : "mask’s features"} where (CQL)`);
  setShown(form.box, region === "none");
  const isOnMap = !form.crs.disabled && form.crs.value === "map";
  setLabel(form.box, `West, south, east, north, in ${isOnMap ? "the map’s units" : "degrees"}`);
}

function showStatistic(data: Drawing | undefined, isNew: boolean): void {
  const { statistic, attribute, by, measure, dropEmpty } = form;
  const { fields = [], dimension = 0 } = data ?? {};
  const usable = { any: fields, number: fields.filter(({ isNumeric }) => isNumeric) };
  const choices = STATISTICS.filter(
    ({ takes, dimension: needed = dimension }) => needed === dimension && (!takes || usable[takes].length > 0),
  );
  const amount = fields.find(({ isAmount }) => isAmount);
  setLabel(form.data.select, KINDS[dimension]);
  setOptions(
    statistic,
    choices.map(({ name, label }) => [name, label]),
  );
  if (isNew) statistic.value = dimension === 1 ? "length" : amount ? "sum" : "count";

  const takes = findStatistic(statistic.value)?.takes;
  const names = usable[takes ?? "number"].map(({ name }) => name);
  const isKept = !isNew && !attribute.disabled && names.includes(attribute.value);
  setOptions(
    attribute,
    names.map((name) => [name, name]),
  );
  if (!isKept && amount) attribute.value = amount.name;
  setOptions(by, [["", "None"], ...fields.map(({ name }) => [name, name] as const)]);
  statistic.disabled = dropEmpty.disabled = by.disabled = data === undefined;
  attribute.disabled = takes === undefined;
  measure.disabled = dimension === 0;
}
