import { sameCRS, sameFigure } from "../../src/crs/equality.js";
import { idOf } from "../../src/database/schema.js";
import { allRows } from "../../src/database/tables.js";
import {
  type CoordinateReferenceSystem,
  CRSError,
  decode,
  equalsIgnoreMetadata,
  getHorizontalCRS,
  parseCRS,
} from "../../src/index.js";
import { type Check, type Tally, tally } from "./check.js";

type CRS = CoordinateReferenceSystem;

/** Whatever is written for a current CRS of the database reads back as the same CRS. */
export const roundTripsCheck: Check = {
  name: "round-trips",
  run: () => [
    roundTrips("WKT2", (crs) => crs.toWKT()),
    roundTrips("OGC WKT1", (crs) => crs.toWKT({ flavor: "ogc" })),
    roundTrips("ESRI WKT1", (crs) => crs.toWKT({ flavor: "esri" })),
    roundTrips("PROJ strings", (crs) => crs.toProjString(), sameMap),
  ],
};

function roundTrips(
  format: string,
  write: (crs: CRS) => string,
  isSame: (a: CRS, b: CRS) => boolean = equalsIgnoreMetadata,
): Tally {
  const current = allRows("systems").filter(([, [, , , deprecated]]) => !deprecated);
  const cases = current.flatMap(([key]) => {
    const crs = decode(idOf(key));
    try {
      return [[idOf(key), { crs, text: write(crs) }] as const];
    } catch (error) {
      if (error instanceof CRSError && error.code === "NOT_EXPRESSIBLE") return [];
      throw error;
    }
  });
  const title = `${format} read back (${current.length - cases.length} CRSs are refused as not expressible)`;
  return tally(title, cases, ({ crs, text }) => (isSame(crs, parseCRS(text)) ? undefined : text));
}

/** A PROJ string names few datums and no vertical one. */
function sameMap(crs: CRS, read: CRS): boolean {
  return sameCRS(getHorizontalCRS(crs) ?? crs, getHorizontalCRS(read) ?? read, { sameDatum: sameFigure });
}
