import { AbstractMathTransform } from "../transform/abstract-math-transform.js";
import { RADIANS_PER_DEGREE, wrapLongitude } from "../transform/angles.js";
import type { MathTransform } from "../transform/math-transform.js";
import type { TransformStep } from "../transform/step.js";

export interface RoundTripLimit {
  /** In metres. */
  readonly tolerance: number;
  /** The ellipsoid's semi-major axis. */
  readonly radius: number;
}

/** A projection, or its inverse, that refuses each point which the opposite way does not bring back. */
export class RoundTripCheck extends AbstractMathTransform {
  readonly #checked: MathTransform;
  readonly #limit: RoundTripLimit;
  readonly #takesDegrees: boolean;

  constructor(checked: MathTransform, limit: RoundTripLimit, takesDegrees: boolean) {
    super({ name: checked.name, sourceDimensions: 2, targetDimensions: 2 });
    this.#checked = checked;
    this.#limit = limit;
    this.#takesDegrees = takesDegrees;
  }

  override derivative(point: ArrayLike<number>): number[][] {
    this.transform(point);
    return this.#checked.derivative(point);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof RoundTripCheck &&
      other.#limit.tolerance === this.#limit.tolerance &&
      other.#checked.equals(this.#checked)
    );
  }

  override toWKT(): string {
    return this.#checked.toWKT();
  }

  protected override createInverse(): MathTransform {
    return new RoundTripCheck(this.#checked.inverse(), this.#limit, !this.#takesDegrees);
  }

  /** The first step keeps the point in two spare slots, and the last compares them with where the image leads back to. */
  protected override createSteps(): readonly TransformStep[] {
    const [there, back] = [this.#checked.steps, this.#checked.inverse().steps];
    const width = Math.max(2, ...[...there, ...back].map(({ dimensions }) => dimensions));
    const [start, image] = [width, width + 2];
    const { tolerance, radius } = this.#limit;
    const gap = this.#takesDegrees
      ? degreeGap
      : (x: number, y: number, u: number, v: number) => Math.hypot(x - u, y - v);
    const limit = this.#takesDegrees ? tolerance / (radius * RADIANS_PER_DEGREE) : tolerance;
    const compare: TransformStep = {
      dimensions: width + 4,
      failure: `it does not come back to within ${tolerance} m of where it started`,
      run(block: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          for (let k = 0; k < 2; k++) block[i + image + k] = block[i + k];
        }
        for (const step of back) step.run(block, end, stride);
        for (let i = 0; i < end; i += stride) {
          const isGood = gap(block[i + start], block[i + start + 1], block[i], block[i + 1]) <= limit;
          for (let k = 0; k < 2; k++) block[i + k] = isGood ? block[i + image + k] : Number.NaN;
        }
      },
    };
    const remember: TransformStep = {
      dimensions: width + 4,
      run(block: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) for (let k = 0; k < 2; k++) block[i + start + k] = block[i + k];
      },
    };
    return [remember, ...there, compare];
  }
}

/** Degrees of arc between two nearby places. */
function degreeGap(longitude: number, latitude: number, otherLongitude: number, otherLatitude: number): number {
  const across = wrapLongitude(longitude - otherLongitude, 180) * Math.cos(latitude * RADIANS_PER_DEGREE);
  return Math.hypot(across, latitude - otherLatitude);
}
