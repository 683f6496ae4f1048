import { FormatError } from "./format-error.js";
import { type FormatEntry, formatOf, formatTable } from "./formats.js";
import type { ByteSource } from "./storage/byte-source.js";

type Use = "read" | "written";

/** The format that the `format` option names, by its name or one of its extensions. */
export function namedFormat(format: string, use: Use, file?: string): FormatEntry {
  const key = String(format).toLowerCase().replace(/^\./, "");
  const entry = formatTable().find(({ name }: FormatEntry): boolean => name === key) ?? formatOf(`file.${key}`);
  if (entry) return checkUse(entry, use, file);
  const problem = `there is no format ${JSON.stringify(format)}; the "format" option takes ${namesFor(use)}`;
  throw new FormatError("UNKNOWN_FORMAT", problem, { file, option: "format" });
}

/** The format of a file: by the option, else its extension, else its first bytes. */
export function chooseFormat(file: string, format: string | undefined, use: Use, content?: ByteSource): FormatEntry {
  if (format !== undefined) return namedFormat(format, use, file);
  const entry = formatOf(file) ?? (content && sniffFormat(content));
  if (entry) return checkUse(entry, use, file);
  const problem = `its name does not tell its format; the "format" option takes ${namesFor(use)}`;
  throw new FormatError("UNKNOWN_FORMAT", problem, { file, option: "format" });
}

export function sniffFormat(content: ByteSource): FormatEntry | undefined {
  const head = String.fromCharCode(...content.read(0, 256)).replace(/^(\xef\xbb\xbf)?[ \t\r\n]*/, "");
  return formatTable().find(({ signatures }: FormatEntry): boolean =>
    signatures.some((signature: string): boolean => head.startsWith(signature)),
  );
}

function checkUse(entry: FormatEntry, use: Use, file: string | undefined): FormatEntry {
  if (allows(entry, use)) return entry;
  throw new FormatError("UNSUPPORTED", `${entry.title} cannot be ${use}; ${namesFor(use)} can`, { file });
}

function allows(entry: FormatEntry, use: Use): boolean {
  return use === "read" ? entry.canRead : entry.canWrite;
}

function namesFor(use: Use): string {
  return formatTable()
    .flatMap((entry: FormatEntry): string[] => (allows(entry, use) ? [entry.name] : []))
    .join(", ");
}
