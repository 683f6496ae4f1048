import { type Binding, convertValue } from "@geo/feature";
import { type Column, type GeometryColumn, geometryAt, ROW_TYPES, valueAt } from "@geo/feature/batch";
import { GeometryColumnBuilder, pointColumn } from "@geo/feature/internal";
import type { Geometry, GeometryTypeName } from "@geo/geometry";
import { ARCS_AS_CHORDS } from "../column/arcs.js";
import { whyNoPoint } from "../table/angle-doubts.js";
import { type PointColumns, splitPair } from "../table/geometry-columns.js";
import { parseGeometryText } from "../table/geometry-text.js";
import { isNullMarker } from "../table/null-marker.js";
import { parseDegrees, plainNumber } from "../table/spelled-number.js";
import { RowFault } from "./faults.js";

type Warn = (problem: string) => void;

/** Points from columns of coordinates. A row whose coordinates are null, unreadable or impossible has none. */
export function fromCoordinates(
  { point, inDegrees }: { readonly point: PointColumns; readonly inDegrees: boolean },
  columns: readonly Column[],
  warn: Warn,
): GeometryColumn {
  const { x, y, z, first, perDegree = 1 } = point;
  function ordinatesOf(index: number, hemispheres?: "EW" | "NS"): Float64Array {
    const column = columns[index];
    const divisor = hemispheres ? perDegree : 1;
    if (column.kind === "number") return divisor === 1 ? column.values : column.values.map((value) => value / divisor);
    return Float64Array.from(column.kind === "value" ? column.values : [], (value) => {
      const text = String(value ?? "").trim();
      if (first) return Number(splitPair(text)?.[(first === "x") === (hemispheres === "EW") ? 0 : 1]);
      const isAngle = inDegrees && hemispheres !== undefined && divisor === 1;
      return isAngle ? parseDegrees(text, hemispheres) : Number(plainNumber(text, ".")) / divisor;
    });
  }
  const [xs, ys, zs] = [ordinatesOf(x, "EW"), ordinatesOf(y, "NS"), z === undefined ? undefined : ordinatesOf(z)];
  const [maxX, maxY] = inDegrees ? [360, 90] : [Number.MAX_VALUE, Number.MAX_VALUE];
  const plain = zs ? undefined : pairUp(xs, ys, maxX, maxY);
  if (plain) return pointColumn(plain);

  const builder = new GeometryColumnBuilder();
  const isMissing = (index: number, row: number): boolean =>
    isNullMarker(String(valueAt(columns[index], row) ?? ""), {});
  for (let row = 0; row < xs.length; row++) {
    const [east, north] = [xs[row], ys[row]];
    if (!(Math.abs(east) <= maxX && Math.abs(north) <= maxY)) {
      const fitsSwapped = inDegrees && x !== y && Math.abs(north) <= 180 && Math.abs(east) <= 90;
      if (!isMissing(x, row) || !isMissing(y, row)) {
        warn(`some values ${whyNoPoint(east, north, fitsSwapped)}, so their rows have no geometry`);
      }
      builder.addNull();
    } else if (zs && Number.isFinite(zs[row])) {
      builder.begin("Point", "XYZ");
      builder.addPath([east, north, zs[row]]);
      builder.endPart();
      builder.end();
    } else builder.addPoint(east, north);
  }
  return builder.finish();
}

/** Geometries from a column of text. */
export function fromText(texts: readonly unknown[], warn: Warn): GeometryColumn {
  const onArcs = (): void => warn(ARCS_AS_CHORDS);
  return build(texts.length, (row) => {
    const text = String(texts[row] ?? "").trim();
    return isNullMarker(text, {}) ? null : parseGeometryText(text, onArcs).geometry;
  });
}

/** The same geometries as the type that the file promises. A single one becomes a multi one, and others fail. */
export function conform(column: GeometryColumn, binding: Binding): GeometryColumn {
  const promised = ROW_TYPES.indexOf(binding as GeometryTypeName);
  const { types } = column;
  let row = column.isPoints && binding === "Point" ? types.length : 0;
  while (row < types.length && (types[row] === promised || types[row] === 0)) row++;
  if (promised < 0 || row === types.length) return column;
  return build(types.length, (row) => convertValue(geometryAt(column, row), binding) as Geometry | null);
}

function build(length: number, geometryOf: (row: number) => Geometry | null): GeometryColumn {
  const builder = new GeometryColumnBuilder();
  try {
    while (builder.length < length) builder.add(geometryOf(builder.length));
  } catch (cause) {
    throw new RowFault(builder.length, cause);
  }
  return builder.finish();
}

/** The coordinates interleaved, unless one is out of range or NaN. */
function pairUp(xs: Float64Array, ys: Float64Array, maxX: number, maxY: number): Float64Array | undefined {
  const coordinates = new Float64Array(2 * xs.length);
  for (let i = 0; i < xs.length; i++) {
    if (!(Math.abs(xs[i]) <= maxX && Math.abs(ys[i]) <= maxY)) return undefined;
    coordinates[2 * i] = xs[i];
    coordinates[2 * i + 1] = ys[i];
  }
  return coordinates;
}
