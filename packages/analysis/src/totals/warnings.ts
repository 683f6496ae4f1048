import { boxesMeet } from "@geo/geometry/internal";
import { type BBox, type CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import { warnOfLongEdge } from "../long-edge.js";
import { Ground } from "../share/ground.js";
import { planarRuler } from "../share/ruler.js";
import type { ZoneList, Zones } from "../zones/zones.js";
import type { RunningTotals } from "./running-totals.js";
import type { Counts } from "./tally.js";

/** How many zones are tried for distortion. */
const PROBES = 16;

export function warnOfFaults(counts: Counts, examples: Readonly<Record<string, string>>): string[] {
  const { repaired, withoutExtent } = counts;
  return [
    ...(examples.misplaced ? [examples.misplaced] : []),
    ...(examples.ambiguous ? [warnOfLongEdge(`Feature ${examples.ambiguous}`)] : []),
    ...(repaired > 0 ? [`Repaired ${countOf(repaired, "invalid polygon")}, such as ${examples.repaired}`] : []),
    ...(withoutExtent > 0
      ? [`Left out ${countOf(withoutExtent, "feature")} without length or area, such as ${examples.withoutExtent}`]
      : []),
  ];
}

/** That lengths or areas on the map are over 1% off, at some of the zones that were hit. */
export function warnOfDistortion(
  crs: CoordinateReferenceSystem | undefined,
  zones: ZoneList,
  totals: RunningTotals,
  counts: Counts,
): string[] {
  const ground = Ground.under(crs);
  if (ground === undefined) return [];
  const keys = totals.sampleKeys(PROBES);
  const flat = planarRuler(crs);
  const ratios: [what: string, ratio: number][] = [];
  for (let i = 0; i < Math.min(PROBES, keys.length); i++) {
    const key = keys[keys.length <= PROBES ? i : Math.round((i * (keys.length - 1)) / (PROBES - 1))];
    const [x, y] = zones.feature(key).getBounds().center ?? [Number.NaN, Number.NaN];
    const step = 100 / ground.unit;
    // Degrees are taken at their size on the equator.
    const perUnit = ground.pole === undefined ? 1 : ground.unit;
    if (counts.polygons > 0) ratios.push(["areas", ((flat.areaScale ?? 1) * perUnit ** 2) / ground.density(x, y)]);
    for (const [bx, by] of counts.lines > 0
      ? [
          [x + step, y],
          [x, y + step],
        ]
      : []) {
      ratios.push(["lengths", (flat.length(x, y, bx, by) * perUnit) / ground.arc(x, y, bx, by)]);
    }
  }
  const errors = ratios.filter(([, ratio]) => Math.abs(ratio - 1) > 0.01);
  const [worst] = errors.sort((a, b) => Math.abs(b[1] - 1) - Math.abs(a[1] - 1));
  if (worst === undefined) return [];
  const error = `${Number((100 * Math.abs(worst[1] - 1)).toFixed(1))}% too ${worst[1] > 1 ? "large" : "small"}`;
  return [`In ${crs}, ${worst[0]} here are up to ${error}; set the "measure" option to ellipsoid for true ones`];
}

/** Where the data and the zones are, and the likeliest reason that they do not meet. */
export function explainMiss(
  zones: Pick<Zones, "region" | "schema"> & { readonly finder?: Zones["finder"]; readonly noun: string },
  box: BBox,
  crs: CoordinateReferenceSystem | undefined,
  isAssumed: boolean,
): string {
  const [own, target] = [zones.region ?? zones.finder?.box, zones.schema.crs];
  const show = (each: BBox, system: unknown): string =>
    `[${each.map((edge) => Number(edge.toPrecision(7))).join(", ")}]${system ? ` in ${system}` : ""}`;
  const onGlobe = (each: BBox | undefined, system: CoordinateReferenceSystem | undefined): BBox | undefined =>
    each && system ? ReferencedEnvelope.fromBBox(each, system).toGeographicBBox() : undefined;
  const meets = (each: BBox): boolean => {
    const [a, b] = crs && target ? [onGlobe(each, crs), onGlobe(own, target)] : [each, own];
    return a !== undefined && b !== undefined && boxesMeet(a, b);
  };
  const where = `the data lies in ${show(box, crs)}${own ? `, and the ${zones.noun}s in ${show(own, target)}` : ""}`;
  const cause = meets(box)
    ? ""
    : meets([box[1], box[0], box[3], box[2]])
      ? ". Its x and y seem to be swapped"
      : `. If ${isAssumed ? "it is in another CRS" : "its CRS is wrong"}, the "assumeCRS" option names the right one`;
  return `No feature meets the ${zones.noun}s: ${where}${cause}`;
}
