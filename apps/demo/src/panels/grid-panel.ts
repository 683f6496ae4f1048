import { gridCommand } from "../model/grid-command.js";
import { attributeOf, nextKey, originOf } from "../model/recipe.js";
import { changeLayer, getState, type Layer, type LayerStyle, type State, watch } from "../model/state.js";
import { setUpCopyButton } from "../page/copy-button.js";
import { element, find, onSubmit } from "../page/dom.js";
import { showFieldError } from "../page/field-error.js";
import { withLabels } from "../page/messages.js";
import { offerCRSOf } from "../work/change-crs.js";
import { addLayers, createLayer, showNewWarnings } from "../work/layers.js";
import { runTask } from "../work/tasks.js";
import { readGridForm, setUpGridForm } from "./grid-form.js";

const STYLE: LayerStyle = { fill: "#1d91c02e", stroke: "#17648c" };

export function setUpGridPanel(): void {
  setUpGridForm();
  setUpCopyButton(find("command-copy"), find("command"));
  onSubmit(find("grid-form"), () => {
    find("grid-error").textContent = "";
    runTask("Making the grid", makeGrid, (error) => showFieldError(find("grid-error"), error));
  });
  watch(({ layers }: State) => layers.findLast(isGrid), showResult);
}

function isGrid({ request }: Layer): boolean {
  return originOf(request.recipe).kind === "grid";
}

/** A new grid takes the place of any that is not its mask, and of its points on the map. */
async function makeGrid(): Promise<void> {
  const { settings, maskLayer, pointLayer } = readGridForm();
  const { shape, totals } = settings;
  const name = shape === "lines" ? shape : `${shape}s`;
  const recipe = { kind: "grid", key: nextKey(), ...settings } as const;
  const layer = await createLayer({ name, recipe, filter: "", colorBy: totals && attributeOf(totals) }, STYLE);
  if (pointLayer) changeLayer(pointLayer.key, { isVisible: false });
  const base = maskLayer ?? getState().layers.find((other) => other.drawing.dimension === 2 && !isGrid(other));
  addLayers([{ ...layer, outlinedBy: totals && base?.key }], (old) => isGrid(old) && old.key !== maskLayer?.key);
  showNewWarnings(layer.drawing);
}

function showResult(layer: Layer | undefined): void {
  const origin = layer && originOf(layer.request.recipe);
  find("grid-result").hidden = origin === undefined;
  if (!layer || origin?.kind !== "grid") return;
  offerCRSOf(layer, find("use-grid-crs"));
  const { text, toExport } = gridCommand(origin);
  // A flag stays on one line with its dashes.
  const words = text.split(/(--[\w-]+)/);
  find("command").replaceChildren(...words.map((word, i) => (i % 2 === 0 ? word : element("b", {}, word))));
  const notes = toExport.map((name) => `For the command, export ${name} as a GeoPackage in its own CRS`);
  find("grid-notes").replaceChildren(
    ...layer.drawing.warnings.map((warning) => element("li", { className: "warning" }, withLabels(warning))),
    ...[...layer.drawing.notes, ...notes].map((note) => element("li", {}, note)),
  );
}
