import { toJsonText } from "@geo/feature/internal";

const SAMPLE_SIZE = 1 << 16;
const MAX_CATEGORIES = 10000;

export function isAbsent(value: unknown): boolean {
  return value === null || value === undefined || value === "" || Number.isNaN(value);
}

export function categoryOf(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON());
  return typeof value === "object" ? toJsonText(value) : String(value);
}

/** What classifying needs to know about any number of values, in bounded memory. */
export class ValueTally {
  absent = 0;
  zeros = 0;
  min: number = Number.POSITIVE_INFINITY;
  max: number = Number.NEGATIVE_INFINITY;
  isWhole = true;
  #hasOthers = false;
  #nonZeros = 0;
  #random = 1;
  readonly #sample: number[] = [];
  readonly #counts = new Map<string | number, number>();

  get isNumeric(): boolean {
    return !this.#hasOthers && this.min <= this.max;
  }

  /** How many different values there are, counted up to 10,000. */
  get categoryCount(): number {
    return this.#counts.size;
  }

  add(value: unknown): void {
    if (isAbsent(value)) {
      this.absent++;
      return;
    }
    const key = typeof value === "number" || typeof value === "bigint" ? Number(value) : categoryOf(value);
    const count = this.#counts.get(key);
    if (count !== undefined || this.#counts.size < MAX_CATEGORIES) this.#counts.set(key, (count ?? 0) + 1);
    if (typeof key === "string") this.#hasOthers = true;
    else if (Number.isFinite(key)) this.#addNumber(key);
  }

  /** The different finite numbers, in rising order; when there are very many, some of them and the least. */
  distinctNumbers(): number[] {
    const numbers = new Set([this.min, ...this.#counts.keys()]);
    return [...numbers].filter((key): key is number => Number.isFinite(key)).sort((a, b) => a - b);
  }

  /** The numbers, or a uniform sample of them when there are many, in rising order. */
  sortedSample(withZeros: boolean): Float64Array {
    const share = this.#sample.length / Math.max(this.#nonZeros, 1);
    const zeros = withZeros && this.zeros > 0 ? Math.min(Math.max(Math.round(this.zeros * share), 1), SAMPLE_SIZE) : 0;
    const sorted = new Float64Array(this.#sample.length + zeros);
    sorted.set(this.#sample);
    return sorted.sort();
  }

  /** The most frequent categories; those equally frequent in alphabetical order. */
  commonest(count: number): string[] {
    const totals = new Map<string, number>();
    for (const [key, times] of this.#counts) totals.set(String(key), (totals.get(String(key)) ?? 0) + times);
    const ranked = [...totals].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1));
    return ranked.slice(0, count).map(([name]) => name);
  }

  #addNumber(value: number): void {
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    this.isWhole &&= Number.isInteger(value);
    if (value === 0) {
      this.zeros++;
    } else if (++this.#nonZeros <= SAMPLE_SIZE) {
      this.#sample.push(value);
    } else {
      // Reservoir sampling, with the Lehmer generator so that the same values always give the same map.
      this.#random = (this.#random * 48271) % 2147483647;
      const slot = Math.floor((this.#random / 2147483647) * this.#nonZeros);
      if (slot < SAMPLE_SIZE) this.#sample[slot] = value;
    }
  }
}
