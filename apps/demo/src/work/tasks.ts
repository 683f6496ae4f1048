import { getState } from "../model/state.js";
import { find } from "../page/dom.js";
import { clearMessages, showMessage } from "../page/messages.js";
import { withLabels } from "../page/option-labels.js";
import type { Step } from "../worker/protocol.js";
import { Cancelled, call, onStep, stopWorker } from "./worker-client.js";

const panel = find("task");
const bar = find<HTMLProgressElement>("task-progress");

let queue: Promise<void> = Promise.resolve();
let pending = 0;
let cancellations = 0;

/**
 * Runs work once all earlier work is done, with a progress bar. A task changes the state only after the worker has
 * answered, so a failure or a cancellation leaves everything as it was.
 */
export function runTask(label: string, work: () => Promise<void>, onError: (error: Error) => void = showError): void {
  const before = cancellations;
  if (pending++ === 0) clearMessages();
  showBusy();
  queue = queue.then(async () => {
    try {
      showStep({ label });
      if (cancellations === before) await work();
    } catch (error) {
      if (!(error instanceof Cancelled)) onError(error as Error);
    }
    if (--pending === 0) freeMemory();
    showBusy();
  });
}

export function setUpTasks(): void {
  onStep(showStep);
  find("task-cancel").onclick = cancel;
  document.addEventListener("keydown", ({ key, defaultPrevented }) => {
    // Escape first closes a list or a dialog.
    if (key === "Escape" && pending > 0 && !defaultPrevented && !document.querySelector("dialog[open]")) cancel();
  });
}

function cancel(): void {
  cancellations++;
  stopWorker(new Cancelled());
  showMessage("note", "Cancelled");
}

function showError({ message }: Error): void {
  showMessage("error", withLabels(message));
}

function showBusy(): void {
  panel.hidden = pending === 0;
  find("map").ariaBusy = String(pending > 0);
}

function showStep({ label, done, total }: Step): void {
  find("task-label").textContent = label;
  if (done === undefined || !total) bar.removeAttribute("value");
  else bar.value = done / total;
}

function freeMemory(): void {
  const recipes = getState().layers.map(({ request }) => request.recipe);
  // A worker that is stopped meanwhile has nothing left to free.
  call("keepOnly", recipes).catch(() => {});
}
