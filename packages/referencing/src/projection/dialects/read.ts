import type { ParameterKind, ProjectionDefinition, ProjectionMethod, ProjectionParameters } from "../method.js";
import { completeParameters, findParameter, invalidParameter } from "../parameter-values.js";
import { ProjectionError } from "../projection-error.js";
import { getMethod, simplifyName } from "../registry.js";

/** A definition, with the axes that its CRS has unless it declares others. */
export interface ResolvedProjection extends ProjectionDefinition {
  readonly axes?: ProjectionMethod["axes"];
}

type Values = Record<string, number>;

/** What a parameter measures, so that a reader can bring it to degrees or metres. An unknown one is a plain number. */
export function parameterKind(method: string | number, parameter: string | number): ParameterKind {
  const found = findParameter(getMethod(method), parameter);
  return found?.kind ?? (simplifyName(String(parameter)) === "xyplanerotation" ? "angle" : "scale");
}

/**
 * Turns a method and its parameters, by their EPSG codes or their names in any WKT dialect, into canonical form.
 * Values are in degrees and metres. Say when the text is ESRI's, whose "Orthographic" is spherical.
 */
export function resolveProjection(
  nameOrCode: string | number,
  given: ProjectionParameters,
  options: { readonly esri?: boolean } = {},
): ResolvedProjection {
  const named = getMethod(nameOrCode);
  const values: Values = {};
  for (const [key, value] of Object.entries(given)) {
    const name = findParameter(named, key)?.name ?? key.toLowerCase();
    if (Object.hasOwn(values, name) && values[name] !== value) {
      throw new ProjectionError("INVALID_PARAMETER", `${named.name}: ${name} is both ${values[name]} and ${value}`);
    }
    values[name] = value;
  }
  const spelling = simplifyName(String(nameOrCode));
  const method = getMethod(chooseVariant(named.name, spelling, values, options.esri ?? false) ?? named.name);
  return { method: method.name, parameters: completeParameters(method, values), axes: method.axes };
}

/** Where one name covers several methods, picks by the parameters, and rewrites those to suit. */
function chooseVariant(method: string, spelling: string, p: Values, esri: boolean): string | undefined {
  const take = (name: string, fallback: number): number => {
    const value = p[name] ?? fallback;
    delete p[name];
    return value;
  };
  const choose = (name: string, fallback: number, variants: Record<number, string>): string => {
    const value = take(name, fallback);
    if (variants[value]) return variants[value];
    throw invalidParameter(method, name, value, Object.keys(variants).join(" or "));
  };

  switch (method) {
    case "Transverse_Mercator":
      if (!(p.scale_factor < 0)) return;
      p.scale_factor *= -1;
      return "Transverse_Mercator_South_Orientated";
    case "Mercator_1SP":
      if (!p.latitude_of_origin) return;
      // GDAL long wrote the parallel of true scale in this place.
      p.standard_parallel_1 = take("latitude_of_origin", 0);
      return "Mercator_2SP";
    case "Mercator_2SP":
      return p.standard_parallel_1 === undefined && p.scale_factor && !p.latitude_of_origin ? "Mercator_1SP" : method;
    case "Popular_Visualisation_Pseudo_Mercator":
      if (p.standard_parallel_1) p.scale_factor = Math.cos((take("standard_parallel_1", 0) * Math.PI) / 180);
      return choose("auxiliary_sphere_type", 0, { 0: method });
    case "Cylindrical_Equal_Area":
      if (spelling === "behrmann") p.standard_parallel_1 ??= 30;
      return;
    case "Lambert_Conformal_Conic_1SP":
    case "Lambert_Conformal_Conic_2SP":
    case "Lambert_Conformal_Conic":
      return chooseLambert(method, p);
    case "Stereographic":
      return Math.abs(p.latitude_of_origin) === 90 ? "Polar_Stereographic" : method;
    case "Polar_Stereographic":
      if (p.standard_parallel_1 === undefined) {
        if (Math.abs(p.latitude_of_origin ?? 90) > 90 - 1e-11) return;
        p.standard_parallel_1 = p.latitude_of_origin;
      }
      delete p.latitude_of_origin;
      return "Polar_Stereographic_Variant_B";
    case "Polar_Stereographic_Variant_B":
      if (spelling === "stereographicnorthpole") p.standard_parallel_1 = Math.abs(p.standard_parallel_1 ?? 90);
      if (spelling === "stereographicsouthpole") p.standard_parallel_1 = -Math.abs(p.standard_parallel_1 ?? 90);
      if (p.latitude_of_origin === 90 * Math.sign(p.standard_parallel_1)) delete p.latitude_of_origin;
      return;
    case "Orthographic":
      if (p.azimuth) return "Local_Orthographic";
      return esri && spelling === "orthographic" ? "Orthographic_Spherical" : method;
    case "Krovak": {
      const turn = [take("x_scale", 1), take("y_scale", 1), take("xy_plane_rotation", 0)].join();
      if (turn === "1,1,0") return;
      if (turn === "-1,1,90") return "Krovak_North_Orientated";
      throw invalidParameter(method, "X_Scale, Y_Scale, XY_Plane_Rotation", turn, "1,1,0 or -1,1,90");
    }
    case "Goode_Homolosine":
      return choose("option", 1, { 0: "Goode_Homolosine_Uninterrupted", 1: method, 2: "Goode_Homolosine_Ocean" });
    case "Geostationary_Satellite":
      return choose("option", 0, { 0: method, 1: "Geostationary_Satellite_Sweep_X" });
  }
}

/** Picks the plainest Lambert method that holds the parameters. */
function chooseLambert(method: string, p: Values): string {
  const origin = p.latitude_of_origin ?? 0;
  const first = p.standard_parallel_1 ?? origin;
  const isScaled = (p.scale_factor ?? 1) !== 1;
  if (method === "Lambert_Conformal_Conic_2SP" && !isScaled) return method;
  if (p.standard_parallel_2 !== undefined && (p.standard_parallel_2 !== first || !isScaled)) {
    return isScaled ? "Lambert_Conformal_Conic" : "Lambert_Conformal_Conic_2SP";
  }
  delete p.standard_parallel_2;
  if (first !== origin) return "Lambert_Conformal_Conic_1SP_Variant_B";
  delete p.standard_parallel_1;
  return "Lambert_Conformal_Conic_1SP";
}
