import type { GridSettings, ZonesSettings } from "./recipe.js";
import { type Command, resultCommand } from "./script.js";

/** The `geo grid` or `geo total` command that gives what the Grid tab made. */
export function gridCommand(settings: GridSettings | ZonesSettings): Command {
  return resultCommand(settings, "zones" in settings ? "totals" : "grid");
}
