import type { ProjectionMethod, ProjectionParameter } from "../method.js";
import {
  centredOrigin,
  centreLatitude,
  centreLongitude,
  epsg,
  falseOrigin,
  naturalOrigin,
  scaledNaturalOrigin,
} from "./parameters.js";

/** Azimuthal and perspective projections. */
export function azimuthalMethods(): ProjectionMethod[] {
  const satellite: ProjectionParameter[] = [
    centreLongitude(8802, "esri"),
    {
      name: "satellite_height",
      kind: "length",
      default: 35785831,
      title: "Satellite Height",
      esri: "Height",
      proj: "h",
    },
    ...falseOrigin(),
  ];
  return [
    {
      name: "Lambert_Azimuthal_Equal_Area",
      code: 9820,
      esri: "Lambert_Azimuthal_Equal_Area",
      proj: "laea",
      parameters: centredOrigin("ogc"),
    },
    {
      name: "Lambert_Azimuthal_Equal_Area_Spherical",
      code: 1027,
      title: "Lambert Azimuthal Equal Area (Spherical)",
      proj: "laea +R_A",
      aliases: ["9821"],
      sphere: "authalic",
      parameters: centredOrigin("ogc"),
    },
    {
      name: "Azimuthal_Equidistant",
      code: 1125,
      esri: "Azimuthal_Equidistant",
      proj: "aeqd",
      parameters: centredOrigin("ogc"),
    },
    { name: "Modified_Azimuthal_Equidistant", code: 9832, proj: "aeqd", parameters: centredOrigin("ogc") },
    { name: "Guam_Projection", code: 9831, proj: "aeqd +guam", parameters: naturalOrigin() },
    { name: "Stereographic", esri: "Stereographic", proj: "stere", parameters: scaledNaturalOrigin() },
    {
      name: "Oblique_Stereographic",
      code: 9809,
      esri: "Double_Stereographic",
      proj: "sterea",
      aliases: ["Roussilhe"],
      parameters: scaledNaturalOrigin(),
    },
    {
      name: "Polar_Stereographic",
      code: 9810,
      title: "Polar Stereographic (variant A)",
      proj: "stere",
      parameters: [epsg(8801, { default: 90 }), epsg(8802), epsg(8805), ...falseOrigin()],
    },
    {
      name: "Polar_Stereographic_Variant_B",
      code: 9829,
      title: "Polar Stereographic (variant B)",
      proj: "stere",
      aliases: ["Stereographic_North_Pole", "Stereographic_South_Pole"],
      parameters: [epsg(8832), epsg(8833), epsg(8805, { optional: true }), ...falseOrigin()],
    },
    {
      name: "Polar_Stereographic_Variant_C",
      code: 9830,
      title: "Polar Stereographic (variant C)",
      parameters: [epsg(8832), epsg(8833), epsg(8826), epsg(8827)],
    },
    {
      name: "Orthographic",
      code: 9840,
      esri: "Local",
      proj: "ortho",
      parameters: [...centredOrigin("esri"), epsg(8805, { optional: true })],
    },
    {
      name: "Orthographic_Spherical",
      title: "Orthographic (Spherical)",
      esri: "Orthographic",
      proj: "ortho",
      sphere: "major",
      parameters: centredOrigin("esri"),
    },
    {
      name: "Local_Orthographic",
      code: 1130,
      esri: "Local",
      proj: "ortho",
      parameters: [
        centreLatitude(8811, "esri"),
        { ...centreLongitude(8812, "esri"), proj: "lon_0" },
        epsg(8813),
        epsg(8815),
        epsg(8816),
        epsg(8817),
      ],
    },
    { name: "Gnomonic", esri: "Gnomonic", proj: "gnom", parameters: centredOrigin("esri") },
    {
      name: "Geostationary_Satellite",
      title: "Geostationary Satellite (Sweep Y)",
      esri: "Geostationary_Satellite",
      proj: "geos",
      aliases: ["GEOS"],
      parameters: satellite,
    },
    {
      name: "Geostationary_Satellite_Sweep_X",
      title: "Geostationary Satellite (Sweep X)",
      proj: "geos +sweep=x",
      parameters: satellite,
    },
    { name: "MeteosatSG", parameters: naturalOrigin() },
  ];
}
