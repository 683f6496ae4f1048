import type { GridMode, GridShape, Orientation } from "@geo/grid";
import type { BBox } from "@geo/referencing";
import type { GridSettings, Selection, Totals } from "../model/recipe.js";
import { getState, type Layer, layerByKey, watch } from "../model/state.js";
import { find, setOptions } from "../page/dom.js";

const [shape, orientation, mask, mode, crs, points, statistic, field] = [
  ...["shape", "orientation", "mask", "mode", "crs", "points", "statistic", "field"],
].map((name) => find<HTMLSelectElement>(`grid-${name}`));
const [size, where, box, dropEmpty] = ["size", "where", "box", "drop-empty"].map((name) =>
  find<HTMLInputElement>(`grid-${name}`),
);

/** Keeps the form's choices in step with the layers and with each other. */
export function setUpGridForm(): void {
  find("grid-form").onchange = showRelevant;
  watch(({ layers }) => layers, listLayers);
}

/** The form's settings, and the layers that they use. */
export function readGridForm(): { settings: GridSettings; maskLayer?: Layer; pointLayer?: Layer } {
  const maskLayer = layerIn(mask);
  const pointLayer = layerIn(points);
  const settings: GridSettings = {
    shape: shape.value as GridShape,
    size: size.value.trim(),
    orientation: orientation.disabled ? undefined : (orientation.value as Orientation),
    mode: mode.value as GridMode,
    crs: crs.value === "map" ? getState().sheet?.crs : maskLayer ? undefined : "EPSG:4326",
    bbox: maskLayer ? undefined : readBox(),
    mask: maskLayer && selectionOf(maskLayer, where.value.trim()),
    totals: pointLayer && {
      points: selectionOf(pointLayer, ""),
      statistic: statistic.value as Totals["statistic"],
      field: field.disabled ? undefined : field.value,
      dropEmpty: dropEmpty.checked,
    },
  };
  return { settings, maskLayer, pointLayer };
}

function layerIn(select: HTMLSelectElement): Layer | undefined {
  return select.disabled ? undefined : layerByKey(Number(select.value));
}

function selectionOf({ request: { name, recipe, filter } }: Layer, further: string): Selection {
  return { name, recipe, filter: filter && further ? `(${filter}) AND (${further})` : filter || further };
}

function readBox(): BBox {
  const numbers = box.value
    .trim()
    .split(/\s*,\s*|\s+/)
    .map(Number.parseFloat);
  if (numbers.length === 4 && numbers.every(Number.isFinite)) return [numbers[0], numbers[1], numbers[2], numbers[3]];
  throw new Error(`The box is four numbers, west, south, east and north, not “${box.value}”`);
}

function listLayers(layers: readonly Layer[]): void {
  const choices = (dimension: number): [string, string][] =>
    layers
      .filter(({ drawing }) => drawing.dimension === dimension && !drawing.needsCRS)
      .map(({ key, request }) => [String(key), request.name]);
  // "None" stays chosen only if there was something else to choose.
  for (const select of [mask, points]) if (select.length === 1) select.replaceChildren();
  setOptions(mask, [...choices(2), ["none", "None: a box"]]);
  setOptions(points, [...choices(0), ["none", "None"]]);
  showRelevant();
}

function showRelevant(): void {
  orientation.disabled = shape.value !== "hexagon" && shape.value !== "triangle";
  points.disabled = shape.value === "lines";
  find("grid-where-row").hidden = layerIn(mask) === undefined;
  find("grid-box-row").hidden = layerIn(mask) !== undefined;
  find("grid-box-unit").textContent = crs.value === "map" ? "in the map’s units" : "in degrees";
  if (shape.value === "oblong") size.value = size.value.replace(/^([\d.]+)(?=\s*[a-wyz]*$)/i, (n) => `${2 * +n}x${n}`);
  else size.value = size.value.replace(/^[\d.]+x/, (width) => (/oval|lines/.test(shape.value) ? width : ""));

  const fields = layerIn(points)?.drawing.fields;
  const hasNumbers = fields?.some(({ isNumeric }) => isNumeric) ?? true;
  if (!hasNumbers && (statistic.value === "sum" || statistic.value === "mean")) statistic.value = "count";
  const needsNumbers = statistic.value === "sum" || statistic.value === "mean";
  const usable = fields?.filter(({ isNumeric }) => isNumeric || !needsNumbers) ?? [];
  setOptions(
    field,
    usable.map(({ name }) => [name, name]),
  );
  statistic.disabled = dropEmpty.disabled = fields === undefined;
  field.disabled = fields === undefined || statistic.value === "count";
}
