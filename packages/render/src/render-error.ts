import { GeoError } from "@geo/referencing";
import { suggestName } from "@geo/referencing/internal";

/** Why a map could not be drawn. */
export type RenderErrorCode =
  | "INVALID_OPTION"
  /** The picture would be past a stated limit of size. */
  | "LIMIT_EXCEEDED"
  /** An optional package that the job needs is not installed. */
  | "MISSING_PACKAGE"
  | "NO_GEOMETRY";

/** A map could not be drawn. */
export class RenderError extends GeoError<RenderErrorCode> {
  override readonly name: string = "RenderError";
}

/** The error for an option, as in `the "width" option must be …`. */
export function badOption(option: string, problem: string): RenderError {
  return new RenderError("INVALID_OPTION", `the "${option}" option ${problem}`, { option });
}

/** Checks an option that is a number, if it is given. */
export function checkRange(option: string, value: unknown, least: number, most: number, unit: string = ""): void {
  if (value === undefined || (typeof value === "number" && value >= least && value <= most)) return;
  throw badOption(option, `must be from ${least} to ${most}${unit && ` ${unit}`}, not ${String(value)}`);
}

/** Checks an option that is one of a few words, if it is given. */
export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw badOption(option, `must be one of ${choices.join(", ")}, not "${String(value)}"${suggestName(value, choices)}`);
}

/** Checks those of these options that are given to be text. */
export function checkTexts<Options>(options: Options, names: readonly (keyof Options & string)[]): void {
  const name = names.find((one) => options[one] !== undefined && typeof options[one] !== "string");
  if (name !== undefined) throw badOption(name, `must be text, not ${String(options[name])}`);
}
