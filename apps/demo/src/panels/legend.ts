import { type Layer, type State, watch } from "../model/state.js";
import { element, find, swatch } from "../page/dom.js";

/** The legend of the topmost layer that is coloured by an attribute. */
export function setUpLegend(): void {
  watch(({ layers }: State) => layers.findLast(({ isVisible, drawing }) => isVisible && drawing.legend), show);
}

function show(layer: Layer | undefined): void {
  find("legend").hidden = layer === undefined;
  find("legend-title").textContent = layer?.request.colorBy ?? "";
  const classes = layer?.drawing.legend?.classes ?? [];
  find("legend-classes").replaceChildren(...classes.map(({ color, label }) => element("li", {}, swatch(color), label)));
}
