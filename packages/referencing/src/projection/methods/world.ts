import type { ProjectionMethod } from "../method.js";
import { epsg, scaledNaturalOrigin, worldMap } from "./parameters.js";

/** Projections of the whole world. */
export function worldMethods(): ProjectionMethod[] {
  const centre = { ogc: "longitude_of_center" };
  return [
    {
      name: "Equal_Earth",
      code: 1078,
      esri: "Equal_Earth",
      proj: "eqearth",
      aliases: ["EqualArea"],
      parameters: worldMap(),
    },
    {
      name: "Sinusoidal",
      esri: "Sinusoidal",
      proj: "sinu",
      aliases: ["Sanson-Flamsteed"],
      parameters: worldMap(centre),
    },
    { name: "Mollweide", esri: "Mollweide", proj: "moll", sphere: "major", parameters: worldMap() },
    { name: "Wagner_IV", esri: "Wagner_IV", proj: "wag4", sphere: "major", parameters: worldMap() },
    { name: "Wagner_V", esri: "Wagner_V", proj: "wag5", sphere: "major", parameters: worldMap() },
    { name: "Eckert_IV", esri: "Eckert_IV", proj: "eck4", sphere: "major", parameters: worldMap() },
    { name: "Robinson", esri: "Robinson", proj: "robin", sphere: "major", parameters: worldMap(centre) },
    {
      name: "Goode_Homolosine",
      title: "Interrupted Goode Homolosine",
      esri: "Goode_Homolosine",
      proj: "igh",
      aliases: ["Homolosine"],
      ogc: "Interrupted_Goode_Homolosine",
      sphere: "major",
      parameters: worldMap(),
    },
    {
      name: "Goode_Homolosine_Ocean",
      title: "Interrupted Goode Homolosine Ocean",
      proj: "igh_o",
      sphere: "major",
      parameters: worldMap(),
    },
    {
      name: "Goode_Homolosine_Uninterrupted",
      title: "Goode Homolosine",
      proj: "goode",
      sphere: "major",
      parameters: worldMap(),
    },
    {
      name: "Winkel_Tripel",
      esri: "Winkel_Tripel",
      proj: "wintri",
      sphere: "major",
      parameters: [epsg(8823, { default: (Math.acos(2 / Math.PI) * 180) / Math.PI }), ...worldMap()],
    },
    { name: "Aitoff", esri: "Aitoff", proj: "aitoff", sphere: "major", parameters: worldMap() },
    {
      name: "Van_der_Grinten_I",
      esri: "Van_der_Grinten_I",
      proj: "vandg",
      aliases: ["World_Van_der_Grinten_I"],
      sphere: "major",
      parameters: worldMap(),
    },
    { name: "VanDerGrinten", title: "Van Der Grinten", proj: "vandg +R_A", sphere: "authalic", parameters: worldMap() },
    { name: "Rotated_Pole", parameters: scaledNaturalOrigin({ optional: true }) },
    {
      name: "General_Oblique",
      parameters: [
        ...scaledNaturalOrigin({ optional: true }),
        { name: "axis_rotation", kind: "angle", default: 0, optional: true },
      ],
    },
  ];
}
