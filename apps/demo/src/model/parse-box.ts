import type { BBox } from "@geo/referencing";

const EDGE = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)°?([NSEW])?$/i;

/** Reads west, south, east and north. Degrees may have a hemisphere in place of a sign, as in `12W, 35N, 32E, 62N`. */
export function parseBox(text: string, isInDegrees: boolean): BBox {
  const plain = text.replace(/[−–]/g, "-").replace(/(?<=[\d°])\s+(?=[NSEW]\b)/gi, "");
  const edges = plain
    .trim()
    .split(/\s*[,;]\s*|\s+/)
    .map((word, i) => parseEdge(word, isInDegrees ? ["EW", "NS"][i % 2] : ""));
  if (edges.length === 4 && edges.every(Number.isFinite)) return [edges[0], edges[1], edges[2], edges[3]];
  throw new Error(`The box is four numbers, west, south, east and north, not “${text}”`);
}

/** `letters` are the hemispheres that the edge may be in, the positive one first. */
function parseEdge(word: string, letters: string): number {
  const [, number, letter] = EDGE.exec(word) ?? [];
  if (letter === undefined) return Number(number);
  const sign = [1, -1][letters.indexOf(letter.toUpperCase())];
  return number.startsWith("-") ? Number.NaN : sign * Number(number);
}
