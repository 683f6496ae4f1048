import { findMathTransform, parseMathTransform } from "../../src/index.js";
import { type Check, tally } from "./check.js";
import { readLines } from "./read-lines.js";

interface Point {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly projAgrees?: false;
}

interface Line {
  readonly suite: string;
  readonly source: string;
  readonly target: string;
  readonly transform?: string;
  readonly points: readonly Point[];
  readonly tolerance: readonly number[];
  readonly projAgrees: boolean | null;
}

const disputed = ({ projAgrees }: Point): boolean => projAgrees === false;
const atPole = ({ from, to }: Point): boolean => Math.abs(from[1]) === 90 || Math.abs(to[1]) === 90;

/** By suite, the points at which we differ from GeoTools on purpose. docs/projections.md gives the reasons. */
const DIFFERENCES: Record<string, (point: Point, line: Line) => boolean> = {
  AbridgedMolodensky: atPole,
  Molodensky: atPole,
  Stereographic: atPole,
  Cassini: (point) => disputed(point) || (Math.abs(point.from[0]) === 180 && !atPole(point)),
  Gnomonic: disputed,
  TransverseMercator: disputed,
  EqualEarth: () => true,
  Krovak: disputed,
  LambertConic: (point) => disputed(point) && point.from[0] === 60, // Its cut meridian.
  ObliqueMercator: ({ from }, { target }) => target.includes("lat of 1st pt 0.0000001") && from[0] === -90,
};

/** GeoTools' own test scripts. */
export const geotoolsScripts: Check = {
  name: "geotools-scripts",
  requires: ["shared"],
  run() {
    const lines = readLines<Line>("geotools-scripts.jsonl").map((line, i): [string, Line] => {
      return [`line ${i + 1} (${line.suite})`, line];
    });
    const agreed = lines.filter(([, line]) => line.projAgrees);
    const others = lines.filter(([, line]) => !line.projAgrees);
    const comparable = others.flatMap(([label, line]): [string, Line][] => {
      const points = line.points.filter((point) => !DIFFERENCES[line.suite]?.(point, line));
      return points.length > 0 ? [[label, { ...line, points }]] : [];
    });
    return [
      tally("lines that PROJ agrees with", agreed, problemWith),
      tally("other lines, without the points that are documented to differ", comparable, problemWith),
    ];
  },
};

function problemWith({ source, target, transform: wkt, points, tolerance }: Line): string | undefined {
  const transform = wkt ? parseMathTransform(wkt) : findMathTransform(source, target);
  const misses = points.flatMap(({ from, to }) => {
    const found: number[] = [];
    transform.transformPoints(from, found, { onFailure: "count" });
    const isClose = to.every((expected, k) => Math.abs(found[k] - expected) <= tolerance[k]);
    return isClose ? [] : [`(${from}) gives (${found}), not (${to})`];
  });
  return misses.length > 0 ? `${misses.length} of ${points.length} points, first ${misses[0]}` : undefined;
}
