import type { ProjectionMethod } from "../method.js";
import {
  centredOrigin,
  centreLatitude,
  centreLongitude,
  epsg,
  falseOrigin,
  naturalOrigin,
  worldMap,
} from "./parameters.js";

/** Methods whose formulas are those of proj4. */
export function borrowedMethods(): ProjectionMethod[] {
  return [
    {
      name: "Colombia_Urban",
      code: 1052,
      esri: "IGAC_Plano_Cartesiano",
      proj: "col_urban",
      parameters: [...centredOrigin("esri"), epsg(1039)],
    },
    {
      name: "Laborde_Oblique_Mercator",
      code: 9813,
      esri: "Laborde_Oblique_Mercator",
      proj: "labrd",
      parameters: [
        centreLatitude(8811, "ogc", "esri"),
        { ...centreLongitude(8812, "ogc", "esri"), proj: "lon_0" },
        epsg(8813, { proj: "azi" }),
        epsg(8815),
        ...falseOrigin(),
      ],
    },
    {
      name: "Miller_Cylindrical",
      esri: "Miller_Cylindrical",
      proj: "mill +R_A",
      sphere: "authalic",
      parameters: worldMap({ ogc: "longitude_of_center" }),
    },
    { name: "Miller", title: "PROJ mill", proj: "mill", sphere: "major", parameters: worldMap() },
    { name: "Eckert_VI", esri: "Eckert_VI", proj: "eck6", sphere: "major", parameters: worldMap() },
    { name: "Quadrilateralized_Spherical_Cube", proj: "qsc", parameters: naturalOrigin() },
  ];
}
