import { checkKind } from "./check-kind.js";

const MOST_LISTED = 20;
const MOST_SUGGESTED = 3;
/** A longer text is no slip of the finger, and to compare it would take quadratic time. */
const LONGEST = 100;
/** Ranks a name that only holds the text, or begins it, after any that is a slip away. */
const PART = 10;

/**
 * The end of a message that refuses `given`: the nearest of `names` as a question, or nothing if none is near.
 *
 * @example
 * `There is no shape "hexgon"${suggestName("hexgon", ["square", "hexagon"])}`; // … "hexgon". Did you mean hexagon?
 */
export function suggestName(given: unknown, names: readonly string[]): string {
  checkKind("names", names, "an array");
  if (typeof given !== "string" || given.length > LONGEST) return "";
  const typed = fold(given);
  const ranked = [...new Set(names)].flatMap((name) =>
    typeof name === "string" && name !== given && name.length <= LONGEST
      ? [{ name, rank: rank(typed, fold(name)) }]
      : [],
  );
  const best = ranked.reduce((least, each) => Math.min(least, each.rank), Infinity);
  if (best === Infinity) return "";
  const nearest = ranked.filter((each) => each.rank === best).slice(0, MOST_SUGGESTED);
  const shown = nearest.map(({ name }) => (/^[\p{L}\p{N}_.:-]+$/u.test(name) ? name : JSON.stringify(name)));
  return `. Did you mean ${shown.join(" or ")}?`;
}

/**
 * The end of a message that says which names there are: the first twenty, and then the nearest to `given`.
 *
 * @example
 * `It has ${listNames(["name", "pop"], "nmae")}`; // It has name, pop. Did you mean name?
 */
export function listNames(names: readonly string[], given?: unknown): string {
  const suggestion = suggestName(given, names);
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return `${names.slice(0, MOST_LISTED).map(String).join(", ") || "none"}${more}${suggestion}`;
}

/** Words in lower case without accents, with one space between them. */
function fold(name: string): string {
  return name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
}

/** Lower is nearer. */
function rank(typed: string, name: string): number {
  const [a, b] = [typed, name].map((text) => text.replaceAll(" ", ""));
  if (a === "" || b === "") return Infinity;
  const allowed = Math.min(3, Math.floor(Math.max(a.length, b.length) / 3));
  const slips = Math.abs(a.length - b.length) > allowed ? Infinity : countSlips(a, b);
  if (slips <= allowed) return slips;
  if (name.startsWith(`${typed} `) || (a.length >= 3 && b.startsWith(a))) return PART;
  if (a.length >= 3 && b.includes(a)) return PART + 1;
  // A shapefile cuts names short, so the longest start is the likeliest.
  return b.length >= 2 && a.startsWith(b) && 2 * b.length >= Math.min(a.length - 1, 6)
    ? PART + 2 + 1 / b.length
    : Infinity;
}

/** Letters added, dropped, changed or swapped with a neighbour: the optimal string alignment distance. */
function countSlips(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2] + 1 : Infinity;
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), swap);
    }
    [before, last] = [last, row];
  }
  return last[b.length];
}
