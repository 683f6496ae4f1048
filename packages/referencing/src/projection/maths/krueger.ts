import { conformalLatitude, fromConformalSeries } from "./conformal.js";
import { meridianOf, thirdFlattening } from "./meridian.js";
import { convertLatitude, fitSeries, forEllipsoid, NEGLIGIBLE, type SineSeries } from "./sine-series.js";

/** Krüger's series between the conformal and rectifying latitudes, which hold for complex latitudes too. */
export interface KruegerSeries {
  readonly alpha: SineSeries;
  /** With its sign changed, so that it too is added. */
  readonly beta: SineSeries;
  /** The η′ at which the first term left out reaches `TOLERANCE`. */
  readonly maxEta: number;
}

/** 6 mm on the Earth, 70° from the central meridian. */
const TOLERANCE = 1e-9;

// Karney (2011), "Transverse Mercator with an accuracy of a few nanometers", (35) and (36). Row k starts at nᵏ.
const ALPHA = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];
const BETA = [
  [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
  [1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
  [17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
  [4397 / 161280, -11 / 504, -830251 / 7257600],
  [4583 / 161280, -108847 / 3991680],
  [20648693 / 638668800],
];

const cache = /* @__PURE__ */ new Map<number, KruegerSeries>();

export function kruegerSeries(e2: number): KruegerSeries {
  return forEllipsoid(cache, e2, () => {
    const n = thirdFlattening(e2);
    if (n < 0.005) {
      const evaluate = (rows: number[][], sign: number): SineSeries =>
        Float64Array.from(rows, (row, k) => sign * n ** (k + 1) * row.reduceRight((sum, c) => sum * n + c, 0));
      const maxEta = Math.min(Math.log(TOLERANCE / n ** 7) / 14, 18);
      return { alpha: evaluate(ALPHA, 1), beta: evaluate(BETA, -1), maxEta };
    }
    // Six terms are too few for a body as flat as Jupiter.
    const { toRectifying, fromRectifying } = meridianOf(e2);
    const fromConformal = fromConformalSeries(e2);
    const alpha = fitSeries((chi) => convertLatitude(toRectifying, convertLatitude(fromConformal, chi)));
    const beta = fitSeries((mu) => conformalLatitude(convertLatitude(fromRectifying, mu), e2));
    return { alpha, beta, maxEta: Math.log(TOLERANCE / NEGLIGIBLE) / (2 * alpha.length + 2) };
  });
}

/**
 * Adds to each point Σ cₖ sin 2kζ for the complex ζ = ξ + iη, imaginary part first, by Clenshaw summation. From twice
 * the point's index, `w` holds sin ξ, cos ξ, sinh η and cosh η.
 */
export function sumComplexSeries(c: SineSeries, w: Float64Array, xy: Float64Array, end: number, stride: number): void {
  for (let i = 0; i < end; i += stride) {
    const sin = w[2 * i];
    const sinh = w[2 * i + 2];
    const sin2 = 2 * sin * w[2 * i + 1];
    const cos2 = 1 - 2 * sin * sin;
    const sinh2 = 2 * sinh * w[2 * i + 3];
    const cosh2 = 1 + 2 * sinh * sinh;
    const re = 2 * cos2 * cosh2;
    const im = -2 * sin2 * sinh2;
    let re1 = 0;
    let im1 = 0;
    let re2 = 0;
    let im2 = 0;
    for (let k = c.length - 1; k >= 0; k--) {
      const re0 = c[k] - re2 + re * re1 - im * im1;
      const im0 = re * im1 + (im * re1 - im2);
      re2 = re1;
      im2 = im1;
      re1 = re0;
      im1 = im0;
    }
    xy[i] += sin2 * cosh2 * im1 + cos2 * sinh2 * re1;
    xy[i + 1] += sin2 * cosh2 * re1 - cos2 * sinh2 * im1;
  }
}
