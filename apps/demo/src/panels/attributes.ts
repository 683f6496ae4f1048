import { type Picked, setState, watch } from "../model/state.js";
import { element, find } from "../page/dom.js";

/** The card of the picked feature. */
export function setUpAttributes(): void {
  watch(({ picked }) => picked, show);
  find("attributes-close").onclick = (): void => {
    setState({ picked: undefined });
    find("map").focus();
  };
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") setState({ picked: undefined });
  });
}

function show(picked: Picked | undefined): void {
  find("attributes").hidden = picked === undefined;
  find("attributes-title").textContent = picked?.id ?? "";
  const rows = picked?.attributes.flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", { className: value === null ? "absent" : "" }, value ?? "null"),
  ]);
  find("attributes-list").replaceChildren(...(rows ?? []));
}
