import type { Layer } from "../model/state.js";
import { element } from "./dom.js";
import { formOf, withLabels } from "./option-labels.js";

/** A layer's warnings and then its notes, as the items of a list. */
export function listRemarks({ request, drawing }: Layer): HTMLElement[] {
  const form = formOf(request.recipe);
  return [
    ...drawing.warnings.map((warning) => element("li", { className: "warning" }, withLabels(warning, form))),
    ...drawing.notes.map((note) => element("li", {}, withLabels(note, form))),
  ];
}
