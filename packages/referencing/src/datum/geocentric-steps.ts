import { AffineStep } from "../transform/affine-step.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, wrapLongitude } from "../transform/angles.js";
import type { Matrix } from "../transform/matrix.js";
import type { FusibleStep, TransformStep } from "../transform/step.js";

/** Semi-axes in metres. */
export interface Spheroid {
  readonly a: number;
  readonly b: number;
}

export const MAX_LATITUDE = 90.000_000_001;
export const BAD_LATITUDE = "its latitude is beyond a pole";
const HALF_DEGREE = RADIANS_PER_DEGREE / 2;

/** Longitude and latitude in degrees and height to X, Y, Z (EPSG Guidance Note 7-2, method 9602). */
export class ToGeocentricStep implements FusibleStep {
  readonly dimensions = 3;
  readonly failure: string = BAD_LATITUDE;
  readonly key: string;
  readonly spheroid: Spheroid;

  constructor(spheroid: Spheroid) {
    this.spheroid = spheroid;
    this.key = `geocentric ${spheroid.a} ${spheroid.b}`;
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { a, b } = this.spheroid;
    const b2a2 = (b * b) / (a * a);
    for (let i = 0; i < end; i += stride) {
      const lambda = block[i] * RADIANS_PER_DEGREE;
      const phi = Math.abs(block[i + 1]) <= MAX_LATITUDE ? block[i + 1] * RADIANS_PER_DEGREE : Number.NaN;
      const h = block[i + 2];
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
  readonly key: string;
  readonly spheroid: Spheroid;
  private readonly normal = new Float64Array(3);

  constructor(spheroid: Spheroid) {
    this.spheroid = spheroid;
    this.key = `geocentric ${spheroid.a} ${spheroid.b}`;
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { spheroid, normal } = this;
    for (let i = 0; i < end; i += stride) {
      const x = block[i];
      const y = block[i + 1];
      normal[0] = Math.sqrt(x * x + y * y);
      normal[1] = block[i + 2];
      findNormal(spheroid, normal);
      block[i] = Math.atan2(y, x) * DEGREES_PER_RADIAN;
      block[i + 1] = Math.atan2(normal[1], normal[0]) * DEGREES_PER_RADIAN;
      block[i + 2] = normal[2];
    }
  }
}

/**
 * To geocentric, through a matrix, and back, in one loop. Two half-angle tangents give all four sines and cosines,
 * and the result is found as a small turn away from the input, for which a short series replaces the arctangent.
 */
class GeocentricShiftStep implements TransformStep {
  readonly dimensions = 3;
  private readonly source: Spheroid;
  private readonly target: Spheroid;
  private readonly matrix: Float64Array;
  private readonly normal = new Float64Array(3);

  constructor(source: Spheroid, matrix: Matrix, target: Spheroid) {
    this.source = source;
    this.target = target;
    this.matrix = Float64Array.from(matrix.flat());
  }

  run(block: Float64Array, end: number, stride: number): void {
    const { source, target, matrix: m, normal } = this;
    const b2a2 = (source.b * source.b) / (source.a * source.a);
    for (let i = 0; i < end; i += stride) {
      const longitude = block[i];
      const latitude = Math.abs(block[i + 1]) <= MAX_LATITUDE ? block[i + 1] : Number.NaN;
      const h = block[i + 2];
      const s = Math.tan(longitude * HALF_DEGREE);
      const t = Math.tan(latitude * HALF_DEGREE);
      const overS = 1 / (1 + s * s);
      const overT = 1 / (1 + t * t);
      const sinLambda = 2 * s * overS;
      const cosLambda = (1 - s * s) * overS;
      const sinPhi = 2 * t * overT;
      const cosPhi = (1 - t * t) * overT;

      const nu = source.a / Math.sqrt(1 - (1 - b2a2) * sinPhi * sinPhi);
      const x0 = (nu + h) * cosPhi * cosLambda;
      const y0 = (nu + h) * cosPhi * sinLambda;
      const z0 = (nu * b2a2 + h) * sinPhi;
      const x = m[0] * x0 + m[1] * y0 + m[2] * z0 + m[3];
      const y = m[4] * x0 + m[5] * y0 + m[6] * z0 + m[7];
      normal[0] = Math.sqrt(x * x + y * y);
      normal[1] = m[8] * x0 + m[9] * y0 + m[10] * z0 + m[11];
      findNormal(target, normal);

      const east = turn(y * cosLambda - x * sinLambda, x * cosLambda + y * sinLambda);
      const north = turn(normal[1] * cosPhi - normal[0] * sinPhi, normal[0] * cosPhi + normal[1] * sinPhi);
      block[i] = wrapLongitude(longitude + east * DEGREES_PER_RADIAN, 180);
      block[i + 1] = latitude + north * DEGREES_PER_RADIAN;
      block[i + 2] = normal[2];
    }
  }
}

/** `atan2(y, x)`, by series while the first neglected term is below 2e-16. */
function turn(y: number, x: number): number {
  if (!(Math.abs(y) < 1e-3 * x)) return Math.atan2(y, x);
  const t = y / x;
  return t - (t * t * t) / 3;
}

/**
 * Takes a point's distance from the axis and its Z, and leaves its latitude's cosine and sine and its height. This is
 * Bowring's (1976) iteration: one round is good to a micrometre within 10 km of the Earth's surface.
 */
function findNormal({ a, b }: Spheroid, point: Float64Array): void {
  const p = point[0];
  const z = point[1];
  const c2 = a * a - b * b;
  // (u, v) points along the parametric latitude.
  let u = b * p;
  let v = a * z;
  for (let round = 0; round < 8; round++) {
    const w2 = u * u + v * v;
    const k = c2 / (w2 * Math.sqrt(w2));
    const across = a * b * p - b * k * u * u * u;
    const along = a * b * z + a * k * v * v * v;
    const scale = across >= 0 ? 1 / Math.sqrt(across * across + along * along) : Number.NaN;
    const cos = across * scale;
    const sin = along * scale;
    const h = p * cos + z * sin - Math.sqrt(a * a * cos * cos + b * b * sin * sin);
    point[0] = cos;
    point[1] = sin;
    point[2] = h;
    if (!(Math.abs(h) * c2 > 1.1e-5 * a * a * a)) return;
    u = a * cos;
    v = b * sin;
  }
}
