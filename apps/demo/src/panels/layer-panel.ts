import { listNames } from "@geo/referencing/internal";
import { originOf } from "../model/recipe.js";
import { getState, type Layer, selectedLayer, watch } from "../model/state.js";
import { find, onSubmit } from "../page/dom.js";
import { clearFieldError } from "../page/field-error.js";
import { listRemarks } from "../page/remarks.js";
import { selectTab } from "../page/tabs.js";
import { offerCRSOf } from "../work/change-crs.js";
import { reopenLayer } from "../work/open-files.js";
import { revealLayer } from "../work/reveal-layer.js";
import { runFiltered, typedFilters } from "../work/typed-filters.js";
import { chooseData } from "./grid-form.js";

const filter = find<HTMLInputElement>("filter");
const filterError = find("filter-error");

/** The selected layer's description and filter. */
export function setUpLayerPanel(): void {
  watch(selectedLayer, show);
  watch(({ selectedKey }) => selectedKey, showFilter);
  watch(() => selectedLayer()?.request.filter, showFilter);
  filter.oninput = (): void => {
    typedFilters.set(getState().selectedKey ?? 0, filter.value);
    clearFieldError(filterError, filter);
  };
  onSubmit(find("filter-form"), () => runFiltered("Filtering"));
}

function showFilter(): void {
  const layer = selectedLayer();
  filter.value = layer ? (typedFilters.get(layer.key) ?? layer.request.filter) : "";
  clearFieldError(filterError, filter);
}

function show(layer: Layer | undefined): void {
  find("no-layer").hidden = layer !== undefined;
  find("layer-tools").hidden = layer === undefined;
  if (!layer) return;
  const { key, request, drawing } = layer;
  const names = drawing.fields.map(({ name }) => name);
  const isFile = originOf(request.recipe).kind === "file";
  find("layer-name").textContent = request.name;
  find("layer-crs").textContent = drawing.crs?.name ?? (drawing.needsCRS ? "No CRS" : "A table");
  find("filter-fields").textContent = names.length > 0 ? `Attributes: ${listNames(names)}` : "No attributes";
  const amount = drawing.fields.findLast(({ isAmount }) => isAmount);
  filter.placeholder = amount ? `${amount.name} > 1000` : names.length > 0 ? `${names[0]} LIKE 'A%'` : "";
  find("layer-notes").replaceChildren(...listRemarks(layer));

  offerCRSOf(layer, find("use-layer-crs"));
  offer("zoom-to-layer", drawing.shapes.extent !== undefined, () => runFiltered("Zooming", () => revealLayer(key)));
  offer("reopen", isFile, () => reopenLayer(key));
  offer("total-layer", isFile && drawing.crs !== undefined, () => {
    chooseData(key);
    selectTab("grid");
  });
}

function offer(id: string, isUseful: boolean, onclick: () => void): void {
  Object.assign(find(id), { hidden: !isUseful, onclick });
}
