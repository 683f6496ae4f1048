import { GeoError } from "@geo/referencing";
import { encodingOf } from "../files/read-whole.js";

const MAX_LINE = 1 << 20;

/** The lines of a stream, in batches as they come. */
export async function* readLines(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = "";
  for await (const chunk of stream) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // A carriage return at the very end may be half of a CRLF.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() as string;
    yield lines;
    if (rest.length > MAX_LINE) throw new GeoError("LIMIT_EXCEEDED", "A line of the input is longer than 1 MB");
  }
  if (rest !== "") yield [rest.replace(/\r$/, "")];
}
