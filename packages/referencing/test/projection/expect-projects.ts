import { expect } from "vitest";
import { createProjection, getProjectionMethods } from "../../src/index.js";

const RADIANS = Math.PI / 180;

export function ellipsoid(a, inverseFlattening) {
  return { semi_major: a, semi_minor: a * (1 - 1 / inverseFlattening) };
}

export const WGS84 = ellipsoid(6378137, 298.257223563);
export const SPHERE = { semi_major: 6371000, semi_minor: 6371000 };

/** Checks both directions, to within `tolerance` metres on the map and on the ground. */
export function expectProjects(projection, place, point, tolerance = 1e-3) {
  const [x, y] = projection.transform(place);
  expect(Math.hypot(x - point[0], y - point[1]), `(${place}) gave (${x}, ${y})`).toBeLessThan(tolerance);
  const back = projection.inverse().transform(point);
  expect(metresBetween(back, place), `(${point}) gave (${back})`).toBeLessThan(tolerance);
}

/** The chord between two places, which is the same on either side of the antimeridian. */
export function metresBetween(a, b) {
  const [u, v] = [a, b].map(([longitude, latitude]) => {
    const radius = Math.cos(latitude * RADIANS);
    return [
      radius * Math.cos(longitude * RADIANS),
      radius * Math.sin(longitude * RADIANS),
      Math.sin(latitude * RADIANS),
    ];
  });
  return 6378137 * Math.hypot(u[0] - v[0], u[1] - v[1], u[2] - v[2]);
}

/** The point's image, or undefined if it has none. */
export function attempt(transform, point) {
  const result = [];
  return transform.transformPoints(point, result, { onFailure: "count" }) === 0 ? result : undefined;
}

/** A method with every parameter set to something other than zero. `hemisphere` is 1 for north and -1 for south. */
export function sampleProjection(name, figure = WGS84, hemisphere = 1) {
  // These are fitted to one country, on its own ellipsoid.
  if (name.startsWith("Krovak"))
    return createProjection(name, { ...ellipsoid(6377397.155, 299.1528128), false_easting: 5e6 });
  if (name.startsWith("New_Zealand")) return createProjection(name, ellipsoid(6378388, 297));
  const origin = name === "Polar_Stereographic" ? 90 : /^(Mercator|Popular)/.test(name) ? 0 : 40;
  const samples = {
    latitude_of_origin: origin * hemisphere,
    central_meridian: 10,
    standard_parallel_1: 35 * hemisphere,
    standard_parallel_2: 47 * hemisphere,
    latitude_of_point_1: 30 * hemisphere,
    longitude_of_point_1: 2,
    latitude_of_point_2: 50 * hemisphere,
    longitude_of_point_2: 20,
    azimuth: 30 * hemisphere,
    rectified_grid_angle: 25,
    tilt: 15,
    height: name === "Colombia_Urban" ? 2550 : 3e6,
    scale_factor: 0.9996,
    false_easting: 400000,
    false_northing: -100000,
  };
  const { parameters } = getProjectionMethods().find((method) => method.name === name);
  const given = parameters.filter((parameter) => parameter.name in samples && !parameter.optional);
  return createProjection(name, { ...figure, ...Object.fromEntries(given.map(({ name }) => [name, samples[name]])) });
}
