import { type Layer, type State, watch } from "../model/state.js";
import { element, find, swatch } from "../page/dom.js";

/** The legend of the topmost layer that is coloured or sized by an attribute. */
export function setUpLegend(): void {
  watch(({ layers }: State) => layers.findLast(hasLegend), show);
}

function hasLegend({ isVisible, drawing }: Layer): boolean {
  return isVisible && drawing.classes.length + drawing.sizes.length > 0;
}

function show(layer: Layer | undefined): void {
  find("legend").hidden = layer === undefined;
  if (!layer) return;
  const { classes, colorTitle, sizes, dimension } = layer.drawing;
  const colors = classes.map(({ color, label }) => element("li", {}, swatch(color), label));
  const symbols = sizes.map(({ size, label }) => {
    const symbol = element("span", { className: dimension === 1 ? "width" : "circle" });
    symbol.style.height = `${size}px`;
    return element("li", {}, symbol, label);
  });
  fill(find("legend-colors"), colorTitle, colors);
  fill(find("legend-sizes"), layer.request.style.sizeBy ?? "", symbols);
}

function fill(part: HTMLElement, title: string, entries: readonly HTMLElement[]): void {
  part.hidden = entries.length === 0;
  part.querySelector("h2")?.replaceChildren(title);
  part.querySelector("ul")?.replaceChildren(...entries);
}
