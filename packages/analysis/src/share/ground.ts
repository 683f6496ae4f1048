import { turnOf } from "@geo/geometry/internal";
import { type CoordinateReferenceSystem, findMathTransform, type MathTransform, parseCRS } from "@geo/referencing";

/** In metres. Over this distance a difference is within 1e-9 of the derivative, and well clear of rounding. */
const PROBE = 200;

/** The usual projections whose parallels are level lines, each of one scale all along. */
const CYLINDRICAL = /^(popular.*mercator|mercator|equidistant.cylindrical|miller)/i;

/** The ellipsoid under a map. */
export class Ground {
  /** About how many metres a unit of the map is. */
  readonly unit: number;
  /** The y of the north pole, if x and y are longitude and latitude. */
  readonly pole: number | undefined;
  /** Whether the density depends on y alone. */
  readonly isZonal: boolean;
  readonly #a: number;
  readonly #e2: number;
  readonly #radians: number;
  readonly #unproject: MathTransform | undefined;
  readonly #angles = new Float64Array(8);
  readonly #space = new Float64Array(12);

  private constructor(crs: CoordinateReferenceSystem, base: CoordinateReferenceSystem, a: number, b: number) {
    const { kind, factor } = crs.axes[0].unit;
    const turn = turnOf(crs);
    this.unit = kind === "angle" ? a * factor : factor;
    this.pole = turn && turn / 4;
    this.isZonal =
      turn !== undefined || (CYLINDRICAL.test(crs.conversion?.method ?? "") && crs.axes[0].direction === "east");
    this.#a = a;
    this.#e2 = 1 - (b / a) ** 2;
    this.#radians = base.axes[0].unit.factor;
    this.#unproject = turn ? undefined : findMathTransform(crs, base, { dimensions: 2 });
  }

  /** Undefined if the CRS is not tied to the globe. */
  static under(crs: CoordinateReferenceSystem | undefined): Ground | undefined {
    const base = crs && parseCRS(crs.baseCRS ?? crs, { axisOrder: "xy" });
    const ellipsoid = base?.kind === "geographic" ? base.datum?.ellipsoid : undefined;
    return crs && base && ellipsoid && new Ground(crs, base, ellipsoid.semiMajorAxis, ellipsoid.semiMinorAxis);
  }

  /** The length of a short edge: its chord and those of its halves, extrapolated to none. NaN off the map. */
  arc(ax: number, ay: number, bx: number, by: number): number {
    const angles = this.#angles;
    angles[0] = ax;
    angles[1] = ay;
    angles[2] = angles[6] = (ax + bx) / 2;
    angles[3] = angles[7] = (ay + by) / 2;
    angles[4] = bx;
    angles[5] = by;
    const s = this.#inSpace(3);
    const chord = (i: number, j: number): number =>
      Math.sqrt((s[i] - s[j]) ** 2 + (s[i + 1] - s[j + 1]) ** 2 + (s[i + 2] - s[j + 2]) ** 2);
    return (4 * (chord(0, 3) + chord(3, 6)) - chord(0, 6)) / 3;
  }

  /** The square metres under a unit of area at a place. NaN off the map. */
  density(x: number, y: number): number {
    if (this.pole !== undefined) {
      // The product of the radii of the meridian and of the parallel.
      const cos = Math.cos(y * this.#radians);
      return (this.unit ** 2 * (1 - this.#e2) * cos) / (1 - this.#e2 * (1 - cos * cos)) ** 2;
    }
    const h = PROBE / this.unit;
    this.#angles.set([x - h, y, x + h, y, x, y - h, x, y + h]);
    const s = this.#inSpace(4);
    const [ux, uy, uz] = [s[3] - s[0], s[4] - s[1], s[5] - s[2]];
    const [vx, vy, vz] = [s[9] - s[6], s[10] - s[7], s[11] - s[8]];
    return Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2) / (4 * h * h);
  }

  /** The first points of `#angles`, which are on the map, as geocentric coordinates. */
  #inSpace(count: number): Float64Array {
    const [angles, space] = [this.#angles, this.#space];
    this.#unproject?.transformPoints(angles, undefined, { onFailure: "count" });
    for (let i = 0; i < count; i++) {
      const lambda = angles[2 * i] * this.#radians;
      const phi = angles[2 * i + 1] * this.#radians;
      const sin = Math.sin(phi);
      const n = this.#a / Math.sqrt(1 - this.#e2 * sin * sin);
      const radius = n * Math.cos(phi);
      space[3 * i] = radius * Math.cos(lambda);
      space[3 * i + 1] = radius * Math.sin(lambda);
      space[3 * i + 2] = n * (1 - this.#e2) * sin;
    }
    return space;
  }
}
