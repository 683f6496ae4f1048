import { showLayer } from "../map/view.js";
import { originOf } from "../model/recipe.js";
import { type Layer, selectedLayer, watch } from "../model/state.js";
import { element, find, onSubmit, setOptions } from "../page/dom.js";
import { clearFieldError, showFieldError } from "../page/field-error.js";
import { withLabels } from "../page/messages.js";
import { offerCRSOf } from "../work/change-crs.js";
import { reviseLayer } from "../work/layers.js";
import { reopen } from "../work/open-files.js";

const filter = find<HTMLInputElement>("filter");
const filterError = find("filter-error");
const colorBy = find<HTMLSelectElement>("color-by");

/** The selected layer's description, filter and colours. */
export function setUpLayerPanel(): void {
  watch(selectedLayer, show);
  watch(({ selectedKey }) => selectedKey, showFilter);
  onSubmit(find("filter-form"), () => {
    const text = filter.value.trim() === "" ? "" : filter.value;
    clearFieldError(filterError, filter);
    reviseLayer(
      "Filtering",
      () => ({ filter: text }),
      (error) => showFieldError(filterError, error, filter),
    );
  });
  colorBy.onchange = (): void => {
    const name = colorBy.value || undefined;
    reviseLayer("Colouring", () => ({ colorBy: name }));
  };
  find("zoom-to-layer").onclick = (): void => showLayer(selectedLayer());
}

function showFilter(): void {
  filter.value = selectedLayer()?.request.filter ?? "";
  clearFieldError(filterError, filter);
}

function show(layer: Layer | undefined): void {
  find("no-layer").hidden = layer !== undefined;
  find("layer-tools").hidden = layer === undefined;
  if (!layer) return;
  const { request, drawing } = layer;
  const names = drawing.fields.map(({ name }) => name);
  find("layer-name").textContent = request.name;
  find("layer-crs").textContent = drawing.crs?.name ?? "No CRS";
  find("filter-fields").textContent = names.length > 0 ? `Attributes: ${names.join(", ")}` : "No attributes";
  const number = drawing.fields.findLast(({ isNumeric }) => isNumeric);
  filter.placeholder = number ? `${number.name} > 1000` : names.length > 0 ? `${names[0]} LIKE 'A%'` : "";
  setOptions(colorBy, [["", "One colour"], ...names.map((name) => [name, name] as const)]);
  colorBy.value = request.colorBy ?? "";
  find("layer-notes").replaceChildren(
    ...drawing.warnings.map((warning) => element("li", { className: "warning" }, withLabels(warning))),
    ...drawing.notes.map((note) => element("li", {}, note)),
  );

  offerCRSOf(layer, find("use-layer-crs"));
  const origin = originOf(request.recipe);
  find("reopen").hidden = origin.kind !== "file";
  if (origin.kind === "file") find("reopen").onclick = (): void => reopen(origin.set);
}
