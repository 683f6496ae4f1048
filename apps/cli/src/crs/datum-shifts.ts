import { type CRSTransform, type MissingGrid, registerGridFile, registerGridFolder } from "@geo/referencing";
import { describeDatumShift } from "@geo/referencing/internal";
import type { DatumFlags } from "../flags/datum.js";
import { note, warn } from "../terminal/messages.js";

/** What the libraries take as `reprojection`. */
export interface Reprojection extends Omit<DatumFlags, "shiftGrid" | "shiftGrids"> {
  onTransform(transform: CRSTransform): void;
}

/** Loads the shift grids, and gives options that report each datum operation once. */
export function prepareShifts(flags: DatumFlags): Reprojection {
  const { lenient, operation, areaOfInterest, shiftGrid = [], shiftGrids = [] } = flags;
  for (const path of shiftGrid) registerGridFile(path);
  for (const path of shiftGrids) if (registerGridFolder(path).length === 0) warn(`${path} holds no shift grids`);
  const told = new Set<string>();
  const once = (say: (message: string) => void, message: string): void => {
    if (!told.has(message)) say(message);
    told.add(message);
  };
  const onTransform = (transform: CRSTransform): void => {
    const { notes, warnings } = describeDatumShift(transform, { nameGrid });
    for (const warning of warnings) once(warn, warning);
    for (const each of notes) once(note, each);
  };
  return { lenient, operation, areaOfInterest, onTransform };
}

function nameGrid(files: readonly string[], { projName, foundIn }: MissingGrid): string {
  if (foundIn) return `${projName}, which PROJ_DATA already holds (--shift-grids ${foundIn}),`;
  const flags = `--shift-grid ${files.join(" --shift-grid ")}`;
  return projName && projName !== files[0] ? `${flags}, or PROJ's ${projName},` : flags;
}
