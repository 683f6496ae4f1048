import { createFeature, createType } from "../src/index.js";

export const ROADS = createType("roads", "geom:LineString:srid=32615,name:String,lanes:Integer");

export const roads = () =>
  [
    "r3=LINESTRING (0 0, 1 1)|Main St|2",
    "r1=LINESTRING (5 5, 6 7)|High St|4",
    "r2=LINESTRING (8 0, 9 1)|Mill Lane|<null>",
  ].map((line) => createFeature(ROADS, line));

export const ids = (features) => Array.from(features, ({ id }) => id).join(" ");
