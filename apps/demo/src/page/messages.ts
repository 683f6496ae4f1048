import { element, find } from "./dom.js";

export interface MessageAction {
  readonly label: string;
  run(): void;
}

const list = find("messages");

/** Shows a message over the map, until it is dismissed or other work begins. */
export function showMessage(kind: "note" | "warning" | "error", text: string, action?: MessageAction): void {
  const body = element("p", {}, text);
  if (action) body.append(" ", element("button", { className: "link", onclick: action.run }, action.label));
  const dismiss = element("button", { className: "icon", ariaLabel: "Dismiss", onclick: () => message.remove() }, "×");
  const role = kind === "error" ? "alert" : null;
  const message = element("div", { className: `card message ${kind}`, role }, body, dismiss);
  list.append(message);
}

export function clearMessages(): void {
  list.replaceChildren();
}
