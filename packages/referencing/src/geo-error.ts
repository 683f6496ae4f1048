/** The base of every error that the @geo packages throw. Branch on `code`, which is stable; messages may improve. */
export class GeoError<Code extends string = string> extends Error {
  override readonly name: string = "GeoError";
  readonly code: Code;

  constructor(code: Code, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
