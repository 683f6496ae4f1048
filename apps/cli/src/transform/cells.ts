const TOKENS = /"[^"]*"|[^"]+|"/g;

/** Cuts a line at a separator outside quotes. A space stands for any run of spaces and tabs. */
export function splitCells(line: string, separator: string): string[] {
  const pattern = separator === " " ? /[ \t]+/ : separator;
  const text = separator === " " ? line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "") : line;
  if (!text.includes('"')) return text.split(pattern);
  const cells = [""];
  for (const token of text.match(TOKENS) ?? []) {
    const [first, ...others] = token.startsWith('"') ? [token] : token.split(pattern);
    cells[cells.length - 1] += first;
    for (const other of others) cells.push(other);
  }
  return cells;
}

/** A cell without its padding and quotes. */
export function bare(cell: string): string {
  return cell.trim().replace(/^"(.*)"$/, "$1");
}
