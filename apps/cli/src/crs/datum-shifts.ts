import { type CRSTransform, equalsIgnoreMetadata, registerGrid } from "@geo/referencing";
import { readWhole } from "../files/read-whole.js";
import type { DatumFlags } from "../flags/datum.js";
import { note, warn } from "../terminal/messages.js";

/** What the libraries take as `reprojection`. */
export interface Reprojection extends Omit<DatumFlags, "shiftGrid"> {
  onTransform(transform: CRSTransform): void;
}

/** Loads the shift grids, and gives options that report each datum operation once. */
export function prepareShifts({ lenient, operation, areaOfInterest, shiftGrid = [] }: DatumFlags): Reprojection {
  for (const path of shiftGrid) registerGrid(path, readWhole(path));
  const told = new Set<string>();
  const once = (say: (message: string) => void, message: string): void => {
    if (!told.has(message)) say(message);
    told.add(message);
  };
  const onTransform = ({ sourceCRS, targetCRS, operations, accuracy, missingGrids }: CRSTransform): void => {
    const [from, to] = [sourceCRS.datum?.name, targetCRS.datum?.name];
    const used = operations.map(({ id, name }) => (id === undefined ? name : `${name} (${id})`));
    const list = used.length > 3 ? `${used.length} operations, each in its own region` : used.join(" and ");
    if (used.length > 0) once(note, `Datum shift: ${list}, ${describeAccuracy(accuracy)}`);
    else if (accuracy === undefined)
      once(warn, `No datum shift from ${from} to ${to} was applied; the accuracy is unknown`);
    else if (!equalsIgnoreMetadata(sourceCRS, targetCRS)) once(note, `Datum shift: none is needed within ${to}`);
    // A grid is worth a line only if it would halve the error.
    const better = missingGrids.find((grid) => (grid.accuracy ?? Infinity) <= (accuracy ?? Infinity) / 2);
    if (better === undefined) return;
    const { files } = better;
    const remedy = files.some((file) => file.endsWith(".tif"))
      ? `${files.join(" and ")}, converted from GeoTIFF for --shift-grid,`
      : `--shift-grid ${files.join(" --shift-grid ")}`;
    once(note, `With ${remedy} it would be ${describeAccuracy(better.accuracy)}`);
  };
  return { lenient, operation, areaOfInterest, onTransform };
}

function describeAccuracy(metres: number | undefined): string {
  return metres === undefined ? "of unknown accuracy" : `accurate to ${Number(metres.toPrecision(3))} m`;
}
