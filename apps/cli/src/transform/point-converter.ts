import {
  type CoordinateReferenceSystem,
  type CRSTransform,
  findMathTransform,
  GeoError,
  getHorizontalCRS,
} from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import type { Reprojection } from "../crs/datum-shifts.js";
import { type PointLine, printPointLine } from "./point-line.js";

/** Gives a line with its point transformed; or with NaN, after telling `onFailure` why. */
export type PointConverter = (line: PointLine, onFailure: (problem: string) => void) => string;

export function pointConverter(
  from: CoordinateReferenceSystem,
  to: CoordinateReferenceSystem,
  { onTransform, ...choice }: Reprojection,
  precision: number | undefined,
): PointConverter {
  const find = (dimensions?: 2): CRSTransform => {
    const transform = findMathTransform(from, to, { ...choice, dimensions });
    onTransform(transform);
    return transform;
  };
  // Heights are transformed only where both CRSs have them, and otherwise copied like any further column.
  const flat = getHorizontalCRS(from) && getHorizontalCRS(to) ? find(2) : undefined;
  let full = flat ? undefined : find();
  const hasHeights = from.dimension === 3 && to.dimension === 3;
  const places = to.axes.map(({ unit }) => precision ?? (unit.kind === "angle" ? 10 : 5));

  return (line, onFailure) => {
    const { numbers } = line;
    if (hasHeights && numbers.length > 2) full ??= find();
    const transform = (numbers.length > 2 ? (full ?? flat) : (flat ?? full)) as CRSTransform;
    const { sourceDimensions: count, targetDimensions } = transform;
    const hasSpareHeight = targetDimensions > count && numbers.length > count;
    if (numbers.length < count || hasSpareHeight) {
      const text = Buffer.from(line.cells.join(line.separator).slice(0, 80), "latin1");
      const hint = hasSpareHeight ? "; for heights, give --from a 3D CRS such as EPSG:4979" : "";
      onFailure(`a point in ${from} has ${countOf(count, "number")}: "${text}"${hint}`);
    } else {
      try {
        return printPointLine(line, count, transform.transform(numbers.slice(0, count)), places);
      } catch (error) {
        if (!(error instanceof GeoError)) throw error;
        onFailure(error.message);
      }
    }
    return printPointLine(line, count, new Array(targetDimensions).fill(Number.NaN), places);
  };
}
