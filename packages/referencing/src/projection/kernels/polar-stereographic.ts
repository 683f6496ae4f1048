import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { isometricLatitude, parallelRadius } from "../maths/conformal.js";
import { conformalConic } from "./lambert-conformal.js";

/** The polar stereographic projection, variants A and B: a conformal cone opened flat. Snyder (21-33), (21-34). */
export function polarStereographic(p: KernelParameters, { e2 }: Figure): Kernel {
  return fromPole(p.standard_parallel_1 ?? p.latitude_of_origin, e2, false);
}

/** Variant C (EPSG method 9830), whose origin lies on the standard parallel. */
export function polarStereographicC(p: KernelParameters, { e2 }: Figure): Kernel {
  return fromPole(p.standard_parallel_1, e2, true);
}

function fromPole(phiF: number, e2: number, startsOnParallel: boolean): Kernel {
  const n = phiF < 0 ? -1 : 1;
  const m = parallelRadius(phiF, e2);
  // At the pole itself this is 0 × ∞, but cos φ and tan φ round so that their product is still right.
  const F = n * m * Math.exp(n * isometricLatitude(phiF, e2));
  const kernel = conformalConic({ n, F, rho0: startsOnParallel ? n * m : 0, rotation: 0 }, e2);
  return { ...kernel, limits: { ...kernel.limits, seamless: true } };
}
