import { BELGIAN_ROTATION } from "../kernels/lambert-conformal.js";
import { DEGREE } from "../maths/angles.js";
import { coneConstant } from "../maths/conformal.js";
import type { ProjectionDefinition } from "../method.js";

/**
 * The same map by a more widely known method, for dialects that lack a variant. `e2` is the ellipsoid's squared
 * eccentricity.
 */
export function plainerEquivalent(definition: ProjectionDefinition, e2: number): ProjectionDefinition {
  const p = definition.parameters;
  switch (definition.method) {
    case "Lambert_Conformal_Conic_2SP_Belgium": {
      const n = coneConstant(p.standard_parallel_1 * DEGREE, p.standard_parallel_2 * DEGREE, e2);
      const parameters = { ...p, central_meridian: p.central_meridian + BELGIAN_ROTATION / n };
      return { method: "Lambert_Conformal_Conic_2SP", parameters };
    }
    case "Modified_Azimuthal_Equidistant":
      return { method: "Azimuthal_Equidistant", parameters: p };
    default:
      return definition;
  }
}
