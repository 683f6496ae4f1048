import { find, labelOf } from "./dom.js";

const tabs = Array.from(document.querySelectorAll<HTMLElement>("[role=tab]"));

export function selectTab(name: string): void {
  for (const tab of tabs) {
    const isSelected = tab.dataset.name === name;
    tab.ariaSelected = String(isSelected);
    tab.tabIndex = isSelected ? 0 : -1;
    document.getElementById(`${tab.dataset.name}-panel`)?.toggleAttribute("hidden", !isSelected);
  }
  // A setting that several tabs need is one control, which goes with the user.
  const place = document.querySelector<HTMLElement>(`#${name}-panel [data-takes]`);
  place?.append(labelOf(find(place.dataset.takes ?? "")));
}

export function setUpTabs(): void {
  for (const tab of tabs) {
    tab.onclick = (): void => selectTab(tab.dataset.name ?? "");
    tab.onkeydown = ({ key }): void => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const shown = tabs.filter(({ hidden }) => !hidden);
      const next = shown.at((shown.indexOf(tab) + (key === "ArrowLeft" ? -1 : 1)) % shown.length);
      next?.focus();
      next?.click();
    };
  }
}
