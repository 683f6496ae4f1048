import { once } from "node:events";
import { clearStatus, printable } from "./messages.js";

/** Writes to standard output, and waits while its reader is behind. */
export async function print(data: string | Uint8Array): Promise<void> {
  clearStatus();
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

/** Rows with their columns lined up. Rows whose second cell is undefined are left out. */
export function table(rows: readonly (readonly (string | undefined)[])[], indent = ""): string {
  const lines = rows.filter((row) => row[1] !== undefined).map((row) => row.map((cell) => printable(cell ?? "")));
  const widths = (lines[0] ?? []).map((_, i) => lines.reduce((most, row) => Math.max(most, row[i].length), 0));
  return lines
    .map(
      (row) =>
        `${indent}${row
          .map((cell, i) => cell.padEnd(widths[i]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
