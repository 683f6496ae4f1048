// In the busiest loops these take a third of the time of Math's own, which V8 calls and cannot inline. They are as
// accurate: see their tests.

/** Beyond this angle the series is too short, and the cosine too small to be found from the sine. */
const MODERATE = 1.4;
const STEPS = 64;
const ARCTANGENTS = /* @__PURE__ */ Float64Array.from({ length: STEPS + 1 }, (_, k) => Math.atan(k / STEPS));

/** Taylor's series to x¹⁹, grouped so that its parts are computed side by side. */
export function sine(x: number): number {
  if (!(Math.abs(x) < MODERATE)) return Math.sin(x);
  const t = x * x;
  const u = t * t;
  const low = -1 / 6 + t * (1 / 120) + u * (-1 / 5040 + t * (1 / 362880));
  const high = -1 / 39916800 + t * (1 / 6227020800) + u * (-1 / 1307674368000 + t * (1 / 355687428096000));
  return x + x * t * (low + u * u * (high - u * u * (1 / 121645100408832000)));
}

/** The cosine of an angle whose sine is known. */
export function cosineOf(angle: number, sin: number): number {
  return Math.abs(angle) < MODERATE ? Math.sqrt(1 - sin * sin) : Math.cos(angle);
}

/** The sine of an angle that is nearly always tiny. */
export function smallSine(x: number): number {
  const t = x * x;
  return t < 1e-4 ? x * (1 - t * (1 / 6 - t * (1 / 120))) : Math.sin(x);
}

/** The hyperbolic sine of a number that is nearly always tiny. */
export function smallSinh(x: number): number {
  const t = x * x;
  return t < 1e-4 ? x * (1 + t * (1 / 6 + t * (1 / 120))) : Math.sinh(x);
}

/** The hyperbolic sine, by series across any usual zone of a transverse Mercator. */
export function hyperbolicSine(x: number): number {
  const t = x * x;
  if (t < 0.01) return x + x * t * (1 / 6 + t * (1 / 120) + t * t * (1 / 5040 + t * (1 / 362880)));
  const exp = Math.exp(x);
  return (exp - 1 / exp) / 2;
}

/** The number whose hyperbolic sine and cosine these are, likewise. */
export function hyperbolicAngle(sinh: number, cosh: number): number {
  const t = sinh * sinh;
  if (!(t < 0.01)) return Math.sign(sinh) * Math.log(Math.abs(sinh) + cosh);
  const u = t * t;
  const high = -63 / 2816 + t * (231 / 13312) - u * (143 / 10240);
  return sinh + sinh * t * (-1 / 6 + t * (3 / 40) + u * (-5 / 112 + t * (35 / 1152) + u * high));
}

/** `Math.atan2`: the nearest angle in a table, and a short series for the rest. */
export function arctangent(y: number, x: number): number {
  const height = Math.abs(y);
  if (!(x > 0 && x + height < 1e300)) return Math.atan2(y, x);
  const isSteep = height > x;
  const short = isSteep ? x : height;
  const long = isSteep ? height : x;
  const k = ((short / long) * STEPS + 0.5) | 0;
  const z = (short - (k / STEPS) * long) / (long + (k / STEPS) * short);
  const t = z * z;
  const shallow = ARCTANGENTS[k] + z * (1 - t * (1 / 3 - t * (1 / 5 - t * (1 / 7))));
  const angle = isSteep ? Math.PI / 2 - shallow : shallow;
  return y < 0 ? -angle : angle;
}
