import { checkKind } from "@geo/referencing/internal";
import { importMakers } from "#threads";
import { DataError } from "../data/data-error.js";

/**
 * Makes something from plain data, on any thread. Its module exports it, and so does its package's `/thread` entry.
 *
 * @example
 * export const scaler: Maker<number, (x: number) => number> = {
 *   name: "my-package:scaler",
 *   url: import.meta.url,
 *   make: (factor) => (x) => x * factor,
 * };
 */
export interface Maker<Data, Made> {
  /** Unique among all makers. In a bundle, a thread knows the maker by this. */
  readonly name: string;
  /** `import.meta.url`. Where nothing is bundled, a thread loads the maker from here. */
  readonly url: string;
  make(data: Data): Made | Promise<Made>;
}

/** What a thread gets in place of a closure. It is plain data, so it may be part of another recipe's. */
export interface Recipe<Made> {
  readonly name: string;
  readonly url: string;
  /** Anything that `structuredClone` copies whole. */
  readonly data: unknown;
  /** Carries `Made` for the compiler; absent at run time. */
  readonly "~made"?: Made;
}

type AnyMaker = Maker<unknown, unknown>;

const known = new Map<string, AnyMaker>();

/** The recipe for what a maker makes of this data. */
export function createRecipe<Data, Made>(maker: Maker<Data, Made>, data: Data): Recipe<Made> {
  checkKind("maker.make", maker?.make, "a function");
  known.set(maker.name, maker);
  return { name: maker.name, url: maker.url, data };
}

/** Makes what a recipe describes, on this thread. */
export async function followRecipe<Made>(recipe: Recipe<Made>): Promise<Made> {
  checkKind("recipe.name", recipe?.name, "text");
  const { name, url, data } = recipe;
  if (!known.has(name))
    learnMakers(
      await importMakers(url).catch((cause: unknown) => {
        throw new DataError("THREAD_FAILED", `A thread cannot load ${url} to make ${name}`, { cause });
      }),
    );
  const maker = known.get(name);
  if (maker) return maker.make(data) as Made;
  throw new DataError("THREAD_FAILED", `A thread cannot make ${name}; pass the module that exports it to serveThread`);
}

/** Remembers the makers among a module's exports. */
export function learnMakers(module: object): void {
  for (const value of Object.values(module) as (Partial<AnyMaker> | null)[]) {
    if (typeof value?.make === "function" && typeof value.name === "string") known.set(value.name, value as AnyMaker);
  }
}
