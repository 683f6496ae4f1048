import { showLayer } from "../map/view.js";
import type { Drawing } from "../model/drawing.js";
import { getState, type Layer, selectedLayer, setState } from "../model/state.js";
import { draw, showNewWarnings } from "./layers.js";
import { runTask } from "./tasks.js";
import { call } from "./worker-client.js";

/** Draws the map and every layer in another CRS. */
export function changeCRS(crs: string): void {
  runTask("Drawing the map", async () => {
    const sheet = await call("drawSheet", crs);
    const drawings = new Map<number, Drawing>();
    for (const { key, request } of getState().layers) drawings.set(key, await draw(request, sheet));
    const layers = getState().layers.map((layer) => {
      const drawing = drawings.get(layer.key) ?? layer.drawing;
      showNewWarnings(drawing, layer.drawing);
      return { ...layer, drawing };
    });
    setState({ sheet, layers });
    showLayer(selectedLayer(), { withinAreaOfUse: true });
  });
}

/** Makes a button draw the map in a layer's own CRS. */
export function offerCRSOf({ drawing: { crs } }: Layer, button: HTMLElement): void {
  button.hidden = crs === undefined;
  button.onclick = (): void => crs && changeCRS(crs.text);
}
