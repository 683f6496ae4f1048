import type { Catalogue, Output } from "./catalogue.js";
import { groupBy, need, type Source } from "./source.js";

/** Fills the tables of ellipsoids, prime meridians, datums and ensembles. */
export function collectDatums(source: Source, catalogue: Catalogue, output: Output): void {
  collectEllipsoids(source, catalogue, output);
  for (const row of source.kept("prime_meridian")) {
    output.meridians.set(row.key(), [row.text("name"), catalogue.convert(row.number("longitude"), row.key("uom"))]);
  }

  const members = groupBy(
    [...source.all("geodetic_datum_ensemble_member"), ...source.all("vertical_datum_ensemble_member")],
    (row) => row.key("ensemble"),
  );
  for (const table of ["geodetic_datum", "vertical_datum", "engineering_datum"]) {
    for (const row of source.kept(table)) {
      const key = row.key();
      if (output.datums.has(key)) throw new Error(`Two datums have the key ${key}`);
      output.datums.set(key, [row.text("name"), row.key("ellipsoid"), row.key("prime_meridian"), row.deprecated]);
      const aliases = catalogue.aliases(table, row);
      if (aliases.some(Boolean)) output.datumAliases.set(key, aliases);
      if (!row.has("ensemble_accuracy")) continue;
      const inOrder = need(members, key).toSorted((a, b) => a.number("sequence") - b.number("sequence"));
      output.ensembles.set(key, [row.number("ensemble_accuracy"), inOrder.map((member) => member.key("member"))]);
    }
  }
}

function collectEllipsoids(source: Source, catalogue: Catalogue, output: Output): void {
  const bodies = new Map(source.all("celestial_body").map((row) => [row.key(), row.text("name")]));
  for (const row of source.kept("ellipsoid")) {
    const metres = (column: string): number => catalogue.convert(row.number(column), row.key("uom"));
    // Only the two defining numbers are kept; the third is 0.
    output.ellipsoids.set(row.key(), [
      row.text("name"),
      metres("semi_major_axis"),
      row.has("semi_minor_axis") ? metres("semi_minor_axis") : 0,
      row.has("inv_flattening") ? row.number("inv_flattening") : 0,
      need(bodies, row.key("celestial_body")),
      catalogue.aliases("ellipsoid", row)[0],
    ]);
  }
}
