/** What an error can carry besides its code and its message. */
export interface GeoErrorOptions extends ErrorOptions {
  /** The option that would settle the matter. The message spells it `the "lenient" option`. */
  readonly option?: string | undefined;
}

/** The base of every error that the @geo packages throw. Branch on `code`, which is stable; messages may improve. */
export class GeoError<Code extends string = string> extends Error {
  override readonly name: string = "GeoError";
  readonly code: Code;
  /** The name of the option that would settle the matter, if one would. */
  readonly option: string | undefined;

  constructor(code: Code, message: string, options?: GeoErrorOptions) {
    super(message, options);
    this.code = code;
    this.option = options?.option;
  }
}
