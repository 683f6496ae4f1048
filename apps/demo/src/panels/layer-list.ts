import { countOf, showNumber } from "@geo/referencing/internal";
import { originOf } from "../model/recipe.js";
import { changeLayer, getState, type Layer, setState, watch } from "../model/state.js";
import { element, find, swatch } from "../page/dom.js";
import { selectTab } from "../page/tabs.js";
import { removeLayer } from "../work/layers.js";

const NOUNS = ["point", "line", "polygon"];
/** The symbol of a table. */
const RULED = "repeating-linear-gradient(white 0 3px, var(--muted) 3px 4px)";

export function setUpLayerList(): void {
  watch(({ layers }) => layers, showList);
  watch(({ selectedKey }) => selectedKey, showList);
}

function showList(): void {
  const list = find("layers");
  const focused = list.contains(document.activeElement) ? document.activeElement?.id : undefined;
  list.replaceChildren(...getState().layers.toReversed().map(createRow));
  if (focused) (document.getElementById(focused) ?? find("open")).focus();
}

function createRow(layer: Layer): HTMLElement {
  const { key, request, isVisible } = layer;
  const toggle = element("input", {
    id: `show-${key}`,
    type: "checkbox",
    checked: isVisible,
    ariaLabel: `Show ${request.name}`,
    onchange: () => changeLayer(key, { isVisible: !isVisible }),
  });
  const onclick = (): void => {
    setState({ selectedKey: key });
    selectTab("layer");
  };
  const choose = element(
    "button",
    { id: `choose-${key}`, className: "layer", ariaCurrent: String(key === getState().selectedKey), onclick },
    symbolOf(layer),
    element("strong", { title: request.name }, request.name),
    element("small", {}, describeSize(layer)),
  );
  const remove = element(
    "button",
    { id: `remove-${key}`, className: "icon", ariaLabel: `Remove ${request.name}`, onclick: () => removeLayer(key) },
    "×",
  );
  return element("li", {}, toggle, choose, remove);
}

function symbolOf({ drawing: { look, dimension }, tint }: Layer): HTMLElement {
  if (dimension === undefined) return swatch(RULED, "var(--muted)");
  const { colors, fill = tint.fill, stroke = tint.stroke } = look;
  const symbol = colors ? swatch(`linear-gradient(135deg, ${[colors[0], ...colors].join()})`) : swatch(fill, stroke);
  symbol.dataset.dimension = String(dimension);
  return symbol;
}

function describeSize({ request, drawing: { count, total, dimension } }: Layer): string {
  const isCells = originOf(request.recipe).kind === "grid" && dimension === 2;
  const all = countOf(total, isCells ? "cell" : (NOUNS[dimension ?? -1] ?? "row"));
  return request.filter === "" ? all : `${showNumber(count)} of ${all}`;
}
