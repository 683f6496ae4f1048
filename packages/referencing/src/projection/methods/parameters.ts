import type { ParameterKind, ProjectionParameter } from "../method.js";

/** The EPSG parameters, by code: canonical name, kind, default, EPSG name, PROJ key. */
const EPSG_PARAMETERS: Record<number, readonly [string, ParameterKind, number | string | undefined, string, string?]> =
  {
    1036: ["azimuth", "angle", 30.28813975277778, "Co-latitude of cone axis", "alpha"],
    1038: ["scale_factor", "scale", 1, "Ellipsoid scaling factor", "k_0"],
    1039: ["height", "length", 0, "Projection plane origin height", "h_0"],
    8801: ["latitude_of_origin", "angle", 0, "Latitude of natural origin", "lat_0"],
    8802: ["central_meridian", "angle", 0, "Longitude of natural origin", "lon_0"],
    8805: ["scale_factor", "scale", 1, "Scale factor at natural origin", "k"],
    8806: ["false_easting", "length", 0, "False easting", "x_0"],
    8807: ["false_northing", "length", 0, "False northing", "y_0"],
    8811: ["latitude_of_origin", "angle", 0, "Latitude of projection centre", "lat_0"],
    8812: ["central_meridian", "angle", 0, "Longitude of projection centre", "lonc"],
    8813: ["azimuth", "angle", 0, "Azimuth at projection centre", "alpha"],
    8814: ["rectified_grid_angle", "angle", "azimuth", "Angle from Rectified to Skew Grid", "gamma"],
    8815: ["scale_factor", "scale", 1, "Scale factor at projection centre", "k"],
    8816: ["false_easting", "length", 0, "Easting at projection centre", "x_0"],
    8817: ["false_northing", "length", 0, "Northing at projection centre", "y_0"],
    8818: ["pseudo_standard_parallel_1", "angle", 78.5, "Latitude of pseudo standard parallel"],
    8819: ["scale_factor", "scale", 0.9999, "Scale factor on pseudo standard parallel", "k"],
    8821: ["latitude_of_origin", "angle", 0, "Latitude of false origin", "lat_0"],
    8822: ["central_meridian", "angle", 0, "Longitude of false origin", "lon_0"],
    8823: ["standard_parallel_1", "angle", 0, "Latitude of 1st standard parallel", "lat_1"],
    8824: ["standard_parallel_2", "angle", "standard_parallel_1", "Latitude of 2nd standard parallel", "lat_2"],
    8826: ["false_easting", "length", 0, "Easting at false origin", "x_0"],
    8827: ["false_northing", "length", 0, "Northing at false origin", "y_0"],
    8830: ["initial_longitude", "angle", -180, "Initial longitude"],
    8831: ["zone_width", "angle", 6, "Zone width"],
    8832: ["standard_parallel_1", "angle", 90, "Latitude of standard parallel", "lat_ts"],
    8833: ["central_meridian", "angle", 0, "Longitude of origin", "lon_0"],
    8840: ["height", "length", undefined, "Viewpoint height", "h"],
  };

type Changes = Partial<ProjectionParameter>;

/** An EPSG parameter, with what a method changes about it. */
export function epsg(code: number, changes?: Changes): ProjectionParameter {
  const [name, kind, fallback, title, proj] = EPSG_PARAMETERS[code];
  return { name, kind, default: fallback, code, title, proj, ...changes };
}

/** Every EPSG parameter under its usual canonical name. */
export function epsgParameters(): ProjectionParameter[] {
  return Object.keys(EPSG_PARAMETERS).map((code) => epsg(Number(code)));
}

export function falseOrigin(): ProjectionParameter[] {
  return [epsg(8806), epsg(8807)];
}

/** A central meridian and a false origin: all that a world map has. */
export function worldMap(changes?: Changes): ProjectionParameter[] {
  return [epsg(8802, changes), ...falseOrigin()];
}

export function naturalOrigin(): ProjectionParameter[] {
  return [epsg(8801), ...worldMap()];
}

export function scaledNaturalOrigin(scale?: Changes): ProjectionParameter[] {
  return [epsg(8801), epsg(8802), epsg(8805, scale), ...falseOrigin()];
}

/** The latitude of an origin that some dialects call the centre. */
export function centreLatitude(code: number, ...dialects: ("ogc" | "esri")[]): ProjectionParameter {
  return epsg(code, calledIn(dialects, "latitude_of_center", "Latitude_Of_Center"));
}

export function centreLongitude(code: number, ...dialects: ("ogc" | "esri")[]): ProjectionParameter {
  return epsg(code, calledIn(dialects, "longitude_of_center", "Longitude_Of_Center"));
}

/** A natural origin that some dialects call the centre, and a false origin. */
export function centredOrigin(...dialects: ("ogc" | "esri")[]): ProjectionParameter[] {
  return [centreLatitude(8801, ...dialects), centreLongitude(8802, ...dialects), ...falseOrigin()];
}

/** The two points that fix a central line. */
export function twoPoints(): ProjectionParameter[] {
  return ["1st", "2nd"].flatMap((nth, i) =>
    ["Latitude", "Longitude"].map((axis) => ({
      name: `${axis.toLowerCase()}_of_point_${i + 1}`,
      kind: "angle",
      title: `${axis} of ${nth} point`,
      esri: `${axis}_Of_${nth}_Point`,
      proj: `${axis.slice(0, 3).toLowerCase()}_${i + 1}`,
    })),
  );
}

function calledIn(dialects: readonly string[], ogc: string, esri: string): Changes {
  return { ogc: dialects.includes("ogc") ? ogc : undefined, esri: dialects.includes("esri") ? esri : undefined };
}
