import { RADIANS_PER_DEGREE } from "../transform/angles.js";

/** The sines of the whole degrees from -180 to 270. */
let table: Float64Array | undefined;

/**
 * Fills `sines` and `cosines` from every `stride`th angle in degrees, at the angles' own indices. Each angle is the sum
 * of a whole degree from a table and a remainder small enough for a short series, which is good to rounding and
 * several times faster than `Math.sin`.
 */
export function sineCosine(
  angles: Float64Array,
  start: number,
  end: number,
  stride: number,
  sines: Float64Array,
  cosines: Float64Array,
): void {
  table ??= new Float64Array(451).map((_, i) => Math.sin((i - 180) * RADIANS_PER_DEGREE));
  const whole = table;
  for (let i = start; i < end; i += stride) {
    const degrees = angles[i];
    if (!(Math.abs(degrees) <= 180)) {
      sines[i] = Math.sin(degrees * RADIANS_PER_DEGREE);
      cosines[i] = Math.cos(degrees * RADIANS_PER_DEGREE);
      continue;
    }
    const index = (degrees + 180.5) | 0;
    const x = (degrees - (index - 180)) * RADIANS_PER_DEGREE;
    const x2 = x * x;
    const sin = x + x * x2 * (x2 * (1 / 120) - 1 / 6);
    const cos = 1 + x2 * (x2 * (1 / 24 - x2 * (1 / 720)) - 1 / 2);
    sines[i] = whole[index] * cos + whole[index + 90] * sin;
    cosines[i] = whole[index + 90] * cos - whole[index] * sin;
  }
}
