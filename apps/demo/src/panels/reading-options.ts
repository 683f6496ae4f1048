import { listFormats } from "@geo/io";
import type { ReadingOptions } from "../model/recipe.js";
import { find, setOptions } from "../page/dom.js";

type Control = HTMLInputElement | HTMLSelectElement;

const toList = (text: string): string[] => text.split(",").map((item) => item.trim());

/** Each field is named for its option. These are the ones that are not plain text. */
const PARSERS: Readonly<Record<string, (text: string) => unknown>> = {
  headerLine: Number,
  skipLines: (text) => toList(text).map(Number),
  nullValues: toList,
  textColumns: toList,
  delimiter: (text) => text,
};

/** Opens the dialog of reading options. `apply` gets the ones that are filled in. */
export function askReadingOptions(
  name: string,
  options: ReadingOptions,
  apply: (options: ReadingOptions) => void,
): void {
  const dialog = find<HTMLDialogElement>("reading");
  const controls = Array.from(dialog.querySelectorAll<Control>("[name]"));
  const formats = listFormats().filter(({ canRead }) => canRead);
  setOptions(find("reading-format"), [["", "Automatic"], ...formats.map(({ name, title }) => [name, title] as const)]);
  find("reading-title").textContent = `How to read ${name}`;
  for (const control of controls) control.value = String(options[control.name as keyof ReadingOptions] ?? "");

  find("reading-cancel").onclick = (): void => dialog.close();
  dialog.onsubmit = (): void => {
    const filled = controls.filter(({ value }) => value !== "");
    apply(Object.fromEntries(filled.map(({ name, value }) => [name, PARSERS[name]?.(value) ?? value.trim()])));
  };
  dialog.showModal();
}
