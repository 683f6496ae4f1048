import { existsSync } from "node:fs";
import { join } from "node:path";
import { readSections } from "@geo/examples/page";
import { expect } from "vitest";
import { ROOT, runIn } from "./workspace.js";

/** Types the tutorial into an empty folder, its install from git too, and checks each output and picture that it shows. */
export function followTutorial(folder) {
  const sections = readSections("docs/tutorial.md");
  const blocks = sections.flatMap((section) => section.blocks);
  for (const [i, { language, code }] of blocks.entries()) {
    if (language !== "sh") continue;
    const printed = runIn(folder, "bash", "-ec", `exec 2>&1\n${code.replace("/path/to/clone", ROOT)}`);
    if (code.includes("npx geo")) expect(blocks[i + 1], code).toEqual({ language: "text", code: printed });
  }
  const pictures = sections.flatMap(({ images }) => images).map((image) => image.replace("map-", ""));
  expect(pictures.filter((name) => existsSync(join(folder, name)))).toEqual(["finished.png", "first.png"]);
}
