import { suggestName } from "@geo/referencing/internal";
import type { Command } from "commander";
import { tell } from "./messages.js";

/** Has commander's complaints told as ours are: in one line, with the nearest command, flag or choice. */
export function reportMisuse(command: Command): void {
  // By itself, commander answers "geo help gird" with all the help and no word of the slip.
  command.on("beforeHelp", () => {
    const [word, name] = command.args;
    const isKnown = command.commands.some((each) => each.name() === name);
    if (word === "help" && name !== undefined && !isKnown) command.error(`error: unknown command '${name}'`);
  });
  command.showSuggestionAfterError(false).configureOutput({
    outputError(text) {
      const complaint = text.trim().replace(/^error:/, "geo:");
      const nearest = nearestFor(command, complaint);
      tell(nearest ? complaint.replace(/\.$/, "") + nearest : complaint);
    },
  });
}

function nearestFor(command: Command, complaint: string): string {
  const options = [...command.options, ...(command.parent?.options ?? [])];
  const [, kind, name] = /^geo: unknown (command|option) '([^'=]*)/.exec(complaint) ?? [];
  if (kind === "command")
    return suggestName(
      name,
      command.commands.map((each) => each.name()),
    );
  if (kind === "option") return suggestName(name, [...options.flatMap(({ long }) => long ?? []), "--help"]);
  const [, spelling, value] = /^geo: option '([^']*)' argument '(.*)' is invalid/.exec(complaint) ?? [];
  return suggestName(value, options.find(({ flags }) => flags === spelling)?.argChoices ?? []);
}
