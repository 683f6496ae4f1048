import type { Unit } from "../../src/crs/model.js";
import type { Tables } from "../../src/database/schema.js";
import type { Catalogue, Output } from "./catalogue.js";
import { groupBy, type Source, type SourceRow } from "./source.js";

/** The registry has several degrees, which differ only in how a person would write a value. */
const DEGREES = new Set(["9107", "9108", "9110", "9111", "9115", "9116", "9117", "9118", "9119", "9120", "9122"]);

/** Fills the tables of units and of coordinate systems. */
export function collectAxes(source: Source, catalogue: Catalogue, output: Output): void {
  for (const row of source.kept("unit_of_measure")) {
    const isRateOrBin = /\bbin\b|per (year|second)/i.test(row.text("name"));
    if (isRateOrBin || row.text("type") === "time" || !row.has("conv_factor") || DEGREES.has(row.key())) continue;
    if (row.text("auth_name") === "PROJ") continue;
    const [esriName] = catalogue.aliases("unit_of_measure", row);
    output.units.set(row.key(), [
      row.text("name"),
      row.text("type") as Unit["kind"],
      row.number("conv_factor"),
      esriName,
    ]);
  }

  for (const [key, rows] of groupBy(source.kept("axis"), (row) => row.key("coordinate_system"))) {
    if (!rows.every((row) => row.has("uom_code"))) continue;
    const position = (row: SourceRow): number => row.number("coordinate_system_order");
    output.axes.set(key, rows.toSorted((a, b) => position(a) - position(b)).map(toAxis));
  }
}

function toAxis(row: SourceRow): Tables["axes"][number] {
  const [name, abbreviation] = [row.text("name"), row.text("abbrev")];
  const unit = DEGREES.has(row.key("uom")) ? "9102" : row.key("uom");
  const polar = /^(North|South) along ([\d.]+)°([EW])$/.exec(row.text("orientation"));
  if (polar) return [name, abbreviation, polar[1].toLowerCase(), unit, Number(polar[2]) * (polar[3] === "W" ? -1 : 1)];
  const direction = row.text("orientation").replace(/[ -]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const isDescription = /receiver|axis|operation/i.test(direction);
  return [name, abbreviation, isDescription ? "unspecified" : direction, unit];
}
