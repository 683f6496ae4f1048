/** A piece of a pattern between two `%`: one entry for each character, null for `_`. */
type Segment = (string | null)[];

/**
 * A matcher for a LIKE pattern. The pieces between the `%`s are placed from left to right, each as early as it fits,
 * which is never wrong. So nothing is tried twice, and the time is at most the text's length times the pattern's.
 */
export function compileLike(pattern: string, matchCase: boolean): (text: string) => boolean {
  const [head, ...middle] = split(characters(pattern, matchCase));
  const tail = middle.pop();
  return (original) => {
    const text = characters(original, matchCase);
    if (tail === undefined) return text.length === head.length && fits(head, text, 0);
    const end = text.length - tail.length;
    if (end < head.length || !fits(head, text, 0) || !fits(tail, text, end)) return false;
    let at = head.length;
    for (const segment of middle) {
      while (at + segment.length <= end && !fits(segment, text, at)) at++;
      at += segment.length;
      if (at > end) return false;
    }
    return true;
  };
}

/** Whole characters, so that `_` matches an emoji, folded one by one, so that their number stays the same. */
function characters(text: string, matchCase: boolean): ArrayLike<string> {
  if (matchCase) return /[\ud800-\udfff]/.test(text) ? Array.from(text) : text;
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return Array.from(text, (character) => (character === "İ" ? "i" : foldCase(character)));
}

/** Through upper case, so that the two small sigmas agree. */
function foldCase(character: string): string {
  return character.toLowerCase().toUpperCase().toLowerCase();
}

function split(pattern: ArrayLike<string>): Segment[] {
  const segments: Segment[] = [[]];
  for (let i = 0; i < pattern.length; i++) {
    const segment = segments[segments.length - 1];
    if (pattern[i] === "%") segments.push([]);
    else if (pattern[i] === "_") segment.push(null);
    else segment.push(pattern[i] === "\\" && ["%", "_", "\\"].includes(pattern[i + 1]) ? pattern[++i] : pattern[i]);
  }
  return segments;
}

function fits(segment: Segment, text: ArrayLike<string>, at: number): boolean {
  for (let i = 0; i < segment.length; i++) if (segment[i] !== null && segment[i] !== text[at + i]) return false;
  return true;
}
