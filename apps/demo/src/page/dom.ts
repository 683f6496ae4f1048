/** The element of index.html with this id. */
export function find<E extends HTMLElement = HTMLElement>(id: string): E {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element #${id}`);
  return found as E;
}

/** A new element. Strings among its children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Replaces a list's options. What was chosen stays so if it is still there. */
export function setOptions(
  select: HTMLSelectElement,
  options: readonly (readonly [value: string, label: string])[],
): void {
  const chosen = select.value;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

/** The label that holds a control. */
export function labelOf(control: HTMLElement): HTMLElement {
  return control.closest("label") ?? control;
}

export function setLabel(control: HTMLElement, text: string): void {
  labelOf(control).querySelector("span")?.replaceChildren(text);
}

/** A control that is not shown is disabled too, so that it neither counts nor stops its form. */
export function setShown(control: HTMLInputElement | HTMLSelectElement, isShown: boolean): void {
  labelOf(control).hidden = control.disabled = !isShown;
}

/** What a control holds, unless that is nothing or the control is disabled. */
export function valueIn<Value extends string = string>(
  control: HTMLInputElement | HTMLSelectElement,
): Value | undefined {
  const value = control instanceof HTMLInputElement ? control.value.trim() : control.value;
  return control.disabled || value === "" ? undefined : (value as Value);
}

/** True, or else nothing, as a flag is given or not. */
export function tickIn({ checked, disabled }: HTMLInputElement): true | undefined {
  return (checked && !disabled) || undefined;
}

export function onSubmit(form: HTMLElement, submit: () => void): void {
  form.onsubmit = (event): void => {
    event.preventDefault();
    submit();
  };
}

export function swatch(fill: string, stroke?: string): HTMLElement {
  const made = element("span", { className: "swatch" });
  Object.assign(made.style, { background: fill, borderColor: stroke });
  return made;
}
