import { flagOf } from "@geo/referencing/internal";

/** Options by their names in the libraries. Those that are undefined or false are left out. */
export type Flags = Readonly<Record<string, unknown>>;

/** A `geo` command for a POSIX shell. A flag may be in several of the sets. */
export function toLine(words: readonly string[], ...sets: readonly Flags[]): string {
  return ["geo", ...words, ...sets.flatMap(toWords)].map(quote).join(" ");
}

function toWords(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    const flag = flagOf(name);
    if (typeof value === "boolean") return value === flag.startsWith("--no-") ? [] : [flag];
    return value === undefined ? [] : [flag, value === "\t" ? "tab" : String(value)];
  });
}

/** Double quotes read better round CQL's single ones, and serve where nothing in the word is special inside them. */
function quote(word: string): string {
  if (/^\w[\w.,:/+=-]*$|^[\w.,:/+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
