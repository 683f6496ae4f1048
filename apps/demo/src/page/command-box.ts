import type { Command } from "../model/script.js";
import { setUpCopyButton } from "./copy-button.js";
import { element } from "./dom.js";

/** Shows a command, and below it these remarks and its own. */
export type ShowCommand = (command: Command, remarks?: readonly HTMLElement[]) => void;

/** Gives a box its caption. */
export function setUpCommandBox(box: HTMLElement, notes: HTMLElement): ShowCommand {
  const copy = element("button", { type: "button", className: "link" }, "Copy");
  box.before(element("header", { className: "caption" }, element("h3", {}, "The same with the geo command"), copy));
  box.className = "command";
  setUpCopyButton(copy, box);
  return ({ text, toExport, caveat }, remarks = []) => {
    // A flag stays on one line with its dashes.
    const words = text.split(/(--[\w-]+|^geo \w+)/m);
    box.replaceChildren(
      ...words.map((word, i) => (i % 2 === 0 ? word : element(word[0] === "-" ? "b" : "strong", {}, word))),
    );
    const advice = toExport.map((name) => `For the command, export ${name} as a GeoPackage in its own CRS`);
    notes.replaceChildren(...remarks, ...[...advice, caveat ?? []].flat().map((note) => element("li", {}, note)));
  };
}
