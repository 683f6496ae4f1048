import type { CellSystemName } from "@geo/grid";
import { suggestName } from "@geo/referencing/internal";
import { type Command, InvalidArgumentError } from "commander";

export const SYSTEMS: readonly CellSystemName[] = ["inspire", "bng", "quadkey", "h3"];

/** A field that holds the codes of a system's cells. */
export interface CellField {
  readonly system: CellSystemName;
  readonly field: string;
}

/** `table` is what the command calls the input that has the codes. */
export function addCellsFlag(command: Command, table: string): Command {
  const help = `make polygons of the codes in a field of ${table}; the system is ${SYSTEMS.join(", ")}`;
  return command.option("--from-cells <system:field>", help, cellField);
}

function cellField(text: string): CellField {
  const [, name, field] = /^([^:]*):(.+)$/s.exec(text) ?? [];
  const system = SYSTEMS.find((each) => each === name?.toLowerCase());
  if (system) return { system, field };
  const rule = `It must be one of ${SYSTEMS.join(", ")}, then a colon and a field, like h3:cell`;
  throw new InvalidArgumentError(rule + (suggestName(name, SYSTEMS) || "."));
}
