import { call } from "../work/worker-client.js";
import type { SystemChoice } from "../worker/find-systems.js";
import { element, labelOf } from "./dom.js";

const TYPING_PAUSE_MS = 150;

/** Makes a field find a CRS by its code, its name or its definition. */
export function setUpCRSCombobox(input: HTMLInputElement, onChoice: (choice: SystemChoice) => void): void {
  const id = `${input.id}-results`;
  const list = element("div", {
    id,
    className: "card",
    role: "listbox",
    tabIndex: -1,
    ariaLabel: "Coordinate systems",
  });
  const status = element("p", { className: "card", role: "status" });
  let choices: readonly SystemChoice[] = [];
  let active = 0;
  let timer: number | undefined;
  /** The text that `choices` answer. */
  let answered = "";

  async function search(): Promise<void> {
    const text = input.value;
    let found: SystemChoice[] = [];
    let remark = "";
    try {
      if (text.trim() !== "") found = await call("findSystems", text.trim());
      if (text.trim() !== "" && found.length === 0) remark = "No coordinate system for a map matches";
    } catch (error) {
      remark = (error as Error).message;
    }
    if (text !== input.value || document.activeElement !== input) return;
    answered = text;
    show(found, remark);
  }

  function show(found: readonly SystemChoice[], remark: string = ""): void {
    choices = found;
    status.textContent = remark;
    list.hidden = found.length === 0;
    input.ariaExpanded = String(found.length > 0);
    list.replaceChildren(
      ...found.map((choice, i) => {
        const properties = { id: `${id}-${i}`, role: "option", onclick: (): void => choose(choice) };
        return element("div", properties, element("strong", {}, choice.name), element("small", {}, choice.detail));
      }),
    );
    highlight(0);
  }

  function highlight(index: number): void {
    active = index;
    for (const [i, option] of Array.from(list.children).entries()) option.ariaSelected = String(i === index);
    list.children[index]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  function choose(choice: SystemChoice): void {
    show([]);
    onChoice(choice);
  }

  async function onKey(event: KeyboardEvent): Promise<void> {
    const { key } = event;
    const isOpen = choices.length > 0;
    if (isOpen && ["Escape", "Enter", "ArrowDown", "ArrowUp"].includes(key)) event.preventDefault();
    if (key === "Escape") show([]);
    // In a form, Enter with the list closed submits it.
    else if (key === "Enter" && (isOpen || !input.form)) {
      clearTimeout(timer);
      if (answered !== input.value || !isOpen) await search();
      if (answered === input.value && choices[active]) choose(choices[active]);
    } else if (isOpen && (key === "ArrowDown" || key === "ArrowUp")) {
      highlight((active + (key === "ArrowDown" ? 1 : choices.length - 1)) % choices.length);
    }
  }

  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", autocomplete: "off", spellcheck: false });
  input.setAttribute("aria-controls", id);
  labelOf(input).after(list, status);
  show([]);
  input.oninput = input.onclick = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(search, TYPING_PAUSE_MS);
  };
  input.onblur = (): void => show([]);
  input.onkeydown = onKey;
  // A press on the list must not take the focus, which would close it before the click.
  list.onmousedown = (event): void => event.preventDefault();
}
