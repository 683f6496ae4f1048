import { showLayer } from "../map/view.js";
import type { Drawing, LayerRequest, Sheet } from "../model/drawing.js";
import { nextKey } from "../model/recipe.js";
import { changeLayer, getState, type Layer, type LayerStyle, layerByKey, setState } from "../model/state.js";
import { showMessage } from "../page/messages.js";
import { runTask } from "./tasks.js";
import { call } from "./worker-client.js";

const STYLES: readonly LayerStyle[] = [
  { fill: "#e8a33d99", stroke: "#a1620a" },
  { fill: "#8f6fd099", stroke: "#5b3fa0" },
  { fill: "#3aa98199", stroke: "#16694d" },
  { fill: "#4b8fd999", stroke: "#205a9c" },
];

let styled = 0;

export function draw(request: LayerRequest, sheet: Sheet | undefined = getState().sheet): Promise<Drawing> {
  if (!sheet) throw new Error("Choose a coordinate system for the map first");
  return call("drawLayer", request, { crs: sheet.crs, tolerance: sheet.tolerance });
}

/** Draws a layer, which is not on the map yet. */
export async function createLayer(request: LayerRequest, style?: LayerStyle): Promise<Layer> {
  const drawing = await draw(request);
  return { key: nextKey(), request, drawing, isVisible: true, style: style ?? STYLES[styled++ % STYLES.length] };
}

/** Puts layers on top of the map, in place of any that they replace, and shows the last. */
export function addLayers(added: readonly Layer[], isReplaced?: (layer: Layer) => boolean): void {
  const layers = getState().layers.filter((layer) => !isReplaced?.(layer));
  for (const layer of added) {
    let { name } = layer.request;
    for (let n = 2; layers.some(({ request }) => request.name === name); n++) name = `${layer.request.name}-${n}`;
    layers.push({ ...layer, request: { ...layer.request, name } });
  }
  const last = added[added.length - 1];
  setState({ layers, selectedKey: last.key });
  showLayer(last);
}

export function removeLayer(key: number): void {
  const { layers: before, selectedKey } = getState();
  const layers = before.filter((layer) => layer.key !== key);
  setState({ layers, selectedKey: selectedKey === key ? layers.at(-1)?.key : selectedKey });
}

/** Changes what is asked of the selected layer, and draws it again. */
export function reviseLayer(
  label: string,
  change: (request: LayerRequest) => Partial<LayerRequest>,
  onError?: (error: Error) => void,
): void {
  const key = getState().selectedKey;
  const revise = async (): Promise<void> => {
    const layer = layerByKey(key);
    if (!layer) return;
    const request = { ...layer.request, ...change(layer.request) };
    const drawing = await draw(request);
    changeLayer(layer.key, { request, drawing, isVisible: true });
    showNewWarnings(drawing, layer.drawing);
  };
  runTask(label, revise, onError);
}

export function showNewWarnings({ warnings }: Drawing, before?: Drawing): void {
  for (const warning of warnings) if (!before?.warnings.includes(warning)) showMessage("warning", warning);
}
