import type { ProjectionMethod } from "../method.js";
import { epsg, falseOrigin, naturalOrigin, scaledNaturalOrigin, worldMap } from "./parameters.js";

/** Cylindrical projections in their normal aspect. */
export function cylindricalMethods(): ProjectionMethod[] {
  const optional = { optional: true };
  const trueScale = epsg(8823, { proj: "lat_ts" });
  return [
    {
      name: "Mercator_1SP",
      code: 9804,
      title: "Mercator (variant A)",
      proj: "merc",
      aliases: ["Mercator (1SP)"],
      parameters: scaledNaturalOrigin(),
    },
    {
      name: "Mercator_2SP",
      code: 9805,
      title: "Mercator (variant B)",
      esri: "Mercator",
      proj: "merc",
      aliases: ["Mercator (2SP)", "Mercator (variant C)", "1044"],
      parameters: [trueScale, epsg(8801, optional), epsg(8802), epsg(8805, optional), ...falseOrigin()],
    },
    {
      name: "Popular_Visualisation_Pseudo_Mercator",
      code: 1024,
      esri: "Mercator_Auxiliary_Sphere",
      proj: "webmerc",
      aliases: ["Mercator (1SP) (Spherical)", "9841", "Pseudo-Mercator"],
      sphere: "major",
      parameters: [epsg(8801), epsg(8802), epsg(8805, optional), ...falseOrigin()],
    },
    {
      name: "Mercator_Spherical",
      code: 1026,
      title: "Mercator (Spherical)",
      proj: "merc +R_C",
      sphere: "conformal",
      parameters: naturalOrigin(),
    },
    {
      name: "Cylindrical_Equal_Area",
      code: 9835,
      title: "Lambert Cylindrical Equal Area",
      esri: "Cylindrical_Equal_Area",
      proj: "cea",
      aliases: ["Behrmann"],
      parameters: [trueScale, epsg(8802), epsg(8805, optional), ...falseOrigin()],
    },
    {
      name: "Cylindrical_Equal_Area_Spherical",
      code: 9834,
      title: "Lambert Cylindrical Equal Area (Spherical)",
      proj: "cea +R_A",
      sphere: "authalic",
      parameters: [trueScale, ...worldMap()],
    },
    {
      name: "Equidistant_Cylindrical_Ellipsoidal",
      code: 1028,
      title: "Equidistant Cylindrical",
      esri: "Equidistant_Cylindrical_Ellipsoidal",
      proj: "eqc",
      aliases: ["9842"],
      parameters: [trueScale, epsg(8801, optional), ...worldMap()],
    },
    {
      name: "Equidistant_Cylindrical",
      code: 1029,
      title: "Equidistant Cylindrical (Spherical)",
      esri: "Equidistant_Cylindrical",
      proj: "eqc",
      aliases: ["Plate_Carree", "9823"],
      ogc: "Equirectangular",
      sphere: "major",
      parameters: [trueScale, epsg(8801, optional), ...worldMap()],
    },
  ];
}
