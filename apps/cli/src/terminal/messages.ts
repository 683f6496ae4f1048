import { withoutSecrets } from "./secrets.js";

let isQuiet = false;
let hasProgress = false;

export function beQuiet(): void {
  isQuiet = true;
}

/** Text from a file as one line that cannot command the terminal. */
export function printable(text: string): string {
  return text
    .replace(/\s*\n\s*/g, " ")
    .replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** One line on standard error. */
export function tell(message: string): void {
  clearStatus();
  process.stderr.write(`${printable(withoutSecrets(message))}\n`);
}

export function note(message: string): void {
  if (!isQuiet) tell(message);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** A line on a terminal that the next message replaces. */
export function showStatus(line: string): void {
  if (isQuiet || !process.stderr.isTTY) return;
  process.stderr.write(`\r${printable(withoutSecrets(line)).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  hasProgress = true;
}

export function clearStatus(): void {
  if (hasProgress) process.stderr.write("\r\x1b[K");
  hasProgress = false;
}
