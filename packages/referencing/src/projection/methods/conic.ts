import type { ProjectionMethod } from "../method.js";
import { centreLatitude, centreLongitude, epsg, scaledNaturalOrigin, worldMap } from "./parameters.js";

/** Conic and polyconic projections. */
export function conicMethods(): ProjectionMethod[] {
  const scale = { proj: "k_0" };
  const parallels = [epsg(8823, { default: "latitude_of_origin" }), epsg(8824)];
  const falseOrigin = [epsg(8826), epsg(8827)];
  const secant = [epsg(8821), epsg(8822), ...parallels, ...falseOrigin];
  const obliqueCone = [
    { ...centreLatitude(8811, "ogc", "esri"), default: 49.5 },
    { ...centreLongitude(8833, "ogc", "esri"), default: 24 + 5 / 6 },
    epsg(1036),
    epsg(8818),
    epsg(8819),
    epsg(8806),
    epsg(8807),
  ];
  const bonne = [epsg(8801, { name: "standard_parallel_1", proj: "lat_1" }), ...worldMap()];
  return [
    {
      name: "Lambert_Conformal_Conic_1SP",
      code: 9801,
      title: "Lambert Conic Conformal (1SP)",
      proj: "lcc",
      parameters: scaledNaturalOrigin(scale),
    },
    {
      name: "Lambert_Conformal_Conic_2SP",
      code: 9802,
      title: "Lambert Conic Conformal (2SP)",
      proj: "lcc",
      parameters: secant,
    },
    {
      name: "Lambert_Conformal_Conic",
      title: "Lambert Conformal Conic",
      esri: "Lambert_Conformal_Conic",
      proj: "lcc",
      parameters: [...secant, epsg(8805, scale)],
    },
    {
      name: "Lambert_Conformal_Conic_1SP_Variant_B",
      code: 1102,
      title: "Lambert Conic Conformal (1SP variant B)",
      proj: "lcc",
      parameters: [
        epsg(8801, { name: "standard_parallel_1", proj: "lat_1" }),
        epsg(8805, scale),
        epsg(8821),
        epsg(8822),
        ...falseOrigin,
      ],
    },
    {
      name: "Lambert_Conformal_Conic_2SP_Belgium",
      code: 9803,
      title: "Lambert Conic Conformal (2SP Belgium)",
      parameters: secant,
    },
    {
      name: "Lambert_Conformal_Conic_2SP_Michigan",
      code: 1051,
      title: "Lambert Conic Conformal (2SP Michigan)",
      proj: "lcc",
      parameters: [...secant, epsg(1038)],
    },
    {
      name: "Lambert_Conformal_Conic_West_Orientated",
      code: 9826,
      title: "Lambert Conic Conformal (West Orientated)",
      proj: "lcc",
      axes: ["west", "north"],
      parameters: scaledNaturalOrigin(scale),
    },
    {
      name: "Lambert_Conic_Near_Conformal",
      code: 9817,
      title: "Lambert Conic Near-Conformal",
      proj: "lcca",
      parameters: scaledNaturalOrigin(scale),
    },
    {
      name: "Albers_Conic_Equal_Area",
      code: 9822,
      title: "Albers Equal Area",
      esri: "Albers",
      proj: "aea",
      aliases: ["Albers_Equal_Area_Conic"],
      parameters: [centreLatitude(8821, "ogc"), centreLongitude(8822, "ogc"), ...parallels, ...falseOrigin],
    },
    {
      name: "Equidistant_Conic",
      code: 1119,
      esri: "Equidistant_Conic",
      proj: "eqdc",
      parameters: [centreLatitude(8821, "ogc"), centreLongitude(8822, "ogc"), ...parallels, ...falseOrigin],
    },
    {
      name: "Polyconic",
      code: 9818,
      title: "American Polyconic",
      esri: "Polyconic",
      proj: "poly",
      parameters: scaledNaturalOrigin({ optional: true }),
    },
    { name: "Bonne", code: 9827, esri: "Bonne", proj: "bonne", parameters: bonne },
    {
      name: "Bonne_South_Orientated",
      code: 9828,
      title: "Bonne (South Orientated)",
      proj: "bonne",
      axes: ["west", "south"],
      parameters: bonne,
    },
    {
      name: "Krovak",
      code: 9819,
      esri: "Krovak",
      proj: "krovak",
      aliases: ["Krovak Oblique Conic Conformal"],
      axes: ["south", "west"],
      parameters: obliqueCone,
    },
    {
      name: "Krovak_North_Orientated",
      code: 1041,
      title: "Krovak (North Orientated)",
      proj: "krovak",
      parameters: obliqueCone,
    },
    { name: "Krovak_Modified", code: 1042, proj: "mod_krovak", axes: ["south", "west"], parameters: obliqueCone },
    {
      name: "Krovak_Modified_North_Orientated",
      code: 1043,
      title: "Krovak Modified (North Orientated)",
      proj: "mod_krovak",
      parameters: obliqueCone,
    },
  ];
}
