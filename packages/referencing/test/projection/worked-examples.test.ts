import { describe, test } from "vitest";
import { createProjection } from "../../src/index.js";
import { ellipsoid, expectProjects, WGS84 } from "./expect-projects.js";

const AIRY = ellipsoid(6377563.396, 299.3249646);
const BESSEL = ellipsoid(6377397.155, 299.1528128);
const CLARKE_1866 = { semi_major: 6378206.4, semi_minor: 6356583.8 };
const INTERNATIONAL = ellipsoid(6378388, 297);
const FOOT = 1200 / 3937;
const CHAIN = 20.1168;

const dms = (degrees, minutes, seconds = 0) => degrees + minutes / 60 + seconds / 3600;
const origin = (latitude_of_origin, central_meridian, false_easting = 0, false_northing = 0) => ({
  latitude_of_origin,
  central_meridian,
  false_easting,
  false_northing,
});
const parallels = (standard_parallel_1, standard_parallel_2) => ({ standard_parallel_1, standard_parallel_2 });

// Each is: the method, its parameters, a place and its image.
// biome-ignore format: one example to two lines
const EPSG = [
  [9801, { ...CLARKE_1866, ...origin(18, -77, 250000, 150000) },
    [-dms(76, 56, 37.26), dms(17, 55, 55.8)], [255966.58, 142493.51]],
  [9802, { ...CLARKE_1866, ...origin(dms(27, 50), -99, 2e6 * FOOT), ...parallels(dms(28, 23), dms(30, 17)) },
    [-96, 28.5], [2963503.91 * FOOT, 254759.8 * FOOT]],
  [9803, { ...INTERNATIONAL, ...origin(90, dms(4, 21, 24.983), 150000.01, 5400088.44), ...parallels(dms(49, 50), dms(51, 10)) },
    [dms(5, 48, 26.533), dms(50, 40, 46.461)], [251763.2, 153034.13]],
  [1051, { ...CLARKE_1866, ...origin(dms(43, 19), -dms(84, 20), 2e6 * FOOT), ...parallels(dms(44, 11), dms(45, 42)), scale_factor: 1.0000382 },
    [-dms(83, 10), 43.75], [2308335.75 * FOOT, 160210.48 * FOOT]],
  [9817, { semi_major: 6378249.2, semi_minor: 6356515, ...origin(34.65, 37.35, 300000, 300000), scale_factor: 0.9996256 },
    [dms(34, 8, 11.291), dms(37, 31, 17.625)], [15707.96, 623165.96]],
  [1041, BESSEL,
    [dms(16, 50, 59.179), dms(50, 12, 32.442)], [-568991, -1050538.63]],
  [1043, { ...BESSEL, false_easting: 5e6, false_northing: 5e6 },
    [dms(16, 50, 59.179), dms(50, 12, 32.442)], [-5568990.91, -6050538.71]],
  [9804, { ...BESSEL, ...origin(0, 110, 3900000, 900000), scale_factor: 0.997 },
    [120, -3], [5009726.58, 569150.82]],
  [9805, { ...ellipsoid(6378245, 298.3), standard_parallel_1: 42, central_meridian: 51 },
    [53, 53], [165704.29, 5171848.07]],
  [1024, WGS84,
    [-dms(100, 20), dms(24, 22, 54.433)], [-11169055.58, 2800000]],
  [9833, { semi_major: 6378306.3696, semi_minor: 6356571.996, ...origin(-16.25, dms(179, 20), 12513.318 * CHAIN, 16628.885 * CHAIN) },
    [dms(179, 59, 39.6115), -dms(16, 50, 29.2435)], [16015.289 * CHAIN, 13369.6601 * CHAIN]],
  [9807, { ...AIRY, ...origin(49, -2, 400000, -100000), scale_factor: 0.9996012717 },
    [0.5, 50.5], [577274.99, 69740.5]],
  [9808, { ...WGS84, central_meridian: 29 },
    [dms(28, 16, 57.479), -dms(25, 43, 55.302)], [-71984.49, -2847342.74]],
  [9815, { ...ellipsoid(6377298.556, 300.8017), ...origin(4, 115, 590476.87, 442857.65), scale_factor: 0.99984, azimuth: dms(53, 18, 56.9537), rectified_grid_angle: dms(53, 7, 48.3685) },
    [dms(115, 48, 19.8196), dms(5, 23, 14.1129)], [679245.73, 596562.78]],
  [9809, { ...BESSEL, ...origin(dms(52, 9, 22.178), dms(5, 23, 15.5), 155000, 463000), scale_factor: 0.9999079 },
    [6, 53], [196105.283, 557057.739]],
  [9810, { ...WGS84, ...origin(90, 0, 2e6, 2e6), scale_factor: 0.994 },
    [44, 73], [3320416.75, 632668.43]],
  [9829, { ...WGS84, standard_parallel_1: -71, ...origin(0, 70, 6e6, 6e6) },
    [120, -75], [7255380.79, 7053389.56]],
  [9830, { ...INTERNATIONAL, standard_parallel_1: -67, ...origin(0, 140, 300000, 200000) },
    [dms(140, 4, 17.04), -dms(66, 36, 18.82)], [303169.52, 244055.72]],
  [9820, { ...WGS84, ...origin(52, 10, 4321000, 3210000) },
    [5, 50], [3962799.45, 2999718.85]],
  [1028, WGS84,
    [10, 55], [1113194.91, 6097230.31]],
  [9831, { ...CLARKE_1866, ...origin(dms(13, 28, 20.87887), dms(144, 44, 55.50254), 50000, 50000) },
    [dms(144, 38, 7.19265), dms(13, 20, 20.53846)], [37712.48, 35242]],
  [9832, { ...CLARKE_1866, ...origin(dms(9, 32, 48.15), dms(138, 10, 7.48), 40000, 60000) },
    [dms(138, 11, 34.908), dms(9, 35, 47.493)], [42665.9, 65509.82]],
  [1052, { ...WGS84, ...origin(dms(4, 40, 49.75), -dms(74, 8, 47.73), 92334.879, 109320.965), height: 2550 },
    [-74.25, 4.8], [80859.033, 122543.174]],
  [1078, { ...WGS84, central_meridian: -90 },
    [-dms(117, 11, 48.349), dms(34, 3, 27.169)], [-2390749.042, 4242849.758]],
  [9816, { ...WGS84, ...origin(36.5964 * 0.9, 7.83445 * 0.9, 270000, 360000) },
    [8.22437 * 0.9, 38.97997 * 0.9], [302000, 598000]],
];

