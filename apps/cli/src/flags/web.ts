import type { WebOptions } from "@geo/io";
import { type Command, Option } from "commander";
import { UsageError } from "../terminal/failure.js";
import { positive, repeated, whole } from "./values.js";

interface WebFlags {
  readonly header?: readonly string[];
  /** In seconds. */
  readonly timeout?: number;
  readonly retries?: number;
  readonly ranges?: boolean;
}

/** Besides its arguments, what names a command's inputs. */
const INPUT_FLAGS = ["mask", "data", "points", "clipTo", "erase"];
const HEADER = /^(?:(https?:\/\/\S+)\s+)?([^\s:]+):(?!\/\/)(.*)$/is;

let flags: WebFlags = {};
const headersByOrigin = new Map<string, Record<string, string>>();

/** They hold for every input of every command. */
export function addWebFlags(program: Command): Command {
  return program
    .addOption(
      new Option("--header <header>", 'for a URL, such as "Authorization: Bearer TOKEN"; may be repeated').argParser(
        repeated,
      ),
    )
    .option(
      "--timeout <seconds>",
      "how long a URL's server may stay silent, or a table stay locked (default: 30)",
      positive,
    )
    .option("--retries <n>", "how often a failed request is tried again (default: 4)", whole)
    .option("--no-ranges", "download a URL whole, even if some ranges of it would do")
    .hook("preAction", (_, command) => {
      flags = program.opts();
      const inputs = [...command.args, ...INPUT_FLAGS.flatMap((name) => command.getOptionValue(name) ?? [])];
      const origins = new Set(inputs.flatMap((input) => originOf(input) ?? []));
      for (const header of flags.header ?? []) bind(header, [...origins]);
    });
}

/** The options that an input gets. */
export function webOptionsFor(path: string): WebOptions {
  const { timeout, retries, ranges } = flags;
  return { headers: headersByOrigin.get(originOf(path) ?? ""), timeout: timeout && 1000 * timeout, retries, ranges };
}

/** Gives a header to one origin. Commander's own errors would show it. */
function bind(header: string, origins: readonly string[]): void {
  const [, named, name, value] = HEADER.exec(header.trim()) ?? [];
  if (name === undefined) throw new UsageError('--header takes "Name: value"');
  if (named === undefined && origins.length > 1) {
    const example = `--header "${origins[0]} Name: value"`;
    throw new UsageError(`the inputs are on ${origins.join(" and ")}; say which one a header is for, as in ${example}`);
  }
  const origin = named === undefined ? origins[0] : originOf(named);
  if (origin !== undefined) headersByOrigin.set(origin, { ...headersByOrigin.get(origin), [name]: value.trim() });
}

function originOf(input: string): string | undefined {
  return /^https?:\/\//i.test(input) && URL.canParse(input) ? new URL(input).origin : undefined;
}
