import { CRSError, quote } from "../crs/crs-error.js";
import { child, isNode, type WKTNode } from "./node.js";
import { parseDecimal } from "./parse-tree.js";

/** An error about one element, which it names by keyword and name. */
export function invalid(element: WKTNode, problem: string): CRSError {
  const [name] = element.values;
  const label = typeof name === "string" ? `${element.keyword}[${quote(name)}]` : element.keyword;
  return new CRSError("INVALID_WKT", `WKT element ${label} ${problem}`);
}

export function requireChild(parent: WKTNode, ...keywords: readonly string[]): WKTNode {
  const found = child(parent, ...keywords);
  if (!found) throw invalid(parent, `has no ${keywords[0] ?? "content"}`);
  return found;
}

/** The value at an index as text, whether it is quoted or not. */
export function textAt(element: WKTNode, index: number): string {
  const value = element.values[index];
  if (value === undefined || isNode(value)) throw invalid(element, `needs text as its value ${index + 1}`);
  return typeof value === "object" ? value.word : String(value);
}

/** The value at an index as a number, whether it is quoted or not. */
export function numberAt(element: WKTNode, index: number): number {
  const value = element.values[index];
  if (typeof value === "number") return value;
  const text = value === undefined || isNode(value) ? undefined : textAt(element, index);
  const number = text === undefined ? undefined : parseDecimal(text);
  if (number !== undefined) return number;
  throw invalid(element, `needs a number as its value ${index + 1}${text === undefined ? "" : `, not ${quote(text)}`}`);
}