const TWO_POINTS = {
  latitude_of_point_1: 47.5,
  longitude_of_point_1: -122.3,
  latitude_of_point_2: 25.7,
  longitude_of_point_2: -80.2,
};
const SNYDER = [
  ["Albers", { ...origin(23, -96), ...parallels(29.5, 45.5) }, [-75, 35], [1885472.7, 1535925]],
  ["Equidistant_Conic", { ...origin(23, -96), ...parallels(29.5, 45.5) }, [-75, 35], [1885051.9, 1540507.6]],
  ["Polyconic", origin(30, -96), [-75, 40], [1776774.5, 1319657.8]],
  ["Sinusoidal", { central_meridian: -90 }, [-75, -50], [1075471.5, -5540628]],
  ["Stereographic", { ...origin(40, -100), scale_factor: 0.9999 }, [-90, 30], [971630.8, -1063049.3]],
  ["Cassini", origin(40, -75), [-73, 43], [163071.1, 335127.6]],
  [
    "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
    { ...origin(40, 0, 4e6, 5e5), ...TWO_POINTS, scale_factor: 0.9996 },
    [-74, 40.8],
    [963436.1, 4369142.8],
  ],
];

describe("IOGP Guidance Note 7-2, whose angles are rounded to 0.001 seconds of arc (3 cm)", () => {
  test.each(EPSG)("method %i gives its worked example", (method, values, place, point) => {
    expectProjects(createProjection(method, values), place, point, 0.03);
  });
});

describe("Snyder's Map Projections: A Working Manual, appendix A, whose lengths are rounded to 0.1 m", () => {
  test.each(SNYDER)("%s gives its worked example", (method, values, place, point) => {
    expectProjects(createProjection(method, { ...CLARKE_1866, ...values }), place, point, 0.1);
  });
});
