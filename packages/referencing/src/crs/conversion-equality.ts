import { falseOriginSigns } from "../projection/dialects/proj-string.js";
import type { WrittenParameter, WrittenProjection } from "../projection/dialects/write.js";
import { findMethod } from "../projection/registry.js";
import { spellMethod } from "./conversion.js";
import { SAME_ANGLE } from "./meridians.js";
import type { Conversion, Ellipsoid } from "./model.js";
import { simplifyName } from "./names.js";

/** Each moves a point by a millimetre at most: room for the rounding in files, and for nothing else. */
const TOLERANCE = { angle: SAME_ANGLE, length: 5e-4, scale: 1e-10 };

/** Methods that differ from another only in the directions of their axes, which a CRS states for itself. */
const UPRIGHT: Readonly<Record<string, string>> = {
  Transverse_Mercator_South_Orientated: "Transverse_Mercator",
  Lambert_Conformal_Conic_West_Orientated: "Lambert_Conformal_Conic_1SP",
  Bonne_South_Orientated: "Bonne",
  Krovak: "Krovak_North_Orientated",
  Krovak_Modified: "Krovak_Modified_North_Orientated",
};

/** Methods that differ from another only in how they treat an ellipsoid. */
const SPHERICAL: Readonly<Record<string, string>> = {
  Popular_Visualisation_Pseudo_Mercator: "Mercator_1SP",
  Mercator_Spherical: "Mercator_1SP",
  Cylindrical_Equal_Area_Spherical: "Cylindrical_Equal_Area",
  Equidistant_Cylindrical_Ellipsoidal: "Equidistant_Cylindrical",
  Lambert_Azimuthal_Equal_Area_Spherical: "Lambert_Azimuthal_Equal_Area",
  Orthographic_Spherical: "Orthographic",
  Miller: "Miller_Cylindrical",
  VanDerGrinten: "Van_der_Grinten_I",
};

/** One name for all the methods that draw the same map of a sphere. */
export function sphericalFamily(method: string): string {
  return Object.hasOwn(SPHERICAL, method) ? SPHERICAL[method] : method;
}

/** Whether two conversions draw the same map, even by different variants of a method. */
export function sameConversion(a: Conversion, b: Conversion, ellipsoid: Ellipsoid): boolean {
  const [x, y] = [normalForm(a, ellipsoid), normalForm(b, ellipsoid)];
  const hasTwin = ({ name, kind, value }: WrittenParameter): boolean =>
    y.parameters.some((other) => {
      if (simplifyName(other.name) !== simplifyName(name)) return false;
      const gap = Math.abs(other.value - value);
      return (kind === "angle" ? Math.min(gap, Math.abs(gap - 360)) : gap) <= TOLERANCE[kind];
    });
  return (
    simplifyName(x.name) === simplifyName(y.name) &&
    x.parameters.length === y.parameters.length &&
    x.parameters.every(hasTwin)
  );
}

/** ESRI's dialect has the fewest variants, so it is the one in which equal maps look alike. */
function normalForm(conversion: Conversion, ellipsoid: Ellipsoid): WrittenProjection {
  let { method } = conversion;
  const p = { ...conversion.parameters };
  const known = findMethod(method);
  if (known && Object.hasOwn(UPRIGHT, method)) {
    const [east, north] = method.startsWith("Krovak") ? [1, 1] : falseOriginSigns(known);
    p.false_easting *= east;
    p.false_northing *= north;
    method = UPRIGHT[method];
  }
  if (ellipsoid.inverseFlattening === 0) method = sphericalFamily(method);
  if (method === "Mercator_1SP") p.scale_factor ??= 1;
  if (p.standard_parallel_1 > p.standard_parallel_2) {
    [p.standard_parallel_1, p.standard_parallel_2] = [p.standard_parallel_2, p.standard_parallel_1];
  }
  if (/^Mercator|Cylindrical/.test(method) && p.standard_parallel_1 < 0) p.standard_parallel_1 *= -1;
  if (method === "Lambert_Conformal_Conic_2SP" && p.standard_parallel_1 === p.standard_parallel_2) {
    delete p.standard_parallel_2;
    p.scale_factor = 1;
  }
  return spellMethod({ method, parameters: p }, "esri", ellipsoid);
}
