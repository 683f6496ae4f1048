import { extractBBox, type Filter, SimpleFeatureTypeBuilder } from "@geo/feature";
import { turnOf } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { allOf, anyOf, identifier, join, type Sql, sql, TRUE } from "../sql.js";
import type { GeometryField, Table } from "../table/table.js";

/** An index holds its boxes as 32-bit floats. */
const FAR = 3e38;
/** More than a degree of any great circle, on the sphere that PostGIS measures on. */
const METRES_PER_DEGREE = 112_000;

/**
 * True at least where a shape meets a box, by way of its index. The exact test is left to us, since PostGIS reads the
 * antimeridian, the edges of a geography and invalid shapes in other ways.
 */
export function mayMeet(field: GeometryField, box: BBox, { database }: Table): Sql {
  const postgis = database.postgis.bind(database);
  const column = identifier(field.name);
  const isGeography = field.type === "geography";
  const shape = isGeography ? sql`${column}::${postgis("geometry")}` : column;
  const srid = field.geometry.srid ?? field.expectedSRID ?? 0;
  function overlaps(edges: BBox): Sql {
    const numbers = edges.map((edge) => sql`${Math.min(Math.max(edge, -FAR), FAR)}`);
    return sql`${shape} OPERATOR(${postgis("&&")}) ${postgis("st_makeenvelope")}(${join(numbers)}, ${srid})`;
  }
  const [west, south, east, north] = box;
  if (field.geometry.binding === "Point") {
    // No point of the box is further from its middle than half its width and half its height together.
    const degrees = (east - west + north - south) / 2;
    const [x, y] = [(west + east) / 2, (south + north) / 2];
    if (!isGeography || srid === 0 || !(degrees < 45 && Math.abs(x) <= 180 && Math.abs(y) <= 90)) return overlaps(box);
    const middle = sql`${postgis("st_setsrid")}(${postgis("st_makepoint")}(${x}, ${y}), ${srid})::${postgis("geography")}`;
    const near = sql`${postgis("st_dwithin")}(${column}, ${middle}, ${1 + degrees * METRES_PER_DEGREE}::float8, false)`;
    return allOf([near, overlaps(box)]);
  }
  // A shape that jumps the antimeridian or rings a pole lies outside its box. That box is over half a turn wide, so
  // the index finds it on one of three meridians. Whatever the CRS, a query may yet assume one in degrees.
  const turn = turnOf(field.crs) ?? 360;
  // As in `mayReach`, a search for longitudes beyond the map is not for those.
  if (west > turn / 2 || east < -turn / 2) return overlaps(box);
  const meridians = [-turn / 2, 0, turn / 2].map((x) => overlaps([x, -turn, x, turn]));
  const isWide = sql`${postgis("st_xmax")}(${shape}) - ${postgis("st_xmin")}(${shape}) > ${turn / 2}`;
  return anyOf([overlaps(box), allOf([anyOf(meridians), isWide])]);
}

/** True at least where a spatial condition is. */
export function mayHold(condition: Filter, table: Table): Sql {
  for (const field of table.fields) {
    if (!field.geometry) continue;
    const schema = new SimpleFeatureTypeBuilder().init(table.schema).setDefaultGeometry(field.name).buildFeatureType();
    const box = extractBBox(condition, schema, () => true);
    if (box) return mayMeet(field, box, table);
  }
  return TRUE;
}
