import { checkKind } from "./check-kind.js";
import { GeoError } from "./geo-error.js";
import { listNames } from "./suggest-name.js";

type Failure = new (code: "INVALID_OPTION", message: string) => GeoError;

/**
 * Refuses an option that is not one of `names`, since to ignore a misspelt one would give another result than was
 * meant. An option that is `undefined` counts as absent.
 */
export function checkOptionNames(options: unknown, names: readonly string[], failure: Failure = GeoError): void {
  if (options === undefined) return;
  checkKind("names", names, "an array");
  checkKind("failure", failure, ["a class of errors", "prototype"]);
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    const found = Array.isArray(options) ? "an array" : typeof options === "string" ? `"${options}"` : String(options);
    throw new failure("INVALID_OPTION", `The options must be an object, not ${found}`);
  }
  for (const name in options) {
    if (names.includes(name) || options[name as keyof object] === undefined) continue;
    const known = `there ${names.length === 1 ? "is only" : "are"} ${listNames(names, name)}`;
    throw new failure("INVALID_OPTION", `There is no option "${name}" here; ${known}`);
  }
}
