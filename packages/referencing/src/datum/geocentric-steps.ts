import { AffineStep } from "../transform/affine-step.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, wrapLongitude } from "../transform/angles.js";
import type { Matrix } from "../transform/matrix.js";
import type { FusibleStep, TransformStep } from "../transform/step.js";
import { findNormals, workFor } from "./ellipsoid-normals.js";
import { sineCosine } from "./sine-cosine.js";

/** Semi-axes in metres. */
export interface Spheroid {
  readonly a: number;
  readonly b: number;
  /** Otherwise points on the geographic side have two ordinates, and are taken to lie on the surface. */
  readonly hasHeight: boolean;
}

/** A step that loses the height is not undone by its opposite, so it has no key. */
function keyOf({ a, b, hasHeight }: Spheroid): string | undefined {
  return hasHeight ? `geocentric ${a} ${b}` : undefined;
}

export const MAX_LATITUDE = 90.000_000_001;
export const BAD_LATITUDE = "its latitude is beyond a pole";

/** Longitude and latitude in degrees and height to X, Y, Z (EPSG Guidance Note 7-2, method 9602). */
export class ToGeocentricStep implements FusibleStep {
  readonly dimensions = 3;
  readonly failure: string = BAD_LATITUDE;
  readonly key: string | undefined;
  readonly spheroid: Spheroid;

  constructor(spheroid: Spheroid) {
    this.spheroid = spheroid;
    this.key = keyOf(spheroid);
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { a, b, hasHeight } = this.spheroid;
    const b2a2 = (b * b) / (a * a);
    for (let i = 0; i < end; i += stride) {
      const lambda = block[i] * RADIANS_PER_DEGREE;
      const phi = Math.abs(block[i + 1]) <= MAX_LATITUDE ? block[i + 1] * RADIANS_PER_DEGREE : Number.NaN;
      const h = hasHeight ? block[i + 2] : 0;
      const sin = Math.sin(phi);
      const nu = a / Math.sqrt(1 - (1 - b2a2) * sin * sin);
      const p = (nu + h) * Math.cos(phi);
      block[i] = p * Math.cos(lambda);
      block[i + 1] = p * Math.sin(lambda);
      block[i + 2] = (nu * b2a2 + h) * sin;
    }
  }

  fuse(second: TransformStep, third: TransformStep): TransformStep | undefined {
    if (!(second instanceof AffineStep && second.dimensions === 3 && third instanceof FromGeocentricStep))
      return undefined;
    return new GeocentricShiftStep(this.spheroid, second.matrix, third.spheroid);
  }
}

/** X, Y, Z to longitude and latitude in degrees and height. */
export class FromGeocentricStep implements TransformStep {
  readonly dimensions = 3;
  readonly inverted = true;
  readonly failure = "it is too near the centre of the ellipsoid";
  readonly key: string | undefined;
  readonly spheroid: Spheroid;

  constructor(spheroid: Spheroid) {
    this.spheroid = spheroid;
    this.key = keyOf(spheroid);
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { normals, heights } = workFor(end);
    for (let i = 0; i < end; i += stride) {
      normals[i] = Math.sqrt(block[i] * block[i] + block[i + 1] * block[i + 1]);
      normals[i + 1] = block[i + 2];
    }
    findNormals(this.spheroid, normals, heights, end, stride);
    for (let i = 0; i < end; i += stride) {
      block[i] = Math.atan2(block[i + 1], block[i]) * DEGREES_PER_RADIAN;
      block[i + 1] = Math.atan2(normals[i + 1], normals[i]) * DEGREES_PER_RADIAN;
      block[i + 2] = heights[i];
    }
  }
}

/**
 * To geocentric, through a matrix, and back. The result is found as a small turn away from the input, for which a
 * short series replaces the arctangent. Several short loops let the processor overlap their divisions and roots.
 */
class GeocentricShiftStep implements TransformStep {
  readonly dimensions: number;
  readonly #source: Spheroid;
  readonly #target: Spheroid;
  readonly #matrix: Float64Array;

  constructor(source: Spheroid, matrix: Matrix, target: Spheroid) {
    this.dimensions = source.hasHeight || target.hasHeight ? 3 : 2;
    this.#source = source;
    this.#target = target;
    this.#matrix = Float64Array.from(matrix.flat());
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { sines, cosines, normals, heights } = workFor(end);
    sineCosine(block, 0, end, stride, sines, cosines);
    sineCosine(block, 1, end, stride, sines, cosines);

    const { a, b, hasHeight } = this.#source;
    const m = this.#matrix;
    const b2a2 = (b * b) / (a * a);
    for (let i = 0; i < end; i += stride) {
      const sinLambda = sines[i];
      const cosLambda = cosines[i];
      const sinPhi = Math.abs(block[i + 1]) <= MAX_LATITUDE ? sines[i + 1] : Number.NaN;
      const h = hasHeight ? block[i + 2] : 0;
      const nu = a / Math.sqrt(1 - (1 - b2a2) * sinPhi * sinPhi);
      const p0 = (nu + h) * cosines[i + 1];
      const x0 = p0 * cosLambda;
      const y0 = p0 * sinLambda;
      const z0 = (nu * b2a2 + h) * sinPhi;
      const x = m[0] * x0 + m[1] * y0 + m[2] * z0 + m[3];
      const y = m[4] * x0 + m[5] * y0 + m[6] * z0 + m[7];
      normals[i] = Math.sqrt(x * x + y * y);
      normals[i + 1] = m[8] * x0 + m[9] * y0 + m[10] * z0 + m[11];
      block[i] += turn(y * cosLambda - x * sinLambda, x * cosLambda + y * sinLambda) * DEGREES_PER_RADIAN;
    }

    findNormals(this.#target, normals, heights, end, stride);
    for (let i = 0; i < end; i += stride) {
      const cos = normals[i];
      const sin = normals[i + 1];
      const north = turn(sin * cosines[i + 1] - cos * sines[i + 1], cos * cosines[i + 1] + sin * sines[i + 1]);
      if (Math.abs(block[i]) > 180) block[i] = wrapLongitude(block[i], 180);
      block[i + 1] += north * DEGREES_PER_RADIAN;
      if (this.#target.hasHeight) block[i + 2] = heights[i];
    }
  }
}

/** `atan2(y, x)`, by series while the first neglected term is below 2e-16. */
function turn(y: number, x: number): number {
  if (!(Math.abs(y) < 1e-3 * x)) return Math.atan2(y, x);
  const t = y / x;
  return t - t * t * t * (1 / 3);
}
