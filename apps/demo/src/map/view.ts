import { buffer, containsExtent, getHeight, getIntersection, getWidth } from "ol/extent.js";
import OpenLayersMap from "ol/Map.js";
import Projection from "ol/proj/Projection.js";
import View from "ol/View.js";
import { getState, type Layer, watch } from "../model/state.js";
import { find } from "../page/dom.js";

/** OpenLayers only pans and zooms a plane. Everything on it is already in the map's CRS. */
const PLANE = new Projection({ code: "plane", units: "pixels" });

export const map: OpenLayersMap = new OpenLayersMap({ target: find("map"), controls: [], view: createView(1) });

watch(
  ({ sheet }) => sheet,
  (sheet) => {
    if (sheet?.outline.extent) map.setView(createView(getWidth(sheet.outline.extent)));
  },
);

function createView(width: number): View {
  const limits = { maxResolution: width / 150, minResolution: width / 4e9 };
  return new View({ projection: PLANE, enableRotation: false, center: [0, 0], zoom: 0, ...limits });
}

export function showHome(): void {
  const { sheet } = getState();
  if (sheet) showExtent(sheet.home);
}

/** Shows a layer, or the CRS's area of use if the layer fills most of that. */
export function showLayer(layer: Layer | undefined, { withinAreaOfUse }: { withinAreaOfUse?: boolean } = {}): void {
  const home = getState().sheet?.home;
  const extent = layer?.drawing.shapes.extent;
  if (!home) return;
  if (!extent) {
    if (withinAreaOfUse) showHome();
    return;
  }
  const isAtHome = containsExtent(buffer(home, getWidth(home) / 4), extent);
  const fillsHome = getWidth(getIntersection(home, extent)) > 0.75 * getWidth(home);
  showExtent((isAtHome ? fillsHome : withinAreaOfUse) ? home : extent);
}

export function showExtent(extent: number[]): void {
  const view = map.getView();
  const [width = 0, height = 0] = map.getSize() ?? [];
  const margin = Math.min(width, height) / 28;
  const isPoint = getWidth(extent) + getHeight(extent) === 0;
  const minResolution = isPoint ? view.getMaxResolution() / 2000 : undefined;
  view.fit(extent, { padding: [margin, margin, margin, margin], minResolution });
  // On a phone the map may have scrolled away.
  find("map").scrollIntoView({ block: "nearest" });
}
