import { GeoError } from "@geo/referencing";
import { encodingOf } from "../files/read-whole.js";

const MAX_LINE = 1 << 20;

/**
 * The lines of a stream, in batches as they come. They have a character for each byte, so that further columns are
 * copied in whatever encoding they have. UTF-16 becomes UTF-8.
 */
export async function* readLines(stream: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = "";
  for await (const chunk of stream) {
    const isFirst = decoder === undefined;
    decoder ??= new TextDecoder(encodingOf(chunk));
    const bytes = decoder.encoding === "utf-8" ? chunk : Buffer.from(decoder.decode(chunk, { stream: true }));
    const text = isFirst ? bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "") : bytes.toString("latin1");
    // A carriage return at the very end may be half of a CRLF.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() as string;
    yield lines;
    if (rest.length > MAX_LINE) throw new GeoError("LIMIT_EXCEEDED", "A line of the input is longer than 1 MB");
  }
  if (rest !== "") yield [rest.replace(/\r$/, "")];
}
