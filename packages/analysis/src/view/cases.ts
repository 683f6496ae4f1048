import { countOf } from "@geo/referencing/internal";

const EXAMPLES = 5;

/** How often something happened, with the first few different examples. */
export class Cases {
  count = 0;
  readonly examples: string[] = [];

  /** The example is made only if there is room for it. */
  add(example: () => string): void {
    this.count++;
    // A long run of the same example is not worth looking through.
    if (this.examples.length === EXAMPLES || this.count > 1000) return;
    const text = example();
    if (!this.examples.includes(text)) this.examples.push(text);
  }

  /** "2 rows (a, b)", or "90 rows (such as a, b, c, d, e)". */
  describe(noun: string, qualifier: string = ""): string {
    const lead = this.count > this.examples.length ? "such as " : "";
    return `${countOf(this.count, noun)}${qualifier} (${lead}${this.examples.join(", ")})`;
  }
}

/** A value in a message: text in quotes, so that spaces and zeros show. */
export function showValue(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
