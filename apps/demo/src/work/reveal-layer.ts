import { showLayer } from "../map/view.js";
import { getState, layerByKey } from "../model/state.js";
import { FIRST_CRS, isCutInTwo, PACIFIC_CRS } from "../model/world-maps.js";
import { showMessage } from "../page/messages.js";
import { redrawIn } from "./change-crs.js";
import { draw } from "./layers.js";
import { call } from "./worker-client.js";

/** Zooms to a layer. If the edge of a world map cuts it in two, that gives way to a map with another edge. */
export async function revealLayer(key: number | undefined): Promise<void> {
  const layer = layerByKey(key);
  const { sheet } = getState();
  if (layer && sheet && isCutInTwo(layer.drawing.shapes, sheet)) {
    const other = await call("drawSheet", sheet.crs === PACIFIC_CRS ? FIRST_CRS : PACIFIC_CRS);
    if (!isCutInTwo((await draw(layer.request, other)).shapes, other)) {
      await redrawIn(other.crs);
      const name = other.name.replaceAll("_", " ");
      showMessage("note", `The map is now in ${name}, which shows ${layer.request.name} in one piece`);
    }
  }
  showLayer(layerByKey(key));
}
