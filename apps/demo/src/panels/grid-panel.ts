import { gridCommand } from "../model/grid-command.js";
import { isSystem, nextKey, originOf } from "../model/recipe.js";
import { getState, type Layer, type State, watch } from "../model/state.js";
import { type ShowCommand, setUpCommandBox } from "../page/command-box.js";
import { find, onSubmit } from "../page/dom.js";
import { showFieldError } from "../page/field-error.js";
import { listRemarks } from "../page/remarks.js";
import { addResult } from "../work/add-result.js";
import { offerCRSOf } from "../work/change-crs.js";
import { runFiltered } from "../work/typed-filters.js";
import { data, mask } from "./grid-controls.js";
import { setUpGridForm } from "./grid-form.js";
import { readGridForm } from "./read-grid-form.js";

export function setUpGridPanel(): void {
  setUpGridForm();
  const showCommand = setUpCommandBox(find("command"), find("grid-notes"));
  onSubmit(find("grid-form"), () => {
    find("grid-error").textContent = "";
    runFiltered("Making the grid", makeResult, (error) => showFieldError(find("grid-error"), error));
  });
  watch(
    ({ layers }: State) => layers.findLast(isResult),
    (layer) => showResult(layer, showCommand),
  );
}

function isResult({ request }: Layer): boolean {
  return ["grid", "zones"].includes(originOf(request.recipe).kind);
}

/** A new result takes the place of any that it is not made of, and of its data on the map. */
async function makeResult(): Promise<void> {
  const settings = readGridForm();
  const [region, totalled] = [mask.layer, data.layer];
  const isReplaced = (old: Layer): boolean => isResult(old) && old.key !== region?.key && old.key !== totalled?.key;
  const hidden = totalled?.key === region?.key ? undefined : totalled;
  const key = nextKey();
  if ("zones" in settings)
    return addResult(`${settings.zones.name}-totals`, { kind: "zones", key, ...settings }, { hidden, isReplaced });
  const { shape, totals } = settings;
  const name = shape === "lines" || isSystem(shape) ? shape : `${shape}s`;
  const base = region ?? getState().layers.find((other) => other.drawing.dimension === 2 && !isResult(other));
  await addResult(name, { kind: "grid", key, ...settings }, { hidden, isReplaced, outlinedBy: totals && base?.key });
}

function showResult(layer: Layer | undefined, showCommand: ShowCommand): void {
  const origin = layer && originOf(layer.request.recipe);
  find("grid-result").hidden = origin === undefined;
  if (!layer || !(origin?.kind === "grid" || origin?.kind === "zones")) return;
  offerCRSOf(layer, find("use-grid-crs"));
  find("use-grid-crs").textContent = `Map in the ${origin.kind === "grid" ? "grid’s" : "zones’"} CRS`;
  showCommand(gridCommand(origin), listRemarks(layer));
}
