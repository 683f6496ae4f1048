import type { Drawing, LayerRequest, Sheet } from "../model/drawing.js";
import { nextKey } from "../model/recipe.js";
import { changeLayer, getState, type Layer, layerByKey, setState, type Tint } from "../model/state.js";
import { showMessage } from "../page/messages.js";
import { formOf, withLabels } from "../page/option-labels.js";
import { call } from "./worker-client.js";

const TINTS: readonly Tint[] = [
  { fill: "#e8a33d99", stroke: "#a1620a" },
  { fill: "#8f6fd099", stroke: "#5b3fa0" },
  { fill: "#3aa98199", stroke: "#16694d" },
  { fill: "#4b8fd999", stroke: "#205a9c" },
];

let tinted = 0;

export function draw(request: LayerRequest, sheet: Sheet | undefined = getState().sheet): Promise<Drawing> {
  if (!sheet) throw new Error("Choose a coordinate system for the map first");
  return call("drawLayer", request, { crs: sheet.crs, tolerance: sheet.tolerance });
}

/** Draws a layer, which is not on the map yet. */
export async function createLayer(request: LayerRequest, tint?: Tint): Promise<Layer> {
  const drawing = await draw(request);
  return { key: nextKey(), request, drawing, isVisible: true, tint: tint ?? TINTS[tinted++ % TINTS.length] };
}

/** Puts layers on top of the map, in place of any that they replace, and selects the last. */
export function addLayers(added: readonly Layer[], isReplaced?: (layer: Layer) => boolean): void {
  const layers = getState().layers.filter((layer) => !isReplaced?.(layer));
  for (const layer of added) {
    let { name } = layer.request;
    for (let n = 2; layers.some(({ request }) => request.name === name); n++) name = `${layer.request.name}-${n}`;
    layers.push({ ...layer, request: { ...layer.request, name } });
  }
  setState({ layers, selectedKey: added.at(-1)?.key });
}

export function removeLayer(key: number): void {
  const { layers: before, selectedKey } = getState();
  const layers = before.filter((layer) => layer.key !== key);
  setState({ layers, selectedKey: selectedKey === key ? layers.at(-1)?.key : selectedKey });
}

/** Changes what is asked of a layer, and draws it again. */
export async function reviseLayer(
  key: number | undefined,
  change: (request: LayerRequest) => Partial<LayerRequest>,
): Promise<void> {
  const layer = layerByKey(key);
  if (!layer) return;
  const request = { ...layer.request, ...change(layer.request) };
  const drawing = await draw(request);
  changeLayer(layer.key, { request, drawing, isVisible: true });
  showNewWarnings({ ...layer, drawing }, layer);
}

export function showNewWarnings({ request, drawing }: Layer, before?: Layer): void {
  const form = formOf(request.recipe);
  for (const warning of drawing.warnings)
    if (!before?.drawing.warnings.includes(warning)) showMessage("warning", withLabels(warning, form));
}
