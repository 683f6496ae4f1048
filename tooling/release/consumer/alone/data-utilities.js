import { createFeature, createType, source } from "@geo/data-utilities";

const type = createType("roads", "geom:LineString:srid=32615,lanes:Integer");

export default source([1, 2, 3].map((lanes) => createFeature(type, `LINESTRING (0 0, 1 1)|${lanes}`))).getCount(
  "lanes > 1",
);
