import {
  castGeometry,
  difference,
  type Geometry,
  GeometryCollection,
  getDimension,
  getParts,
  isValid,
  makeValid,
  Polygon,
  signedRingArea,
  unionAll,
} from "@geo/geometry";
import { assembleGeometry } from "@geo/geometry/internal";
import { roundDecimal } from "../decimal/print-decimal.js";
import { RoundingWatch } from "./rounding-watch.js";

/** Rounding and repairing each disturb the other a little, and are repeated up to this often. */
const PASSES = 8;

/** The last things that are done to a geometry before it is written. */
export interface Finish {
  /** It was valid once, and must be again. */
  readonly makeValid?: boolean | undefined;
  readonly precision?: number | undefined;
}

type Report = (problem: string) => void;

/** Rounds and mends as asked the geometries of one file, which are in its CRS. `report` is told what that cost. */
export function createFinisher(finish: Finish): (geometry: Geometry, report: Report) => Geometry {
  const watch = new RoundingWatch();
  return (geometry, report) => finishGeometry(geometry, finish, watch, report);
}

function finishGeometry(geometry: Geometry, finish: Finish, watch: RoundingWatch, report: Report): Geometry {
  const { precision } = finish;
  if (geometry.type === "GeometryCollection") {
    const members = geometry.geometries.map((member) => finishGeometry(member, finish, watch, report));
    return new GeometryCollection(members, geometry.layout);
  }
  if (getDimension(geometry) === 0 || geometry.isEmpty()) return geometry;
  let result = finish.makeValid ? mend(geometry) : geometry;
  if (precision === undefined) return result;

  const paths = countPaths(result);
  result = round(result, precision);
  const hasCollapsed = countPaths(result) < paths;
  for (let pass = 0; finish.makeValid && !isValid(result); pass++) {
    if (pass === PASSES) {
      report('rounding to the "precision" option leaves a geometry invalid');
      break;
    }
    result = round(mend(result), precision);
  }
  if (hasCollapsed || result.isEmpty()) {
    report('rounding to the "precision" option collapses a shape, or one of its parts or holes');
  } else if (!finish.makeValid && watch.isFirstSpoiled(geometry, result)) {
    report(
      'rounding to the "precision" option makes polygons invalid, of which this is the first; the "makeValid" option repairs them',
    );
  }
  return result;
}

/** Repairs what was valid before its vertices moved. Unlike in `makeValid`, no part of a hole can become land. */
function mend(geometry: Geometry): Geometry {
  if (getDimension(geometry) < 2) return makeValid(geometry);
  if (isValid(geometry)) return geometry;
  const areas = getParts(geometry).map((part) => {
    const [shell, ...holes] = ringsOf(part as Polygon).map(makeValid);
    return holes.length === 0 ? shell : difference(shell, unionAll(holes));
  });
  const polygons = getParts(unionAll(areas)).filter((part) => part.type === "Polygon");
  const all = new GeometryCollection(polygons, geometry.layout);
  return (castGeometry(all, geometry.type) ?? castGeometry(all, "MultiPolygon")) as Geometry;
}

function ringsOf({ flatCoordinates, ends, layout }: Polygon): Polygon[] {
  return ends.map((end, i) => {
    const start = ends[i - 1] ?? 0;
    return new Polygon(flatCoordinates.slice(start, end), [end - start], layout);
  });
}

function round(geometry: Geometry, precision: number): Geometry {
  if (geometry.type === "GeometryCollection") return geometry;
  const flat = geometry.flatCoordinates.map((value) => roundDecimal(value, precision));
  const ends = "ends" in geometry ? geometry.ends : [];
  const polygonEnds = geometry.type === "MultiPolygon" ? geometry.polygonEnds : ends;
  const emptyMembers = "emptyMembers" in geometry ? geometry.emptyMembers : undefined;
  return assembleGeometry(geometry.type, flat, ends, polygonEnds, geometry.layout, emptyMembers);
}

/** The lines that have a length, or the rings that have an area. */
function countPaths(geometry: Geometry): number {
  if (geometry.type !== "Polygon" && geometry.type !== "MultiPolygon") {
    return getParts(geometry).filter((line) => line.getLength() > 0).length;
  }
  const { flatCoordinates, ends, stride } = geometry;
  return ends.filter((end, i) => signedRingArea(flatCoordinates, ends[i - 1] ?? 0, end, stride) !== 0).length;
}
