import type { SurveyFailure } from "@geo/feature/internal";
import { FormatError } from "../format-error.js";

/** A survey's errors, as those of a file. */
export function failureIn(file: string): SurveyFailure {
  return (code, problem, place) => new FormatError(code, problem, { file, place });
}
