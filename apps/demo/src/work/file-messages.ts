import type { FileSet } from "../model/recipe.js";
import { showMessage } from "../page/messages.js";
import { findReadingOption, withLabels } from "../page/option-labels.js";
import { JobError } from "./worker-client.js";

/** Shows what was said of a file. It links to the reading options only if it names one. */
export function showFileMessage(kind: "warning" | "error", text: string, askOptions: () => void): void {
  const control = findReadingOption(text);
  const run = (): void => {
    askOptions();
    control?.focus();
  };
  showMessage(kind, withLabels(text), control && { label: "Reading options…", run });
}

/** Why a file could not be read, with a next step if the library gave none. */
export function explain(error: Error, { files }: Pick<FileSet, "files">): string {
  const { message } = error;
  const code = error instanceof JobError ? error.code : undefined;
  if (code === "IO_FAILED" && typeof files === "string")
    return `${message}. If the address is right, its server may not let other sites read it; download the file, and open that.`;
  const hasAdvice = findReadingOption(message) || /\bagain$/.test(message);
  return code === "DAMAGED" && !hasAdvice ? `${message}. Download or export the file again.` : message;
}
