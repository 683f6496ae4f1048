import { readFileSync } from "node:fs";

/** A fenced block of a page of the manual. */
export interface Block {
  readonly language: string;
  readonly code: string;
}

/** What stands under one `##` heading. */
export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** The files in docs/images that it shows. */
  readonly images: readonly string[];
}

/** The sections of a page, whose path is given from the repository's root. The first is what precedes any heading. */
export function readSections(page: string): Section[] {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
  return text.split(/^(?=## )/m).map((section) => ({
    title: section.slice(0, section.indexOf("\n")).replace(/^#+ /, ""),
    blocks: Array.from(section.matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms), ([, language, code]) => ({ language, code })),
    images: Array.from(section.matchAll(/images\/([\w.-]+)/g), ([, name]) => name),
  }));
}

/** The code of those blocks that are in a language. */
export function codeIn(blocks: readonly Block[], language: string): string[] {
  return blocks.filter((block) => block.language === language).map(({ code }) => code);
}
