import geodesic from "geographiclib-geodesic";
import type { CoordinateReferenceSystem } from "../../src/index.js";

/** The distance between two points of a CRS whose x comes first: along the geodesic if it is geographic. */
export function metresBetween(
  { kind, axes }: CoordinateReferenceSystem,
  a: readonly number[],
  b: readonly number[],
): number {
  const gaps = axes.map(({ unit }, k) => (a[k] - b[k]) * unit.factor);
  if (kind !== "geographic") return Math.hypot(...gaps);
  const [p, q] = [a, b].map((point) => point.map((angle) => (angle * axes[0].unit.factor * 180) / Math.PI));
  const { s12 = Number.NaN } = geodesic.Geodesic.WGS84.Inverse(p[1], p[0], q[1], q[0]);
  return Math.hypot(s12, gaps[2] ?? 0);
}
