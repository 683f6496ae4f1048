import Exception from "jsts/java/lang/Exception.js";

/** The result of a jsts operation, or undefined if jsts gives up, as it does when rounding defeats it. */
export function attempt<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Exception) return undefined;
    throw error;
  }
}
