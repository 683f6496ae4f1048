import { parseBox } from "../model/parse-box.js";
import type { DataTotals, GridSettings, PointTotals, Selection, ZonesSettings } from "../model/recipe.js";
import { getState, type Layer } from "../model/state.js";
import { findStatistic } from "../model/statistics.js";
import { find, tickIn, valueIn } from "../page/dom.js";
import * as form from "./grid-controls.js";

export function readGridForm(): GridSettings | ZonesSettings {
  const [region, data] = [form.mask.layer, form.data.layer];
  const mask = region && selectionOf(region, valueIn(form.where));
  const totals = data && readTotals(data);
  const lenient = tickIn(find("lenient"));
  if (form.shape.value === "zones") {
    if (mask && totals) return { zones: mask, totals, lenient };
    throw new Error("Choose the zones, and the layer to total in them");
  }
  const shape = form.shape.value as GridSettings["shape"];
  const level = valueIn(form.resolution);
  const crs = chooseCRS(region ?? data);
  const grid: GridSettings = {
    ...{ shape, crs, mask, lenient, size: valueIn(form.size), orientation: valueIn(form.orientation) },
    resolution: level === undefined ? undefined : Number(level),
    mode: shape === "lines" ? "clip" : valueIn(form.mode),
    bbox: form.box.disabled ? undefined : parseBox(form.box.value, crs === "EPSG:4326"),
  };
  const isPlainGrid = !form.crs.disabled && (grid.bbox ?? mask) !== undefined;
  return { ...grid, totals: totals && isPlainGrid && data.drawing.dimension === 0 ? forPoints(totals) : totals };
}

/** Left to itself a grid takes its region's projection, which will not do if that is far from true to size. */
function chooseCRS(region: Layer | undefined): string | undefined {
  if (valueIn(form.crs) === "map") return getState().sheet?.crs;
  if (!form.box.disabled) return "EPSG:4326";
  const own = region?.drawing.crs;
  if (form.crs.disabled || !own?.isDistorted) return undefined;
  // A bare number is in the CRS's unit, which must stay the same.
  const size = form.size.value.trim();
  const isLength = /[\d.]$/.test(size) ? own.unit === "metre" : !/(deg\w*|°)$/i.test(size);
  return isLength ? "auto" : undefined;
}

function readTotals(layer: Layer): DataTotals {
  return {
    ...{ data: selectionOf(layer), statistic: form.statistic.value, field: valueIn(form.attribute) },
    ...{ dropEmpty: form.dropEmpty.checked, insideMask: tickIn(form.insideMask), hotSpots: tickIn(form.hotSpots) },
    by: valueIn(form.by),
    measure: valueIn(form.measure),
  };
}

/** What `--points` can total is left to it, as it also tells of the points that lie in a cell but outside the mask. */
function forPoints(totals: DataTotals): PointTotals | DataTotals {
  const { data, statistic, field, dropEmpty, by, insideMask, hotSpots } = totals;
  const isPlain = findStatistic(statistic)?.isForPoints && !(by || insideMask || hotSpots);
  return isPlain ? { points: data, statistic, field, dropEmpty } : totals;
}

function selectionOf({ request: { name, recipe, filter } }: Layer, further: string = ""): Selection {
  return { name, recipe, filter: filter && further ? `(${filter}) AND (${further})` : filter || further };
}
