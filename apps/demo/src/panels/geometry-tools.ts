import { countOf, showNumber } from "@geo/referencing/internal";
import { showExtent } from "../map/view.js";
import type { LayerRequest, Problem } from "../model/drawing.js";
import { type Edit, nextKey } from "../model/recipe.js";
import { getState, type Layer, selectedLayer, watch } from "../model/state.js";
import { element, find, onSubmit } from "../page/dom.js";
import { reviseLayer } from "../work/layers.js";
import { pickFeature } from "../work/pick-feature.js";
import { runFiltered } from "../work/typed-filters.js";

const MAX_LISTED = 200;

/** Validate, fix, simplify and undo. */
export function setUpGeometryTools(): void {
  find("validate").onclick = (): void => revise("Validating", () => ({ isValidated: true }));
  find("fix").onclick = (): void => applyEdit({ kind: "fix" });
  find("undo").onclick = (): void => {
    revise("Undoing", ({ recipe }) => ({ recipe: "of" in recipe ? recipe.of : recipe }));
  };
  onSubmit(find("simplify-form"), () => {
    applyEdit({ kind: "simplify", tolerance: find<HTMLInputElement>("tolerance").valueAsNumber });
  });
  watch(selectedLayer, (layer) => layer && show(layer));
  watch(
    () => selectedLayer()?.request.isValidated,
    () => find("problems").scrollIntoView({ block: "nearest" }),
  );
}

function revise(label: string, change: (request: LayerRequest) => Partial<LayerRequest>): void {
  const { selectedKey } = getState();
  runFiltered(label, () => reviseLayer(selectedKey, change));
}

function applyEdit(edit: Edit): void {
  revise("Editing", ({ recipe, filter }) => ({ recipe: { ...edit, key: nextKey(), of: recipe, filter } }));
}

function show(layer: Layer): void {
  const { problems, count, crs, needsCRS } = layer.drawing;
  find("geometry-tools").hidden = !crs && !needsCRS;
  find("undo").hidden = !("of" in layer.request.recipe);
  find("tolerance-unit").textContent = crs ? `(${crs.unit})` : "";
  find("verdict").textContent = problems ? verdictOn(problems.length, count) : "";
  find("verdict").className = problems?.length ? "invalid" : "valid";
  const listed = problems?.slice(0, MAX_LISTED) ?? [];
  find("problems").replaceChildren(...listed.map((problem) => createRow(layer, problem)));
}

function verdictOn(invalid: number, count: number): string {
  if (invalid === 0) return "All feature geometries are valid";
  const verdict = `${showNumber(invalid)} of ${countOf(count, "feature")} ${invalid === 1 ? "is" : "are"} invalid`;
  return invalid > MAX_LISTED ? `${verdict}; the first ${MAX_LISTED} are listed` : verdict;
}

function createRow(layer: Layer, { id, message, position, place }: Problem): HTMLElement {
  const onclick = (): void => {
    const { owners, boxes } = layer.drawing.shapes;
    const shape = owners.indexOf(position);
    if (shape >= 0) showExtent(Array.from(boxes.subarray(4 * shape, 4 * shape + 4)));
    else if (place) showExtent([...place, ...place]);
    pickFeature(layer, position);
  };
  return element("li", {}, element("button", { onclick }, element("strong", {}, id), element("small", {}, message)));
}
