/** An element of well-known text, `KEYWORD[value, …]`. The keyword is in upper case. */
export interface WKTNode {
  readonly keyword: string;
  readonly values: readonly WKTValue[];
}

/** An unquoted word, such as `NORTH`. */
export interface WKTWord {
  readonly word: string;
}

/** Quoted text, a number, an unquoted word or a nested element. */
export type WKTValue = string | number | WKTWord | WKTNode;

/** Makes an element, leaving out the values that are undefined. */
export function node(keyword: string, ...values: readonly (WKTValue | undefined)[]): WKTNode {
  return { keyword, values: values.filter((value) => value !== undefined) };
}

export function isNode(value: WKTValue | undefined): value is WKTNode {
  return typeof value === "object" && "keyword" in value;
}

/** The elements directly inside `parent` that have one of the keywords, or all of them when none is given. */
export function children(parent: WKTNode, ...keywords: readonly string[]): WKTNode[] {
  return parent.values.filter(isNode).filter(({ keyword }) => keywords.length === 0 || keywords.includes(keyword));
}

export function child(parent: WKTNode, ...keywords: readonly string[]): WKTNode | undefined {
  return children(parent, ...keywords)[0];
}
