import type { Figure } from "./kernel.js";
import { DEGREE } from "./maths/angles.js";
import { authalicQ } from "./maths/authalic.js";
import { gaussSphere } from "./maths/conformal.js";
import type { ProjectionMethod, ProjectionParameters } from "./method.js";

/** The ellipsoid of `semi_major` and `semi_minor`, or the sphere that a method puts in its place. */
export function figureOf(method: ProjectionMethod, p: ProjectionParameters): Figure {
  const { semi_major: a, semi_minor: b } = p;
  const e2 = ((a - b) * (a + b)) / (a * a);
  switch (method.sphere) {
    case "major":
      return { a, e2: 0 };
    case "authalic":
      return { a: a * Math.sqrt(authalicQ(1, e2) / 2), e2: 0 };
    case "conformal":
      return { a: a * gaussSphere((p.latitude_of_origin ?? 0) * DEGREE, e2).R, e2: 0 };
    default:
      return { a, e2 };
  }
}
