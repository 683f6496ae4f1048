import { GeoError, type GeoErrorOptions } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** Why a file could not be read or written. */
export type FormatErrorCode =
  /** The file can be read in more than one way, and an option has to say which. */
  | "AMBIGUOUS"
  /** The data has something that the format being written cannot hold. */
  | "CANNOT_HOLD"
  /** The file breaks its format's rules. */
  | "DAMAGED"
  | "DISK_FULL"
  | "FILE_EXISTS"
  | "FILE_NOT_FOUND"
  | "INVALID_OPTION"
  /** The operating system refused for a reason that has no code of its own here. */
  | "IO_FAILED"
  /** The file is past a stated limit of size, nesting or expansion. */
  | "LIMIT_EXCEEDED"
  /** Another writer is at work on the file, or has changed it since it was opened. */
  | "LOCKED"
  | "NOT_A_FILE"
  | "NO_PERMISSION"
  | "UNKNOWN_ENCODING"
  | "UNKNOWN_FORMAT"
  /** The file is sound, but uses something that is not implemented. */
  | "UNSUPPORTED";

export interface FormatErrorDetails extends GeoErrorOptions {
  readonly file?: string;
  /** Where in the file, such as `record 212, field LANES`. */
  readonly place?: string;
}

/** A file could not be read or written. The message reads `file, place: problem`. */
export class FormatError extends GeoError<FormatErrorCode> {
  override readonly name: string = "FormatError";
  readonly file: string | undefined;

  constructor(code: FormatErrorCode, problem: string, details: FormatErrorDetails = {}) {
    checkKind("problem", problem, "text");
    checkKind("details", details, "an object");
    const where = [details.file, details.place].filter(Boolean).join(", ");
    const message = where ? `${where}: ${problem}` : problem;
    super(code, message.replace(/\s*[\r\n]\s*/g, " "), details);
    this.file = details.file;
  }
}
