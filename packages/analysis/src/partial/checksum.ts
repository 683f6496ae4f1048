import { type FeatureBatch, valueAt } from "@geo/feature/batch";

const UTF8: TextEncoder = /* @__PURE__ */ new TextEncoder();
const BITS: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Sixty-four bits that change with any value. They show damage, not forgery. The arithmetic is part of the format. */
class Checksum {
  #first = 1;
  #second = 2;

  add(value: unknown): void {
    if (value === null) this.#word(0);
    else if (typeof value === "string" || typeof value === "bigint") this.#text(String(value));
    else if (Number.isNaN(value)) this.#word(1);
    else {
      // Adding 0 takes the sign from -0, which an integer column loses.
      BITS.setFloat64(0, Number(value) + 0);
      this.#word(2);
      this.#word(BITS.getInt32(0));
      this.#word(BITS.getInt32(4));
    }
  }

  toString(): string {
    return [this.#first, this.#second].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  #text(text: string): void {
    const bytes = UTF8.encode(text);
    this.#word(3 + bytes.length);
    for (let i = 0; i < bytes.length; i++) this.#word(bytes[i]);
  }

  #word(word: number): void {
    const first = Math.imul(this.#first ^ word, 0x9e3779b1);
    const second = Math.imul(this.#second + word, 0x85ebca6b);
    this.#first = first ^ (first >>> 15);
    this.#second = second ^ (second >>> 13);
  }
}

/** Of some texts and a table's values, however those are cut into batches or compressed. */
export function checksumOf(texts: readonly string[], batches: Iterable<FeatureBatch>): string {
  const columns: Checksum[] = [];
  for (const batch of batches) {
    for (let index = 0; batch.length > 0 && index < batch.schema.attributeCount; index++) {
      columns[index] ??= new Checksum();
      const [column, checksum] = [batch.column(index), columns[index]];
      for (let row = 0; row < batch.length; row++) checksum.add(valueAt(column, row));
    }
  }
  const all = new Checksum();
  for (const text of [...texts, ...columns]) all.add(String(text));
  return String(all);
}
