import type { ProjectionMethod } from "../method.js";
import {
  centreLatitude,
  centreLongitude,
  epsg,
  falseOrigin,
  naturalOrigin,
  scaledNaturalOrigin,
  twoPoints,
} from "./parameters.js";

/** Cylindrical projections along a meridian or a slanting line. */
export function transverseMethods(): ProjectionMethod[] {
  const latitude = centreLatitude(8811, "ogc", "esri");
  const centralLine = [
    latitude,
    centreLongitude(8812, "ogc", "esri"),
    epsg(8813),
    epsg(8814, { esri: "XY_Plane_Rotation" }),
    epsg(8815),
  ];
  const twoPointLine = [latitude, ...twoPoints(), epsg(8815), epsg(8816), epsg(8817)];
  return [
    {
      name: "Transverse_Mercator",
      code: 9807,
      esri: "Transverse_Mercator",
      proj: "tmerc",
      aliases: ["Gauss_Kruger", "Gauss-Boaga", "Transverse_Mercator_Complex", "Transverse Mercator 3D", "1111"],
      parameters: scaledNaturalOrigin(),
    },
    {
      name: "Transverse_Mercator_South_Orientated",
      code: 9808,
      title: "Transverse Mercator (South Orientated)",
      proj: "tmerc",
      aliases: ["Gauss-Conform"],
      axes: ["west", "south"],
      parameters: scaledNaturalOrigin(),
    },
    {
      name: "Transverse_Mercator_Zoned_Grid_System",
      code: 9824,
      parameters: [epsg(8801), epsg(8830), epsg(8831), epsg(8805), ...falseOrigin()],
    },
    { name: "Gauss_Schreiber_Transverse_Mercator", proj: "gstmerc", parameters: scaledNaturalOrigin({ proj: "k_0" }) },
    {
      name: "Cassini_Soldner",
      code: 9806,
      title: "Cassini-Soldner",
      esri: "Cassini",
      proj: "cass",
      parameters: scaledNaturalOrigin({ optional: true }),
    },
    {
      name: "Hyperbolic_Cassini_Soldner",
      code: 9833,
      title: "Hyperbolic Cassini-Soldner",
      proj: "cass +hyperbolic",
      parameters: naturalOrigin(),
    },
    {
      name: "Hotine_Oblique_Mercator",
      code: 9812,
      title: "Hotine Oblique Mercator (variant A)",
      esri: "Rectified_Skew_Orthomorphic_Natural_Origin",
      proj: "omerc +no_uoff",
      aliases: ["Hotine_Oblique_Mercator_Azimuth_Natural_Origin"],
      parameters: [...centralLine, ...falseOrigin()],
    },
    {
      name: "Oblique_Mercator",
      code: 9815,
      title: "Hotine Oblique Mercator (variant B)",
      esri: "Rectified_Skew_Orthomorphic_Center",
      proj: "omerc",
      aliases: ["Swiss_Oblique_Cylindrical"],
      ogc: "Hotine_Oblique_Mercator_Azimuth_Center",
      parameters: [...centralLine, epsg(8816), epsg(8817)],
    },
    {
      name: "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
      esri: "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
      parameters: twoPointLine,
    },
    {
      name: "Hotine_Oblique_Mercator_Two_Point_Center",
      esri: "Hotine_Oblique_Mercator_Two_Point_Center",
      proj: "omerc",
      parameters: twoPointLine,
    },
    {
      name: "New_Zealand_Map_Grid",
      code: 9811,
      esri: "New_Zealand_Map_Grid",
      proj: "nzmg",
      parameters: [
        epsg(8801, { default: -41, esri: "Latitude_Of_Origin" }),
        epsg(8802, { default: 173, esri: "Longitude_Of_Origin" }),
        epsg(8806, { default: 2510000 }),
        epsg(8807, { default: 6023150 }),
      ],
    },
    {
      name: "Tunisia_Mining_Grid",
      code: 9816,
      aliases: ["Tunisia_Mapping_Grid"],
      parameters: [epsg(8821), epsg(8822), epsg(8826), epsg(8827)],
    },
  ];
}
