import { SAME_ANGLE } from "../crs/meridians.js";
import { datumByKey } from "../database/datums.js";
import type { DatumOperation } from "../database/operation.js";
import { keyOf } from "../database/schema.js";
import { findGridFile, type GridFile, type GridFormat } from "../datum/grid/registry.js";
import type { HelmertOptions, HelmertParameters } from "../datum/helmert-transform.js";
import { type Leg, singleLegs } from "./route.js";

/** What an operation does, as far as building it goes. */
export type MethodKind = "helmert" | "offsets" | "grid" | "geoid" | "height offset" | "height slope";

// EPSG's method codes. Those that change with time are applied at their reference epoch.
const POSITION_VECTOR = [1031, 1033, 1035, 1037, 1053, 1054, 1055, 1061, 1062, 1063, 1065, 9603, 9606];
const COORDINATE_FRAME = [1032, 1034, 1038, 1039, 1056, 1057, 1058, 1066, 9607, 9636];
const FULL_MATRIX = [1132, 1133, 1140];
const CODES: Readonly<Record<Exclude<MethodKind, "helmert" | "geoid">, readonly number[]>> = {
  offsets: [9601, 9619],
  grid: [1074, 9613, 9614, 9615],
  "height offset": [1080, 1084, 1085, 1101, 1129, 9616],
  "height slope": [1046],
};

/** Undefined for a method that we cannot compute. */
export function kindOf(operation: DatumOperation): MethodKind | undefined {
  if (helmertOptions(operation)) return "helmert";
  if (/^Geographic3D to (GravityRelatedHeight|Depth)/.test(operation.methodName)) return "geoid";
  return (Object.keys(CODES) as (keyof typeof CODES)[]).find((kind) => CODES[kind].includes(operation.methodCode));
}

export function helmertOptions({ methodCode }: DatumOperation): HelmertOptions | undefined {
  if (POSITION_VECTOR.includes(methodCode)) return { convention: "position-vector" };
  if (COORDINATE_FRAME.includes(methodCode)) return { convention: "coordinate-frame" };
  return FULL_MATRIX.includes(methodCode) ? { convention: "coordinate-frame", fullMatrix: true } : undefined;
}

export function helmertParameters({ parameters: p }: DatumOperation): HelmertParameters {
  const [dx, dy, dz, ex, ey, ez, ppm] = [8605, 8606, 8607, 8608, 8609, 8610, 8611].map((code) => p[code] ?? 0);
  return { dx, dy, dz, ex, ey, ez, ppm, px: p[8617], py: p[8618], pz: p[8667] };
}

/** The degrees that an offset or rotation adds to longitude from Greenwich: its own, less the change of meridian. */
export function eastwardOffset({ parameters, sourceDatum, targetDatum }: DatumOperation): number {
  const [source, target] = [sourceDatum, targetDatum].map((id) => datumByKey(keyOf(id)).primeMeridian.longitude);
  const east = (parameters[8602] ?? 0) / 3600 - source + target;
  // EPSG rounds meridians and offsets differently.
  return Math.abs(east) < SAME_ANGLE ? 0 : east;
}

/** The single legs that do more than say that two datums agree. */
export function movingLegs(legs: readonly Leg[]): Leg[] {
  return singleLegs(legs).filter(({ operation }) =>
    operation.methodCode === 9601
      ? eastwardOffset(operation) !== 0
      : operation.grids.length > 0 || Object.values(operation.parameters).some(Boolean),
  );
}

export function isComputable(leg: Leg): boolean {
  return singleLegs([leg]).every(({ operation }) => kindOf(operation) !== undefined);
}

/** The registered files that serve an operation: one, or a NADCON pair. Undefined if they are missing. */
export function gridFilesOf(operation: DatumOperation): GridFile[] | undefined {
  const { grids } = operation;
  if (grids.length === 0) return [];
  if (kindOf(operation) !== "grid") return findGridFiles(grids[0], "GTX");
  return findGridFiles(grids[0], "NADCON") ?? findGridFiles([...grids[0], ...reversedNames(operation)], "NTv2");
}

/** Files that hold an operation's shift the other way round. EPSG turned France's grid round, but IGN ships its own. */
export function reversedNames({ grids }: DatumOperation): string[] {
  return grids[0]?.[0] === "rgf93_ntf.gsb" ? ["ntf_r93.gsb"] : [];
}

/** A file goes by any of its names, or by one with the extension of the format that it was converted to. */
export function findGridFiles(names: readonly string[], format: GridFormat): GridFile[] | undefined {
  const extensions = { NTv2: [".gsb"], NADCON: [".las", ".los"], GTX: [".gtx"] }[format];
  for (const name of names) {
    const stem = name.replace(/\.\w+$/, "");
    const exact = format === "NADCON" ? undefined : findGridFile(name);
    const files = exact ? [exact] : extensions.map((extension) => findGridFile(stem + extension));
    if (files.every((file) => file?.format === format)) return files as GridFile[];
  }
  return undefined;
}

/** The files that the legs need and that are not registered. */
export function missingFilesOf(legs: readonly Leg[]): string[] {
  return singleLegs(legs).flatMap(({ operation }) => (gridFilesOf(operation) ? [] : filesToAskFor(operation)));
}

/** By the names of files that we read, or else of PROJ's GeoTIFF. ESRI's names lack their extension. */
function filesToAskFor(operation: DatumOperation): string[] {
  const names = [...reversedNames(operation), ...operation.grids[0]];
  const name =
    names.find((each) => /\.(gsb|gtx|las)$/i.test(each)) ?? names.find((each) => each.endsWith(".tif")) ?? names[0];
  const isBare = !/\.\w+$/.test(name);
  if (operation.methodCode === 9613 && (isBare || name.endsWith(".las"))) {
    return [".las", ".los"].map((extension) => name.replace(/\.las$/, "") + extension);
  }
  return [isBare ? `${name}${kindOf(operation) === "grid" ? ".gsb" : ".gtx"}` : name];
}
