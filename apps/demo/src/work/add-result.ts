import type { ResultRecipe } from "../model/recipe.js";
import { changeLayer, type Layer, type Tint } from "../model/state.js";
import { addLayers, createLayer, showNewWarnings } from "./layers.js";
import { revealLayer } from "./reveal-layer.js";
import { call } from "./worker-client.js";

const TINT: Tint = { fill: "#1d91c02e", stroke: "#17648c" };

/** What becomes of the other layers. */
export interface Placing extends Pick<Layer, "outlinedBy"> {
  readonly hidden: Layer | undefined;
  isReplaced?(layer: Layer): boolean;
}

/** Makes a layer of others, and shows it coloured by what was worked out. */
export async function addResult(name: string, recipe: ResultRecipe, placing: Placing): Promise<void> {
  const { hidden, isReplaced, outlinedBy } = placing;
  const colorBy = await call("findTheme", recipe);
  const layer = await createLayer({ name, recipe, filter: "", style: { colorBy } }, TINT);
  if (hidden) changeLayer(hidden.key, { isVisible: false });
  addLayers([{ ...layer, outlinedBy }], isReplaced);
  showNewWarnings(layer);
  await revealLayer(layer.key);
}
