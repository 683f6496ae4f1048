import { find } from "../page/dom.js";
import { openFiles, openURL } from "../work/open-files.js";

/** The buttons that open files and URLs, and files dropped anywhere on the page. */
export function setUpFileInput(): void {
  const input = find<HTMLInputElement>("files");
  find("open").onclick = (): void => input.click();
  input.onchange = (): void => {
    openFiles(Array.from(input.files ?? []));
    input.value = "";
  };

  const dialog = find<HTMLDialogElement>("url");
  find("open-url").onclick = (): void => dialog.showModal();
  find("url-cancel").onclick = (): void => dialog.close();
  dialog.onsubmit = (): void => openURL(find<HTMLInputElement>("url-address").value.trim());

  const hint = find("drop-hint");
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  document.ondragover = (event): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hint.hidden = false;
  };
  hint.ondragleave = (): void => {
    hint.hidden = true;
  };
  document.ondrop = (event): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hint.hidden = true;
    openFiles(Array.from(event.dataTransfer?.files ?? []));
  };
}
