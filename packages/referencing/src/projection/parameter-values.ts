import type { ProjectionMethod, ProjectionParameter, ProjectionParameters } from "./method.js";
import { epsgParameters } from "./methods/parameters.js";
import { ProjectionError } from "./projection-error.js";
import { simplifyName } from "./registry.js";

/** Names that any method accepts, beside EPSG's, simplified. */
const SYNONYMS: Record<string, string> = {
  latitudeofcenter: "latitude_of_origin",
  latitudeofcentre: "latitude_of_origin",
  longitudeofcenter: "central_meridian",
  longitudeofcentre: "central_meridian",
  azimuthofinitialline: "azimuth",
  scalefactoroninitialline: "scale_factor",
  ellipsoidscalefactor: "scale_factor",
};

const lookups = /* @__PURE__ */ new WeakMap<ProjectionMethod, Map<string, ProjectionParameter>>();

/**
 * Finds a parameter by its EPSG code or its name in any dialect. It may be one that the method does not have, since
 * definitions often carry a harmless extra.
 */
export function findParameter(method: ProjectionMethod, nameOrCode: string | number): ProjectionParameter | undefined {
  let lookup = lookups.get(method);
  if (!lookup) {
    lookup = new Map();
    for (const parameter of [...epsgParameters(), ...method.parameters]) {
      const { name, code, title, ogc, esri } = parameter;
      for (const key of [name, code, title, ogc, esri]) if (key) lookup.set(simplifyName(String(key)), parameter);
    }
    lookups.set(method, lookup);
  }
  const key = simplifyName(String(nameOrCode));
  return lookup.get(key) ?? (Object.hasOwn(SYNONYMS, key) ? lookup.get(simplifyName(SYNONYMS[key])) : undefined);
}

/** The values of a method's parameters, in its order: checked, defaults filled in, and idle extensions left out. */
export function completeParameters(method: ProjectionMethod, given: ProjectionParameters): Record<string, number> {
  for (const [name, value] of Object.entries(given)) {
    if (!Number.isFinite(value)) throw invalidParameter(method.name, name, value, "a finite number");
    const isIdle = value === (name === "scale_factor" ? 1 : 0) && findParameter(method, name);
    if (!isIdle && !method.parameters.some((parameter) => parameter.name === name)) {
      throw new ProjectionError("UNKNOWN_PARAMETER", `${method.name} has no parameter "${name}" (given as ${value})`);
    }
  }
  const values: Record<string, number> = {};
  for (const { name, default: fallback, optional } of method.parameters) {
    const value = given[name] ?? (typeof fallback === "string" ? values[fallback] : fallback);
    if (value === undefined) throw new ProjectionError("MISSING_PARAMETER", `${method.name} needs "${name}"`);
    if (!optional || value !== fallback) values[name] = checkRange(method, name, value);
  }
  return values;
}

export function invalidParameter(method: string, name: string, value: unknown, expected: string): ProjectionError {
  return new ProjectionError("INVALID_PARAMETER", `${method}: ${name} is ${value}, but must be ${expected}`);
}

function checkRange(method: ProjectionMethod, name: string, value: number): number {
  if (name === "scale_factor" && value <= 0) throw invalidParameter(method.name, name, value, "positive");
  if (!/^latitude|parallel/.test(name) || Math.abs(value) < 90 - 1e-11) return value;
  if (Math.abs(value) > 90 + 1e-11) throw invalidParameter(method.name, name, value, "from -90 to 90 degrees");
  return Math.sign(value) * 90; // A pole in grads or radians arrives with a rounding error.
}
