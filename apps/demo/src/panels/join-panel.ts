import { type JoinRecipe, nextKey, originOf } from "../model/recipe.js";
import { resultCommand } from "../model/script.js";
import { type Layer, type State, watch } from "../model/state.js";
import { setUpCommandBox } from "../page/command-box.js";
import { find, onSubmit, setOptions, tickIn, valueIn } from "../page/dom.js";
import { showFieldError } from "../page/field-error.js";
import { LayerChoice } from "../page/layer-choice.js";
import { listRemarks } from "../page/remarks.js";
import { addResult } from "../work/add-result.js";
import { runTask } from "../work/tasks.js";
import { runFiltered } from "../work/typed-filters.js";
import { call } from "../work/worker-client.js";

const left = new LayerChoice(find("join-left"), ({ drawing }) => drawing.dimension === 2);
const right = new LayerChoice(find("join-right"), ({ drawing }) => drawing.dimension === undefined);
const keys = ["join-left-key", "join-right-key"].map((id) => find<HTMLSelectElement>(id));

/** The recipes of the pair of layers whose keys are listed. */
let listedFor = "";

export function setUpJoinPanel(): void {
  const showCommand = setUpCommandBox(find("join-command"), find("join-notes"));
  find("join-form").onchange = listKeys;
  onSubmit(find("join-form"), () => {
    find("join-error").textContent = "";
    runFiltered("Joining", join, (error) => showFieldError(find("join-error"), error));
  });
  watch(({ layers }) => layers, listLayers);
  watch(
    ({ layers }: State) => layers.findLast((layer) => joinOf(layer)),
    (layer) => {
      const recipe = layer && joinOf(layer);
      find("join-result").hidden = !recipe;
      if (recipe) showCommand(resultCommand(recipe, "joined"), listRemarks(layer));
    },
  );
}

function joinOf({ request }: Layer): JoinRecipe | undefined {
  const origin = originOf(request.recipe);
  return origin.kind === "join" ? origin : undefined;
}

function listLayers(layers: readonly Layer[]): void {
  left.offer(layers.filter(({ drawing }) => drawing.dimension !== undefined));
  right.offer(layers);
  listKeys();
}

/** Begins with the keys that seem to match. */
function listKeys(): void {
  const pair = [left.layer, right.layer];
  const recipes = pair.map((layer) => layer?.request.recipe.key).join();
  if (recipes === listedFor) return;
  listedFor = recipes;
  for (const [i, select] of keys.entries())
    setOptions(select, pair[i]?.drawing.fields.map(({ name }) => [name, name] as const) ?? []);
  const [layer, table] = pair;
  if (!layer || !table) return;
  runTask("Comparing the keys", async () => {
    const suggested = await call("suggestKeys", layer.request, table.request);
    if (suggested && recipes === listedFor) [keys[0].value, keys[1].value] = suggested;
  });
}

/** A join takes the place of an earlier one of the same two layers. */
async function join(): Promise<void> {
  const [layer, table] = [left.layer, right.layer];
  if (!layer || !table) return;
  const recipe: JoinRecipe = {
    ...{ kind: "join", key: nextKey(), left: layer.request, right: table.request, on: [keys[0].value, keys[1].value] },
    ...{ looseKeys: tickIn(find("join-loose")), inner: tickIn(find("join-inner")) },
    prefix: valueIn(find("join-prefix")),
    repeated: valueIn(find("join-repeated")),
  };
  const name = `${layer.request.name}-${table.request.name}`;
  const isReplaced = (old: Layer): boolean => joinOf(old) !== undefined && old.request.name === name;
  await addResult(name, recipe, { hidden: recipe.inner ? undefined : layer, isReplaced });
}
