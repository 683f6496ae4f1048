// GeoTools has no escape for a backslash, so it cannot write C:\new. Here backslashes are doubled only where they
// would be misread: before n, r, t, a separator or a line break, and at the end of a field. Elsewhere they are plain
// text, as in GeoTools' files. `separators` is "|", with "=" too where that would end an id.

const DECODED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\r\n": "\n" };
const ENCODED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "|": "\\|", "=": "\\=" };

export function escapeField(text: string, separators: string): string {
  return text.replace(/(\\+)(.?)|([\n\r|=])/gs, (_, slashes: string = "", next?: string, alone?: string): string => {
    const character = next ?? alone ?? "";
    const isEncoded = character !== "" && `\n\r${separators}`.includes(character);
    const isMisread = isEncoded || "nrt".includes(character);
    return (isMisread ? slashes + slashes : slashes) + (isEncoded ? ENCODED[character] : character);
  });
}

export function unescapeField(text: string, separators: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/(\\+)(\r\n|.?)/gs, (all: string, slashes: string, next: string): string => {
    if (next !== "\r\n" && !`nrt\n${separators}`.includes(next)) return all;
    const half = slashes.slice(0, slashes.length >> 1);
    if (slashes.length % 2 === 0) return half + next;
    return half + (next === "" ? "\\" : (DECODED[next] ?? next));
  });
}

/** The position of the first separator from `start` on that is not escaped, or the length of the line. */
export function findSeparator(line: string, start: number, separators: string): number {
  for (let i = start; i < line.length; i++) {
    if (line[i] === "\\") i++;
    else if (separators.includes(line[i])) return i;
  }
  return line.length;
}
