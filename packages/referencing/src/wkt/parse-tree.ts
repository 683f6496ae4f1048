import { CRSError, quote } from "../crs/crs-error.js";
import type { WKTNode, WKTValue } from "./node.js";

const MAX_DEPTH = 64;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")" };

/** The finite number that the whole text spells in decimal notation, if it does. */
export function parseDecimal(text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Reads one element of well-known text, with everything in it, as a tree. */
export function parseWKTTree(text: string): WKTNode {
  const scanner = new Scanner(text);
  const root = scanner.element();
  scanner.end();
  return root;
}

/** Reads elements separated by commas, which is how ESRI writes a horizontal and a vertical system together. */
export function parseWKTTrees(text: string): WKTNode[] {
  const scanner = new Scanner(text);
  const roots = [scanner.element()];
  while (scanner.take(",")) roots.push(scanner.element());
  scanner.end();
  return roots;
}

class Scanner {
  readonly #text: string;
  readonly #space = /\s*/y;
  readonly #word = /[^\s,[\]()"“”]*/y;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  element(): WKTNode {
    const keyword = this.#readWord();
    if (keyword === "") this.#fail("a keyword");
    return this.#readBrackets(keyword, 1) ?? this.#fail('"["');
  }

  take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#position++;
    return found;
  }

  end(): void {
    if (this.#peek() !== "") this.#fail("the end of the text");
  }

  #readBrackets(keyword: string, depth: number): WKTNode | undefined {
    const closer = CLOSERS[this.#peek()];
    if (!closer) return undefined;
    if (depth > MAX_DEPTH) throw new CRSError("INVALID_WKT", `WKT is nested more than ${MAX_DEPTH} elements deep`);
    this.#position++;
    const values: WKTValue[] = [];
    if (!this.take(closer)) {
      do values.push(this.#readValue(depth));
      while (this.take(","));
      if (!this.take(closer)) this.#fail(`"," or the "${closer}" that closes ${keyword}`);
    }
    return { keyword: keyword.toUpperCase(), values };
  }

  #readValue(depth: number): WKTValue {
    if (this.take('"')) return this.#readQuoted('"');
    if (this.take("“")) return this.#readQuoted("”");
    const word = this.#readWord();
    if (word === "") this.#fail("a value");
    return parseDecimal(word) ?? this.#readBrackets(word, depth + 1) ?? { word };
  }

  /** A doubled quotation mark stands for itself. */
  #readQuoted(mark: string): string {
    const start = this.#position;
    let end = this.#text.indexOf(mark, start);
    while (end >= 0 && this.#text[end + 1] === mark) end = this.#text.indexOf(mark, end + 2);
    if (end < 0) this.#fail("text that ends in a quotation mark");
    this.#position = end + 1;
    return this.#text.slice(start, end).replaceAll(mark + mark, mark);
  }

  #readWord(): string {
    this.#match(this.#space);
    return this.#match(this.#word);
  }

  #peek(): string {
    this.#match(this.#space);
    return this.#text.charAt(this.#position);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const matched = pattern.exec(this.#text)?.[0] ?? "";
    this.#position += matched.length;
    return matched;
  }

  #fail(expected: string): never {
    const rest = this.#text.slice(this.#position, this.#position + 20);
    const found = rest === "" ? "the end of the text" : quote(rest);
    throw new CRSError("INVALID_WKT", `WKT, character ${this.#position + 1}: expected ${expected}, found ${found}`);
  }
}
