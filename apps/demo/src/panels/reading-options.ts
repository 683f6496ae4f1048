import { listFormats } from "@geo/io";
import type { ReadingOptions } from "../model/recipe.js";
import { setUpCRSCombobox } from "../page/crs-combobox.js";
import { find, setOptions } from "../page/dom.js";

type Control = HTMLInputElement | HTMLSelectElement;

const toList = (text: string): string[] => text.split(",").map((item) => item.trim());

/** Each field is named for its option. These are the ones that are not plain text. */
const PARSERS: Readonly<Record<string, (text: string) => unknown>> = {
  headerLine: Number,
  maxUnzippedSize: Number,
  skipLines: (text) => toList(text).map(Number),
  nullValues: toList,
  textColumns: toList,
  delimiter: (text) => text,
  inferDates: () => false,
  plainQuotes: () => true,
};

const dialog = find<HTMLDialogElement>("reading");
const controls = Array.from(dialog.querySelectorAll<Control>("[name]"));

export function setUpReadingOptions(): void {
  const formats = listFormats().filter(({ canRead }) => canRead);
  setOptions(find("reading-format"), [["", "Automatic"], ...formats.map(({ name, title }) => [name, title] as const)]);
  find("reading-cancel").onclick = (): void => dialog.close();
  const crs = find<HTMLInputElement>("reading-crs");
  setUpCRSCombobox(crs, (choice) => {
    crs.value = choice.crs;
  });
}

/** Opens the dialog of reading options. `apply` gets the ones that are filled in. */
export function askReadingOptions(
  name: string,
  options: ReadingOptions,
  apply: (options: ReadingOptions) => void,
): void {
  find("reading-title").textContent = `How to read ${name}`;
  for (const control of controls) {
    const value = options[control.name as keyof ReadingOptions];
    if (isCheckbox(control)) control.checked = value === true;
    else control.value = String(value ?? "");
  }
  dialog.onsubmit = (): void => {
    const filled = controls.filter((control) => (isCheckbox(control) ? control.checked : control.value !== ""));
    apply(Object.fromEntries(filled.map(({ name, value }) => [name, PARSERS[name]?.(value) ?? value.trim()])));
  };
  dialog.showModal();
}

function isCheckbox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}
