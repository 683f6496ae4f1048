// A filter that has been typed counts for whatever the user does next, whether or not Apply was pressed.
import { layerByKey, setState } from "../model/state.js";
import { find } from "../page/dom.js";
import { showFieldError } from "../page/field-error.js";
import { selectTab } from "../page/tabs.js";
import { reviseLayer } from "./layers.js";
import { runTask } from "./tasks.js";
import { Cancelled, JobError } from "./worker-client.js";

/** By the layers' keys. */
export const typedFilters: Map<number, string> = new Map();

/** A task that first applies the typed filters. If one is wrong, it shows that and does nothing more. */
export function runFiltered(label: string, work?: () => Promise<void>, onError?: (error: Error) => void): void {
  const run = async (): Promise<void> => {
    for (const [key, text] of typedFilters) await apply(key, text);
    await work?.();
  };
  runTask(label, run, onError);
}

async function apply(key: number, text: string): Promise<void> {
  const filter = text.trim() === "" ? "" : text;
  try {
    if (layerByKey(key)?.request.filter !== filter) await reviseLayer(key, () => ({ filter }));
    if (typedFilters.get(key) === text) typedFilters.delete(key);
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    setState({ selectedKey: key });
    selectTab("layer");
    showFieldError(find("filter-error"), error, find("filter"));
    throw new Cancelled();
  }
}
