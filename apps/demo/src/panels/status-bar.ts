import { map } from "../map/view.js";
import type { Sheet } from "../model/drawing.js";
import { getState, watch } from "../model/state.js";
import { setUpCopyButton } from "../page/copy-button.js";
import { find, setOptions } from "../page/dom.js";

const SYMBOLS: Readonly<Record<string, string>> = { metre: " m", degree: "°", foot: " ft", "US survey foot": " ftUS" };

const form = find<HTMLSelectElement>("definition-form");

/** The map's CRS, its definition, and the pointer's coordinates. */
export function setUpStatusBar(): void {
  watch(
    ({ sheet }) => sheet,
    (sheet) => sheet && showCRS(sheet),
  );
  form.onchange = showDefinition;
  find("show-definition").onclick = (): void => find<HTMLDialogElement>("definition").showModal();
  setUpCopyButton(find("definition-copy"), find("definition-text"));
  map.on("pointermove", ({ coordinate }) => showCoordinates(coordinate));
  map.on("singleclick", ({ coordinate }) => showCoordinates(coordinate));
  map.on("moveend", () => {
    if (!find("map").matches(":hover")) showCoordinates(map.getView().getCenter() ?? []);
  });
}

function showCRS({ name, id, definitions }: Sheet): void {
  find("crs-name").textContent = find("definition-title").textContent = name.replaceAll("_", " ");
  find("crs-id").textContent = id ?? "";
  find("coordinates").textContent = "";
  setOptions(
    form,
    Object.keys(definitions).map((title) => [title, title]),
  );
  showDefinition();
}

function showDefinition(): void {
  find("definition-text").textContent = getState().sheet?.definitions[form.value] ?? "";
}

function showCoordinates(position: readonly number[]): void {
  const { sheet } = getState();
  if (!sheet) return;
  // As many decimals as a pixel can tell apart.
  const digits = Math.max(sheet.isAngular ? 2 : 0, Math.ceil(-Math.log10(map.getView().getResolution() ?? 1)));
  const format = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" } as const;
  const [x, y] = position.map(
    (value) => value.toLocaleString("en", format) + (SYMBOLS[sheet.unit] ?? ` ${sheet.unit}`),
  );
  find("coordinates").textContent = `x ${x}   y ${y}`;
}
