import { showLayer } from "../map/view.js";
import type { Drawing } from "../model/drawing.js";
import { getState, type Layer, selectedLayer, setState } from "../model/state.js";
import { draw, showNewWarnings } from "./layers.js";
import { runTask } from "./tasks.js";
import { call } from "./worker-client.js";

/** Draws the map and every layer in another CRS. */
export function changeCRS(crs: string): void {
  runTask("Drawing the map", async () => {
    await redrawIn(crs);
    showLayer(selectedLayer(), { withinAreaOfUse: true });
  });
}

export async function redrawIn(crs: string): Promise<void> {
  const sheet = await call("drawSheet", crs);
  const drawings = new Map<number, Drawing>();
  for (const { key, request } of getState().layers) drawings.set(key, await draw(request, sheet));
  const layers = getState().layers.map((before) => {
    const layer = { ...before, drawing: drawings.get(before.key) ?? before.drawing };
    showNewWarnings(layer, before);
    return layer;
  });
  setState({ sheet, layers });
}

/** Makes a button draw the map in a layer's own CRS. */
export function offerCRSOf({ drawing: { crs } }: Layer, button: HTMLElement): void {
  button.hidden = crs === undefined;
  button.onclick = (): void => crs && changeCRS(crs.text);
}
