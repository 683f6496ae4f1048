const tabs = Array.from(document.querySelectorAll<HTMLElement>("[role=tab]"));

export function selectTab(name: string): void {
  for (const tab of tabs) {
    const isSelected = tab.dataset.name === name;
    tab.ariaSelected = String(isSelected);
    tab.tabIndex = isSelected ? 0 : -1;
    document.getElementById(`${tab.dataset.name}-panel`)?.toggleAttribute("hidden", !isSelected);
  }
}

export function setUpTabs(): void {
  for (const [i, tab] of tabs.entries()) {
    tab.onclick = (): void => selectTab(tab.dataset.name ?? "");
    tab.onkeydown = ({ key }): void => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const next = tabs.at(key === "ArrowLeft" ? i - 1 : (i + 1) % tabs.length);
      next?.focus();
      next?.click();
    };
  }
}
