import { type Column, valueAt } from "@geo/feature/batch";
import { isNumberBinding } from "@geo/feature/internal";
import { type CoordinateReferenceSystem, GeoError } from "@geo/referencing";
import { doubtAngles } from "../table/angle-doubts.js";
import {
  findGeometryColumns,
  type GeometryClues,
  type GeometryOptions,
  type PointColumns,
} from "../table/geometry-columns.js";
import { parseGeometryText } from "../table/geometry-text.js";
import { valuesOf } from "../table/sample-row.js";
import { crsOf } from "./geo-metadata.js";
import type { GeometryClaim, StoredColumn } from "./stored-column.js";
import { toHex } from "./values.js";

/** A table that does not say where its geometry is. */
export interface PlainTable {
  readonly file: string;
  readonly columns: readonly StoredColumn[];
  /** The first rows of some columns. */
  sample(columns: readonly number[]): Promise<readonly Column[]>;
  warn(problem: string): void;
}

export interface FoundGeometry {
  readonly claims: ReadonlyMap<number, GeometryClaim>;
  readonly point?: PointColumns;
}

/** Enough of a binary value to tell WKB by. */
const WKB_START = 21;

/** By the rules for CSV, reading as little as they need. */
export async function findGeometry(
  { file, columns, sample, warn }: PlainTable,
  options: GeometryOptions & { readonly crs?: CoordinateReferenceSystem },
): Promise<FoundGeometry> {
  const bindings = columns.map(({ meaning }) => meaning.binding);
  const isText = (i: number): boolean => bindings[i] === "String" || bindings[i] === "Binary";
  const names = columns.map(({ name }, i) => (isText(i) || isNumberBinding(bindings[i]) ? name : ""));
  const declared = bindings.map((binding, i) => (isText(i) ? undefined : binding)) as string[];
  const blind: GeometryClues = { file, names, declared, sample: [], isProjected: options.crs?.kind === "projected" };
  const ignore = (): void => {};
  const isNamedGeometry = (i: number): boolean =>
    findGeometryColumns({ ...blind, names: [names[i]], declared: [] }, {}, ignore).wkt.length > 0;

  const { point: named } = findGeometryColumns(blind, options, ignore);
  const near = named ? [named.x, named.y] : [];
  const wanted = [...names.keys()].filter(
    (i) => near.includes(i) || (isText(i) && (!named || isNamedGeometry(i) || near.includes(i - 1))),
  );
  const sampled = await sample(wanted);
  const rows = Array.from({ length: sampled[0] ? lengthOf(sampled[0]) : 0 }, (_, row) => {
    const cells = names.map(() => "");
    for (const [k, i] of wanted.entries()) cells[i] = textOf(valueAt(sampled[k], row));
    return { line: row + 1, cells };
  });
  // Declared types rule out a pair of coordinates in one cell, which here they must not.
  const hasTyped = declared.some((type, i) => type !== undefined && isNamedGeometry(i));
  const clues = { ...blind, sample: rows, declared: hasTyped ? declared : [] };
  const { wkt, point } = findGeometryColumns(clues, options, warn);
  const doubt = point?.isLonLat && doubtAngles(point, clues);
  if (doubt) warn(doubt);
  const claims = wkt.map((i): [number, GeometryClaim] => {
    if (bindings[i] === "Binary") return [i, { encoding: "WKB" }];
    return [i, { encoding: "WKT", crs: crsOf(sridOf(valuesOf(rows, i)[0])) }];
  });
  return { claims: new Map(claims), point };
}

function lengthOf(column: Column): number {
  return column.kind === "geometry" ? column.types.length : column.values.length;
}

function textOf(value: unknown): string {
  return value instanceof Uint8Array ? toHex(value.subarray(0, WKB_START)) : String(value ?? "").trim();
}

function sridOf(text: string | undefined): number | null {
  try {
    return (text && parseGeometryText(text).srid) || null;
  } catch (error) {
    // The scan reports it, with its row.
    if (error instanceof GeoError || error instanceof SyntaxError) return null;
    throw error;
  }
}
