import { type Command, Help, type HelpConfiguration, type Option } from "commander";

const MOST_USED = "Most used:";

const examples = new WeakMap<Command, string>();

/** Has a command's help begin with an example, given by its arguments, and then with these few of its flags. */
export function startHelpWith(command: Command, example: string, flags: string): void {
  examples.set(command, `geo ${command.name()} ${example}`);
  for (const flag of flags.split(" ")) {
    const option = command.options.find(({ long }) => long === flag);
    if (!option) throw new Error(`geo ${command.name()} has no ${flag}`);
    option.helpGroup(MOST_USED);
  }
}

export const HELP: HelpConfiguration = {
  showGlobalOptions: true,
  commandDescription(command: Command): string {
    const example = examples.get(command);
    return example ? `${command.description()}\n\n  ${example}` : command.description();
  },
  groupItems<T extends Command | Option>(all: T[], visible: T[], groupOf: (item: T) => string): Map<string, T[]> {
    const groups = [...Help.prototype.groupItems(all, visible, groupOf as (item: Command | Option) => string)];
    return new Map(groups.sort(([a], [b]) => Number(b === MOST_USED) - Number(a === MOST_USED))) as Map<string, T[]>;
  },
};
