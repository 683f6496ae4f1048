// Messages name an option as `the "lenient" option`. The command and the demo put that in their own terms.

/** The flags that are not simply their option's name with hyphens. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ["assumeCRS", "--from-crs"],
  ["keepCRS", "--to-crs"],
  ["inferDates", "--no-infer-dates"],
  ["headers", "--header"],
  ["ranges", "--no-ranges"],
]);

/** The flag of the `geo` command that usually stands for an option. */
export function flagOf(option: string): string {
  return FLAGS.get(option) ?? `--${option.replace(/[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`)}`;
}

/** A message with other words in place of each option that it names. */
export function renameOptions(message: string, rename: (option: string) => string): string {
  return message.replace(/\b[Tt]he ("\w+"(?:(?:,| and| or) "\w+")*) options?\b/g, (_, names: string) =>
    names.replace(/"(\w+)"/g, (_, name: string) => rename(name)),
  );
}
