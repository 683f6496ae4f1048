import { JobError } from "../work/worker-client.js";
import { withLabels } from "./option-labels.js";

/** Shows an error beside its field, with the caret at the fault if that is known. */
export function showFieldError(output: HTMLElement, error: Error, input?: HTMLInputElement): void {
  const form = output.closest("form");
  output.textContent = withLabels(error.message, form);
  if (output.textContent.includes("More options")) form?.querySelector("details")?.setAttribute("open", "");
  output.scrollIntoView({ block: "nearest" });
  if (!input) return;
  input.ariaInvalid = "true";
  input.focus();
  const position = error instanceof JobError ? error.position : undefined;
  if (position !== undefined) input.setSelectionRange(position, position + 1);
}

export function clearFieldError(output: HTMLElement, input: HTMLInputElement): void {
  output.textContent = "";
  input.ariaInvalid = null;
}
