import { type CoordinateReferenceSystem, equalsIgnoreMetadata, GeoError, identify, parseCRS } from "@geo/referencing";
import type { Row, Session } from "../connection/session.js";
import { PostGISError } from "../postgis-error.js";
import { sql } from "../sql.js";

/** The SRIDs for systems of our own: above those that PostGIS comes with, and below those that it reserves. */
const FIRST_OWN = 910_000;
const LAST_OWN = 998_999;
const DEFINITIONS = sql`upper(auth_name) || ':' || auth_srid, srtext, proj4text`;

/** The CRS of an SRID, with x first as PostGIS has it. Undefined for 0, and if spatial_ref_sys has no use for it. */
export async function findCRS(session: Session, srid: number): Promise<CoordinateReferenceSystem | undefined> {
  if (srid === 0) return undefined;
  const [row] = await session.rows(
    sql`SELECT ${DEFINITIONS} FROM ${session.server.postgis("spatial_ref_sys")} WHERE srid = ${srid}`,
  );
  return row && parseFirst(row);
}

/** The SRID of a CRS whose x is first. One that the database lacks is added to spatial_ref_sys. */
export async function findSRID(session: Session, crs: CoordinateReferenceSystem): Promise<number> {
  const table = session.server.postgis("spatial_ref_sys");
  const id = equalsIgnoreMetadata(crs, "EPSG:4326") ? "EPSG:4326" : identify(crs);
  const [, authority = null, code = null] = /^(\w+):(\d{1,9})$/.exec(id ?? "") ?? [];
  const isNamed = sql`upper(auth_name) = ${authority} AND auth_srid = ${code}`;
  async function search(): Promise<number | undefined> {
    const [named] = await session.rows(
      sql`SELECT srid FROM ${table} WHERE ${isNamed} ORDER BY srid <> auth_srid, srid`,
    );
    if (named) return Number(named[0]);
    const custom = await session.rows(sql`
      SELECT srid, ${DEFINITIONS} FROM ${table}
      WHERE (upper(auth_name) IN ('EPSG', 'ESRI') AND srid = auth_srid) IS NOT TRUE ORDER BY srid`);
    const same = custom.find(([, ...texts]) => {
      const other = parseFirst(texts);
      return other !== undefined && equalsIgnoreMetadata(other, crs);
    });
    return same && Number(same[0]);
  }
  const known = await search();
  if (known !== undefined) return known;

  const [[mayAdd]] = await session.rows(sql`SELECT has_table_privilege(${table.toQuery().text}, 'INSERT')`);
  if (mayAdd !== "t") {
    const problem = `the database does not know ${crs.name}, and this user may not add it to spatial_ref_sys`;
    const message = `${session.place}: ${problem}; choose another CRS with the "reprojectTo" option`;
    throw new PostGISError("ACCESS_DENIED", message, { option: "reprojectTo" });
  }
  // Two writers must not choose the same number, and the other may be adding this very system.
  await session.run(sql`SELECT pg_advisory_xact_lock(hashtext('spatial_ref_sys'))`);
  const added = await search();
  if (added !== undefined) return added;
  const [[srid]] = await session.rows(sql`
    INSERT INTO ${table} (srid, auth_name, auth_srid, srtext)
    SELECT coalesce(
        (SELECT ${code}::int WHERE ${code}::int < ${FIRST_OWN} AND NOT EXISTS (SELECT FROM ${table} WHERE srid = ${code})),
        (SELECT min(n) FROM generate_series(${FIRST_OWN}::int, ${LAST_OWN}) n WHERE n NOT IN (SELECT srid FROM ${table}))),
      ${authority}, ${code}, ${definitionOf(crs)}
    RETURNING srid`);
  return Number(srid);
}

/** A code counts only if it is a registry's: people make up the others. */
function parseFirst([code, ...texts]: Row): CoordinateReferenceSystem | undefined {
  for (const text of [/^(EPSG|ESRI|IGNF|OGC):/.test(code ?? "") ? code : null, ...texts]) {
    try {
      if (text?.trim()) return parseCRS(text.trim(), { axisOrder: "xy" });
    } catch (error) {
      if (!(error instanceof GeoError)) throw error;
    }
  }
  return undefined;
}

/** WKT1 where that says all, since every client reads it and the column holds only 2,048 characters. */
function definitionOf(crs: CoordinateReferenceSystem): string {
  try {
    const text = crs.toWKT({ flavor: "ogc" });
    if (equalsIgnoreMetadata(parseCRS(text, { axisOrder: "xy" }), crs)) return text;
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
  }
  return crs.toWKT();
}
