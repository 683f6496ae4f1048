import type { Tables } from "../../src/database/schema.js";
import type { Catalogue, Output } from "./catalogue.js";
import { groupBy, need, type Source, type SourceRow } from "./source.js";

type Operation = Tables["operations"];
type More = NonNullable<Operation[10]>;

const [METRE, ARC_SECOND, PPM, YEAR] = ["9001", "9104", "9202", "1029"];
const DEGREE_MINUTE_SECOND_HEMISPHERE = "9108";
const [METRES_A_YEAR, ARC_SECONDS_A_YEAR, PPM_A_YEAR] = ["1042", "1043", "1041"];

/** The columns of a Helmert transformation: the prefix of their unit, our unit, and their EPSG parameter codes. */
const HELMERT_COLUMNS: [string, string, Record<string, number>][] = [
  ["translation", METRE, { tx: 8605, ty: 8606, tz: 8607 }],
  ["rotation", ARC_SECOND, { rx: 8608, ry: 8609, rz: 8610 }],
  ["scale_difference", PPM, { scale_difference: 8611 }],
  ["rate_translation", METRES_A_YEAR, { rate_tx: 1040, rate_ty: 1041, rate_tz: 1042 }],
  ["rate_rotation", ARC_SECONDS_A_YEAR, { rate_rx: 1043, rate_ry: 1044, rate_rz: 1045 }],
  ["rate_scale_difference", PPM_A_YEAR, { rate_scale_difference: 1046 }],
  ["pivot", METRE, { px: 8617, py: 8618, pz: 8667 }],
];

/** Fills the table of operations with those that lead from one geodetic or vertical CRS to another. */
export function collectOperations(source: Source, catalogue: Catalogue, output: Output): void {
  const alternatives = groupBy(source.all("grid_alternatives"), (row) => row.text("original_grid_name"));
  const steps = groupBy(source.all("concatenated_operation_step"), (row) => row.key("operation"));
  const supersessions = groupBy(
    source.all("supersession").filter((row) => row.text("same_source_target_crs") === "1"),
    (row) => `${row.text("superseded_table_name")} ${row.key("superseded")}`,
  );

  function datumOf(crs: string): string | undefined {
    const row = output.systems.get(crs);
    return row && "GXV".includes(row[1]) ? row[5] : undefined;
  }

  function add(table: string, row: SourceRow, parameters: Operation[9], more: More = {}): void {
    const ends = [row.key("source_crs"), row.key("target_crs")] as const;
    const [from, to] = ends.map(datumOf);
    const method = Number(row.key("method"));
    // A method without an EPSG code is a pipeline that only PROJ can run.
    if (!from || !to || Number.isNaN(method)) return;
    if (method) output.operationMethods.set(String(method), [row.text("method_name")]);
    const replacements = supersessions.get(`${table} ${row.key()}`);
    if (replacements) more.supersededBy = replacements.map((entry) => entry.key("replacement"));
    const accuracy = row.has("accuracy") ? row.number("accuracy") : null;
    const area = catalogue.area(table, row);
    const operation: Operation = [
      row.text("name"),
      method,
      ...ends,
      from,
      to,
      accuracy,
      area,
      row.deprecated,
      parameters,
    ];
    if (Object.keys(more).length > 0) operation[10] = more;
    output.operations.set(row.key(), operation);
  }

  function gridsOf(row: SourceRow): More {
    const names = [row.text("grid_name"), row.text("grid2_name")].filter(Boolean);
    const grids = names.map((name) => {
      // A file that shifts the other way is not another name for this one.
      const other = alternatives.get(name)?.find((entry) => entry.number("inverse_direction") === 0);
      return [...new Set([name, other?.text("proj_grid_name") ?? "", other?.text("old_proj_grid_name") ?? ""])];
    });
    return names.length > 0 ? { grids: grids.map((grid) => grid.filter(Boolean)) } : {};
  }

  /** Steps without a stated direction run the way that joins them up. Undefined if a step is not one that we keep. */
  function stepsOf(row: SourceRow): More["steps"] {
    const inOrder = need(steps, row.key()).toSorted((a, b) => a.number("step_number") - b.number("step_number"));
    const result: More["steps"] = [];
    let reached = datumOf(row.key("source_crs"));
    for (const step of inOrder) {
      const operation = output.operations.get(step.key("step"));
      if (!operation) return undefined;
      const [from, to] = [operation[4], operation[5]];
      const inverse = step.has("step_direction") ? step.text("step_direction") === "reverse" : from !== reached;
      if ((inverse ? to : from) !== reached) return undefined;
      result.push([step.key("step"), inverse ? 1 : 0]);
      reached = inverse ? from : to;
    }
    return reached === datumOf(row.key("target_crs")) ? result : undefined;
  }

  for (const row of source.kept("helmert_transformation")) {
    add("helmert_transformation", row, helmertParameters(row, catalogue));
  }
  const angular = new Set(
    source.all("unit_of_measure").flatMap((row) => (row.text("type") === "angle" ? row.key() : [])),
  );
  for (const table of ["grid_transformation", "other_transformation"]) {
    for (const row of source.kept(table)) {
      // EPSG withdrew its one operation in this unit, because the values were really arc-seconds.
      if (row.key("param1_uom") === DEGREE_MINUTE_SECOND_HEMISPHERE) continue;
      add(table, row, listedParameters(row, catalogue, angular), gridsOf(row));
    }
  }
  for (const row of source.kept("concatenated_operation")) {
    const parts = stepsOf(row);
    if (parts) add("concatenated_operation", row, {}, { steps: parts });
  }
}

function helmertParameters(row: SourceRow, catalogue: Catalogue): Operation[9] {
  const parameters: Operation[9] = {};
  for (const [prefix, unit, codes] of HELMERT_COLUMNS) {
    for (const [column, code] of Object.entries(codes)) {
      if (row.has(column)) parameters[code] = catalogue.convert(row.number(column), row.key(`${prefix}_uom`), unit);
    }
  }
  // The epoch is the reference for the rates (1047), or else the only one at which the values hold (1049).
  if (row.has("epoch")) parameters[row.has("rate_tx") ? 1047 : 1049] = row.number("epoch");
  return parameters;
}

function listedParameters(row: SourceRow, catalogue: Catalogue, angular: ReadonlySet<string>): Operation[9] {
  const parameters: Operation[9] = {};
  for (let n = 1; row.has(`param${n}_value`); n++) {
    const [code, value, unit] = [row.number(`param${n}_code`), row.number(`param${n}_value`), row.key(`param${n}_uom`)];
    const target = angular.has(unit) ? ARC_SECOND : code === 8611 ? PPM : undefined;
    parameters[code] = unit === "" || unit === YEAR ? value : catalogue.convert(value, unit, target);
  }
  return parameters;
}
