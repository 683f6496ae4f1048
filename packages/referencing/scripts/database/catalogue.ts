import type { TableName, Tables } from "../../src/database/schema.js";
import { groupBy, need, type Source, type SourceRow } from "./source.js";

export type Output = { [Name in TableName]: Map<string, Tables[Name]> };

const SEXAGESIMAL_DMS = "9110";
const METRE = "9001";
const DEGREE = "9102";
const UNITY = "9201";

/** What proj.db records about its objects in tables of their own: units, aliases and areas of use. */
export class Catalogue {
  readonly #units: Map<string, SourceRow[]>;
  readonly #aliases: Map<string, SourceRow[]>;
  readonly #usages: Map<string, SourceRow[]>;
  readonly #extents: Map<string, SourceRow[]>;
  readonly #areas: Output["areas"];

  constructor(source: Source, areas: Output["areas"]) {
    this.#units = groupBy(source.all("unit_of_measure"), (row) => row.key());
    this.#aliases = groupBy(source.all("alias_name"), (row) => `${row.text("table_name")} ${row.key()}`);
    this.#usages = groupBy(source.all("usage"), (row) => `${row.text("object_table_name")} ${row.key("object")}`);
    this.#extents = groupBy(source.all("extent"), (row) => row.key());
    this.#areas = areas;
  }

  /** Converts a value to another unit: by default to metres, degrees or unity. */
  convert(value: number, from: string, to?: string): number {
    if (from === SEXAGESIMAL_DMS) return this.convert(fromSexagesimal(value), DEGREE, to);
    const [unit] = need(this.#units, from);
    const [target] = need(this.#units, to ?? { length: METRE, angle: DEGREE }[unit.text("type")] ?? UNITY);
    // Trimming the ratio to 14 digits makes it exact between decimal multiples, such as grads and degrees.
    const ratio = unit.number("conv_factor") / target.number("conv_factor");
    const tidy = Number(ratio.toPrecision(14));
    if (tidy === 1) return value;
    return String(tidy).length < 12 ? Number((value * tidy).toPrecision(15)) : value * ratio;
  }

  /** An object's ESRI name, or "", and then its other names. */
  aliases(table: string, row: SourceRow): Tables["systemAliases"] {
    const rows = this.#aliases.get(`${table} ${row.key()}`) ?? [];
    const esri = rows.find((alias) => alias.text("source") === "ESRI")?.text("alt_name") ?? "";
    const others = new Set(rows.map((alias) => alias.text("alt_name")));
    return [esri, ...[...others].filter((name) => name !== esri && name !== row.text("name"))];
  }

  /** The key of an object's first area of use, which is added to the output. */
  area(table: string, row: SourceRow): string {
    const key = this.#usages.get(`${table} ${row.key()}`)?.[0].key("extent") ?? "";
    const extent = this.#extents.get(key)?.[0];
    if (!extent?.has("west_lon") || extent.text("name") === "Not specified") return "";
    const [west, south, east, north] = ["west_lon", "south_lat", "east_lon", "north_lat"].map((c) => extent.number(c));
    this.#areas.set(key, [extent.text("name"), west, south, east, north]);
    return key;
  }
}

/** EPSG packs degrees, minutes and seconds into one number as DD.MMSSsss. */
function fromSexagesimal(value: number): number {
  const [degrees, digits] = Math.abs(value).toFixed(12).split(".");
  const seconds = Number(`${digits.slice(2, 4)}.${digits.slice(4)}`);
  return (Math.sign(value) * (Number(degrees) * 3600 + Number(digits.slice(0, 2)) * 60 + seconds)) / 3600;
}
