import { element, find } from "../page/dom.js";
import { changeCRS } from "../work/change-crs.js";
import { call } from "../work/worker-client.js";
import type { SystemChoice } from "../worker/find-systems.js";

const TYPING_PAUSE_MS = 150;

const input = find<HTMLInputElement>("crs-search");
const list = find("crs-results");
const status = find("crs-status");

let choices: readonly SystemChoice[] = [];
let active = 0;
let timer: number | undefined;
/** The text that `choices` answer. */
let answered = "";

/** A combobox that finds a CRS by its code, its name or its definition. */
export function setUpCRSSearch(): void {
  input.oninput = input.onfocus = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(search, TYPING_PAUSE_MS);
  };
  input.onblur = (): void => show([]);
  input.onkeydown = async (event): Promise<void> => {
    if (event.key === "Escape") show([]);
    else if (event.key === "Enter") {
      clearTimeout(timer);
      if (answered !== input.value || choices.length === 0) await search();
      if (answered === input.value && choices[active]) choose(choices[active]);
    } else if ((event.key === "ArrowDown" || event.key === "ArrowUp") && choices.length > 0) {
      event.preventDefault();
      highlight((active + (event.key === "ArrowDown" ? 1 : choices.length - 1)) % choices.length);
    }
  };
  // A press on the list must not take the focus, which would close it before the click.
  list.onmousedown = (event): void => event.preventDefault();
}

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
      const properties = { id: `crs-result-${i}`, role: "option", onclick: (): void => choose(choice) };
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

function choose({ crs }: SystemChoice): void {
  input.value = "";
  show([]);
  changeCRS(crs);
}
