// The libraries name an option as code does. A control has its option's `name`, so the page can use its label instead.
import { flagOf, renameOptions } from "@geo/referencing/internal";
import { originOf, type Recipe } from "../model/recipe.js";
import { find, labelOf } from "./dom.js";

/** These say what CRS a layer is in, wherever the trouble showed. */
const LAYER_CRS = ["assumeCRS", "maskCRS"];
const FORMS = { file: "reading", grid: "grid-form", zones: "grid-form", join: "join-form" };

/** The form whose options a layer was made with. */
export function formOf(recipe: Recipe): HTMLElement {
  return find(FORMS[originOf(recipe).kind]);
}

/** A message in the page's words. Where controls share a name, that of `form` is meant. */
export function withLabels(text: string, form?: HTMLElement | null): string {
  const plain = text.replace('"crs" option to auto', '"crs" option to Automatic');
  const labelled = renameOptions(plain, (option) => {
    if (LAYER_CRS.includes(option)) return "“CRS” in the layer’s Reading options";
    const control = [form, find("reading"), document].map((scope) => controlIn(scope, option)).find(Boolean);
    if (!control) return `the geo command’s ${flagOf(option)}`;
    const fold = control.closest("details")?.querySelector("summary")?.textContent;
    return `the “${labelOf(control).querySelector("span")?.textContent}” option${fold ? ` under ${fold}` : ""}`;
  });
  return text.startsWith("The ") ? labelled.replace(/^t/, "T") : labelled;
}

/** The first control of the reading options that a message names. */
export function findReadingOption(text: string): HTMLElement | undefined {
  const named: (HTMLElement | undefined)[] = [];
  renameOptions(text, (option) => {
    named.push(controlIn(find("reading"), LAYER_CRS.includes(option) ? "crs" : option));
    return option;
  });
  return named.find(Boolean);
}

function controlIn(scope: ParentNode | null | undefined, option: string): HTMLElement | undefined {
  return scope?.querySelector<HTMLElement>(`label [name="${option}"]`) ?? undefined;
}
