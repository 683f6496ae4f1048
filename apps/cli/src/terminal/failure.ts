import { flagOf, renameOptions } from "@geo/referencing/internal";

/** The flags that stand for library options, where they are not simply the option's name with hyphens. */
export type FlagNames = Readonly<Record<string, string>>;

/** The arguments make no sense, whatever the files hold. */
export class UsageError extends Error {}

/** The work was stopped by a signal. */
export class Interruption extends Error {
  readonly status: number;

  constructor(status: number) {
    super("interrupted; nothing was written");
    this.status = status;
  }
}

/** The libraries write `the "lenient" option`; a user of the command needs `--lenient`. */
export function withFlags(message: string, flags: FlagNames = {}): string {
  const advice = message.replace(
    /\b([Rr])egister it( first)?/,
    (_, r) => `${r === "R" ? "G" : "g"}ive it with --shift-grid or --shift-grids`,
  );
  return renameOptions(advice, (option) => (Object.hasOwn(flags, option) ? flags[option] : flagOf(option)));
}

/** Does some work, and has its errors name these flags. */
export async function naming<T>(flags: FlagNames, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Error && !(error instanceof DOMException)) error.message = withFlags(error.message, flags);
    throw error;
  }
}

export function describeFailure(error: unknown): { message: string; status: number } {
  if (!(error instanceof Error)) return { message: String(error), status: 1 };
  if (error instanceof Interruption) return error;
  if (error instanceof UsageError) return { message: withFlags(error.message), status: 2 };
  const hint = "code" in error ? "" : " (unexpected; --debug shows where)";
  return { message: withFlags(error.message) + hint, status: 1 };
}
