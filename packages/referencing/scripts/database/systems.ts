import type { Tables } from "../../src/database/schema.js";
import { children } from "../../src/wkt/node.js";
import { parseWKTTree } from "../../src/wkt/parse-tree.js";
import { numberAt, requireChild, textAt } from "../../src/wkt/values.js";
import type { Catalogue, Output } from "./catalogue.js";
import { need, type Source, type SourceRow } from "./source.js";

/** Fills the tables of CRSs, with their aliases and their conversions. */
export function collectSystems(source: Source, catalogue: Catalogue, output: Output): void {
  const conversions = new Map(source.kept("conversion").map((row) => [row.key(), row]));

  function add(table: string, row: SourceRow, kind: Tables["systems"][1], ...parts: string[]): void {
    if (output.systems.has(row.key())) throw new Error(`Two CRSs have the key ${row.key()}`);
    output.systems.set(row.key(), [row.text("name"), kind, catalogue.area(table, row), row.deprecated, ...parts]);
    const aliases = catalogue.aliases(table, row);
    if (aliases.some(Boolean)) output.systemAliases.set(row.key(), aliases);
  }

  for (const [table, kind] of [
    ["geodetic_crs", "G"],
    ["vertical_crs", "V"],
    ["engineering_crs", "E"],
  ] as const) {
    for (const row of source.kept(table)) {
      // A seismic bin grid counts rows and columns, which have no unit.
      if (!output.axes.has(row.key("coordinate_system"))) continue;
      add(table, row, row.text("type") === "geocentric" ? "X" : kind, row.key("coordinate_system"), row.key("datum"));
    }
  }
  for (const row of source.kept("projected_crs")) {
    const [axes, conversion] = row.has("text_definition")
      ? addTextDefinition(row, output)
      : [row.key("coordinate_system"), addConversion(need(conversions, row.key("conversion")), catalogue, output)];
    add("projected_crs", row, "P", axes, row.key("geodetic_crs"), conversion);
  }
  for (const row of source.kept("compound_crs")) {
    add("compound_crs", row, "C", row.key("horiz_crs"), row.key("vertical_crs"));
  }
}

function addConversion(row: SourceRow, catalogue: Catalogue, output: Output): string {
  const columns = [1, 2, 3, 4, 5, 6, 7].map((n) => `param${n}`).filter((column) => row.has(`${column}_value`));
  const method = addMethod(output, [
    row.text("method_name"),
    Number(row.key("method")) || 0,
    columns.map((column) => [row.text(`${column}_name`), row.number(`${column}_code`)]),
  ]);
  const values = columns.map((column) => catalogue.convert(row.number(`${column}_value`), row.key(`${column}_uom`)));
  output.conversions.set(row.key(), [row.text("name"), method, ...values]);
  return row.key();
}

/** Where EPSG has no such method, proj.db holds the ESRI WKT. Returns the keys of the axes and of the conversion. */
function addTextDefinition(row: SourceRow, output: Output): [string, string] {
  const root = parseWKTTree(row.text("text_definition"));
  const metres = numberAt(requireChild(root, "UNIT"), 1);
  const degrees = (numberAt(requireChild(requireChild(root, "GEOGCS"), "UNIT"), 1) * 180) / Math.PI;
  if (Math.abs(degrees - 1) > 1e-12) throw new Error(`${row.key()} has angles that are not in degrees`);

  const parameters = children(root, "PARAMETER");
  const names = parameters.map((parameter) => textAt(parameter, 0));
  const values = parameters.map(
    (parameter, i) => numberAt(parameter, 1) * (/^(False_|Height)/.test(names[i]) ? metres : 1),
  );
  const methodName = textAt(requireChild(root, "PROJECTION"), 0);
  const method = addMethod(output, [methodName, 0, names.map((name) => [name, 0])]);
  const key = `WKT:${row.text("code")}`;
  output.conversions.set(key, [row.text("name"), method, ...values]);

  const matches = (axes: Tables["axes"]): boolean =>
    axes.map(([name, , direction]) => `${name} ${direction}`).join() === "Easting east,Northing north" &&
    Math.abs(need(output.units, axes[0][3])[2] / metres - 1) < 1e-12;
  const axes = [...output.axes].find(([, candidate]) => matches(candidate));
  if (!axes) throw new Error(`No coordinate system suits ${row.key()}`);
  return [axes[0], key];
}

/** A method that comes with another list of parameters gets another row, whose key ends in one more "+". */
function addMethod(output: Output, method: Tables["methods"]): string {
  let key = String(method[1] || method[0]);
  while (output.methods.has(key) && JSON.stringify(output.methods.get(key)) !== JSON.stringify(method)) key += "+";
  output.methods.set(key, method);
  return key;
}
