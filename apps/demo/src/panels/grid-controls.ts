// The controls of the Grid tab, for the code that shows them and the code that reads them.
import { originOf } from "../model/recipe.js";
import type { Layer } from "../model/state.js";
import { find } from "../page/dom.js";
import { LayerChoice } from "../page/layer-choice.js";

const list = (name: string): HTMLSelectElement => find(`grid-${name}`);
const field = (name: string): HTMLInputElement => find(`grid-${name}`);
const isOpened = ({ request }: Layer): boolean => originOf(request.recipe).kind === "file";

export const shape: HTMLSelectElement = list("shape");
export const size: HTMLInputElement = field("size");
export const resolution: HTMLSelectElement = list("resolution");
export const orientation: HTMLSelectElement = list("orientation");
/** Or the zones. Its other choices are "none", for a box, and "data". */
export const mask: LayerChoice = new LayerChoice(list("mask"), isOpened);
export const mode: HTMLSelectElement = list("mode");
export const crs: HTMLSelectElement = list("crs");
export const where: HTMLInputElement = field("where");
export const box: HTMLInputElement = field("box");
export const data: LayerChoice = new LayerChoice(
  list("data"),
  (layer) => isOpened(layer) && layer.drawing.dimension !== 2,
);
export const statistic: HTMLSelectElement = list("statistic");
export const attribute: HTMLSelectElement = list("field");
export const by: HTMLSelectElement = list("by");
export const measure: HTMLSelectElement = list("measure");
export const dropEmpty: HTMLInputElement = field("drop-empty");
export const insideMask: HTMLInputElement = field("inside");
export const hotSpots: HTMLInputElement = field("hot-spots");
