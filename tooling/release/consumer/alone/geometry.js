import { fromJts, intersection, parseWKT, toJts } from "@geo/geometry";

const [a, b] = ["POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", "POLYGON ((1 1, 9 1, 9 9, 1 9, 1 1))"].map((wkt) =>
  parseWKT(wkt),
);

export default [intersection(a, b).getArea(), fromJts(toJts(a)).getArea()];
