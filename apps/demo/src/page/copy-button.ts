/** Makes a button copy an element's text. Where the clipboard is closed to the page, it selects the text instead. */
export function setUpCopyButton(button: HTMLElement, source: HTMLElement): void {
  button.onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(source.textContent ?? "");
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(source);
      button.textContent = "Selected";
    }
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  };
}
