import { namedFormat } from "../choose-format.js";
import type { KnownFormat } from "../format-entry.js";
import { FormatError } from "../format-error.js";
import { formatOf } from "../registry.js";
import { isGzipName } from "../storage/file-names.js";
import { type Layers, withResources } from "../store/layers.js";
import { openRanges, openSpooled } from "../store/open-bytes.js";
import type { InputOptions } from "../store/open-layers.js";
import { Client, StatusError } from "./client.js";
import { download } from "./download.js";
import { RemoteFile } from "./remote-file.js";
import { lastSegmentOf, nameOfDownload } from "./remote-name.js";
import { downloadSidecars } from "./sidecars.js";
import { spoolStream } from "./stream.js";

/** Enough for most headers. */
const HEAD_SIZE = 1 << 14;

/** Opens a file on a web server: in ranges if the format and the server can, and else as a download. */
export async function openURL(url: string | URL, given: InputOptions): Promise<Layers> {
  const { headers, timeout, retries, ranges = true, ...options } = given;
  const client = new Client(url, { headers, timeout, retries });
  const held: { close(): void }[] = [client];
  const warnings: string[] = [];
  const close = (): void => {
    for (const each of held) each.close();
  };
  const formatFor = (name: string): KnownFormat | undefined =>
    options.format === undefined ? formatOf(name) : namedFormat(options.format, "read");
  try {
    const name = lastSegmentOf(client.url);
    const expected = await formatFor(name)?.load();
    const mayUseRanges = ranges && !isGzipName(name) && (!expected || expected.openAsync !== undefined);
    let main = await download(client, client.url, options, mayUseRanges ? HEAD_SIZE : undefined);
    held.push(main);
    if (!main.isWhole) {
      const file = new RemoteFile(client, main, options);
      held.push(file);
      const layers = await openRanges(file, main.name, options);
      if (layers) return withResources(layers, { warnings, close });
      main = await download(client, client.url, options);
      held.push(main);
    }
    if (main.reply.isOpenEnded)
      warnings.push(`${main.source.name}: the server did not say how long it is, so a cut could pass for its end`);

    const entry = formatFor(main.name);
    const context = { ...options, onProgress: undefined, warn: (line: string): void => void warnings.push(line) };
    const sidecars = entry ? await downloadSidecars(client, main, entry, context) : [];
    const files = new Map([[main.name, main], ...sidecars]);
    held.push(...files.values());
    return withResources(await openSpooled(files, options), { warnings, close });
  } catch (error) {
    close();
    throw error;
  }
}

/** Opens the body of a request that the caller made. */
export async function openResponse(response: Response, options: InputOptions): Promise<Layers> {
  const url = URL.canParse(response.url) ? new URL(response.url) : undefined;
  const header = (key: string): string | undefined => response.headers.get(key) ?? undefined;
  const { path, name } = nameOfDownload(url, { url, header });
  if (response.status !== 200) throw new StatusError(response.status, path);
  if (response.bodyUsed) throw new FormatError("IO_FAILED", "its body has been read already", { file: path });
  const { signal, onProgress } = options;
  const file = await spoolStream(response.body ?? new Blob().stream(), { name: path, signal, onProgress });
  try {
    const { size } = file.source;
    // Another origin's Content-Encoding is hidden.
    const length = header("content-encoding") || response.type === "cors" ? 0 : Number(header("content-length") ?? 0);
    if (size < length) throw new FormatError("IO_FAILED", `only ${size} of its ${length} bytes came`, { file: path });
    return withResources(await openSpooled(new Map([[name, file]]), { ...options, guess: undefined }), file);
  } catch (error) {
    file.close();
    throw error;
  }
}
