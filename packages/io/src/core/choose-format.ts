import { suggestName } from "@geo/referencing/internal";
import type { KnownFormat } from "./format-entry.js";
import { FormatError } from "./format-error.js";
import { formatOf, formatTable } from "./registry.js";
import type { ByteSource } from "./storage/byte-source.js";

type Use = "read" | "written";

const FOREIGN: readonly (readonly [start: RegExp, problem: string])[] = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: gzip's signature
  [/^\x1f\x8b\x08/, "this is compressed with gzip more than once; unpack it first"],
  [
    /^\xd0\xcf.\xe0/,
    "this is an old Excel workbook, one with a password, or another Office file; save it as .xlsx or CSV",
  ],
  [/^\s*<(!doctype html|html)/i, "this is a web page, not data; did a download fail?"],
  [/^(II[*+]\0|MM\0[*+])/, "this is a TIFF image, and rasters are not read"],
  [/^version https:\/\/git-lfs/, "this is only a Git LFS pointer to the data"],
];

const XML = /^(\xef\xbb\xbf)?\s*<(\?xml|kml|gpx)/;
const XML_ROOT = /<(?:\w+:)?(kml|gpx)[\s>]/;
const XML_FORMATS: readonly unknown[] = ["kml", "kmz", "gpx"];

/** The format that the `format` option names, by its name or one of its extensions. */
export function namedFormat(format: string, use: Use, file?: string): KnownFormat {
  const key = String(format).toLowerCase().replace(/^\./, "");
  const entry = formatTable().find(({ name }: KnownFormat): boolean => name === key) ?? formatOf(`file.${key}`);
  if (entry) return checkUse(entry, use, file);
  const problem = `there is no format ${JSON.stringify(String(format))}; the "format" option takes ${namesFor(use)}`;
  const spellings = formatsFor(use).flatMap(({ name, extensions }) => [
    name,
    ...extensions.map((each) => each.slice(1)),
  ]);
  throw new FormatError("UNKNOWN_FORMAT", problem + suggestName(key, spellings), { file, option: "format" });
}

/** The format of a file: by the option, else its extension, else its first bytes. */
export function chooseFormat(file: string, format: string | undefined, use: Use, content?: ByteSource): KnownFormat {
  if (content) refuseForeign(content);
  const xml = content && xmlFormat(content, format === undefined ? formatOf(file) : namedFormat(format, use, file));
  if (xml) return xml;
  if (format !== undefined) return namedFormat(format, use, file);
  const entry = formatOf(file) ?? (content && (sniffFormat(content) ?? tableFormat(file)));
  if (entry) return checkUse(entry, use, file);
  const problem = `its name does not tell its format; the "format" option takes ${namesFor(use)}`;
  const extensions = formatsFor(use).flatMap((each) => each.extensions);
  const nearest = suggestName(/\.\w+$/.exec(file)?.[0], extensions);
  throw new FormatError("UNKNOWN_FORMAT", problem + nearest, { file, option: "format" });
}

/** A name such as stops.txt says too little for a file to be picked from a folder, but enough for one that is named. */
export function tableFormat(file: string): KnownFormat | undefined {
  return /\.(txt|dat|psv)(\.gz)?$/i.test(file) ? namedFormat("csv", "read") : undefined;
}

/** Read as text, these would give a table of nonsense. */
function refuseForeign(content: ByteSource): void {
  const head = String.fromCharCode(...content.read(0, 256));
  const [, problem] = FOREIGN.find(([start]) => start.test(head)) ?? [];
  if (problem) throw new FormatError("UNSUPPORTED", problem, { file: content.name });
}

/** For XML: the format that it claims to be, if that is one of XML, or else the one that its root shows. */
function xmlFormat(content: ByteSource, claimed: KnownFormat | undefined): KnownFormat | undefined {
  if (!XML.test(String.fromCharCode(...content.read(0, 256)))) return undefined;
  if (XML_FORMATS.includes(claimed?.name) || claimed?.signatures.some((start) => start.startsWith("<"))) return claimed;
  const root = XML_ROOT.exec(String.fromCharCode(...content.read(0, 4096)))?.[1];
  if (root) return namedFormat(root, "read");
  throw new FormatError("UNSUPPORTED", "this is XML, but neither KML nor GPX, and is not read", { file: content.name });
}

/** For a zip: KMZ or xlsx if it is one of those, by its name or else by what it holds, and otherwise "zip". */
export async function zippedFormat(content: ByteSource, claimed: KnownFormat | undefined): Promise<string> {
  if (claimed?.name === "zip" || formatOf(content.name)?.name === "zip") return "zip";
  if (claimed?.name === "kmz" || claimed?.name === "xlsx") return claimed.name;
  const { readDirectory } = await import("./zip/directory.js");
  const names = (await readDirectory(content)).map(({ name }) => name);
  if (names.includes("xl/workbook.xml")) return "xlsx";
  return names.includes("doc.kml") || claimed?.name === "kml" ? "kmz" : "zip";
}

export function sniffFormat(content: ByteSource): KnownFormat | undefined {
  const head = String.fromCharCode(...content.read(0, 256)).replace(/^(\xef\xbb\xbf)?[ \t\r\n]*/, "");
  return formatTable().find(({ signatures }: KnownFormat): boolean =>
    signatures.some((signature: string): boolean => head.startsWith(signature)),
  );
}

function checkUse(entry: KnownFormat, use: Use, file: string | undefined): KnownFormat {
  if (allows(entry, use)) return entry;
  throw new FormatError("UNSUPPORTED", `${entry.title} cannot be ${use}; ${namesFor(use)} can`, { file });
}

function allows(entry: KnownFormat, use: Use): boolean {
  return use === "read" ? entry.canRead : entry.canWrite;
}

function formatsFor(use: Use): KnownFormat[] {
  return formatTable().filter((entry) => allows(entry, use));
}

function namesFor(use: Use): string {
  return formatsFor(use)
    .map(({ name }) => name)
    .join(", ");
}
