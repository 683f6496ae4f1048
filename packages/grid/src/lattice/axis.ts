/** Differences below this fraction of a step are taken for rounding. */
const RELATIVE_TOLERANCE = 1e-9;
const MAX_DECIMALS = 9;

/**
 * Evenly spaced marks along one direction, addressed by index.
 *
 * An origin and a step that are short decimals are kept as integers over a power of ten. Each mark is then the double
 * nearest to its decimal value: the third step of 0.1 is 0.3, where `3 * 0.1` is 0.30000000000000004.
 */
export class Axis {
  readonly origin: number;
  readonly step: number;
  readonly #scale: number;
  readonly #scaledOrigin: number;
  readonly #scaledStep: number;

  constructor(origin: number, step: number) {
    const scale = decimalScale(origin, step);
    this.origin = origin;
    this.step = step;
    this.#scale = scale ?? 1;
    this.#scaledOrigin = scale ? Math.round(origin * scale) : origin;
    this.#scaledStep = scale ? Math.round(step * scale) : step;
  }

  /** The coordinate at an index, which may have a fraction. */
  at(index: number): number {
    const scaled = this.#scaledOrigin + index * this.#scaledStep;
    // Most axes have no decimals, and a division costs more than this test.
    return this.#scale === 1 ? scaled : scaled / this.#scale;
  }

  /** The fractional index of a coordinate. */
  indexOf(coordinate: number): number {
    return (coordinate - this.origin) / this.step;
  }

  /** The index of the last mark at or below a coordinate, exactly as `at` places the marks. */
  floor(coordinate: number): number {
    const index = Math.floor(this.indexOf(coordinate));
    if (coordinate < this.at(index)) return index - 1;
    return coordinate < this.at(index + 1) ? index : index + 1;
  }

  /** How far rounding can move an index, for coordinates from `min` to `max`. */
  tolerance(min: number, max: number): number {
    const magnitude = Math.max(Math.abs(min), Math.abs(max), Math.abs(this.origin));
    return RELATIVE_TOLERANCE + (4 * Number.EPSILON * magnitude) / this.step;
  }
}

/** The least power of ten that makes integers of both numbers, if there is a small one. */
function decimalScale(a: number, b: number): number | undefined {
  for (let decimals = 0, scale = 1; decimals <= MAX_DECIMALS; decimals++, scale *= 10) {
    const isWhole = (value: number): boolean =>
      Math.abs(value * scale) < 2 ** 48 && Math.round(value * scale) / scale === value;
    if (isWhole(a) && isWhole(b)) return scale;
  }
  return undefined;
}
