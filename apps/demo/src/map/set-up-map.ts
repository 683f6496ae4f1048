import { findShapeAt } from "@geo/render/internal";
import Zoom from "ol/control/Zoom.js";
import { getState, setState } from "../model/state.js";
import { find } from "../page/dom.js";
import { pickFeature } from "../work/pick-feature.js";
import { paintHighlights, paintMap } from "./paint.js";
import { createPaintedLayer } from "./painted-layer.js";
import { map, showHome } from "./view.js";

/** How many pixels a click may miss a point or a line by. */
const REACH = 4;

export function setUpMap(): void {
  map.addLayer(createPaintedLayer(paintMap, ["sheet", "layers"]));
  map.addLayer(createPaintedLayer(paintHighlights, ["layers", "picked"]));
  map.addControl(new Zoom({ target: find("zoom") }));
  find("home").onclick = showHome;
  map.on("singleclick", ({ coordinate }) => pickAt(coordinate));
  find("map").addEventListener("keydown", ({ key }) => {
    if (key === "Enter") pickAt(map.getView().getCenter() ?? []);
  });
}

/** Picks the topmost feature at a place. */
function pickAt(place: readonly number[]): void {
  const reach = REACH * (map.getView().getResolution() ?? 1);
  for (const layer of getState().layers.toReversed()) {
    if (!layer.isVisible) continue;
    const { shapes } = layer.drawing;
    const shape = findShapeAt(shapes, place, reach);
    if (shape === undefined) continue;
    pickFeature(layer, shapes.owners[shape]);
    return;
  }
  setState({ picked: undefined });
}
