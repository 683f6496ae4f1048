import { cutAtAntimeridian, type Geometry } from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import type { BBox, CoordinateReferenceSystem } from "@geo/referencing";
import { jumpsAntimeridian } from "../../value/jumps.js";

/** Files often hold longitudes such as 180.0000004, which are meant to be on the antimeridian. */
const ROUNDING = 1e-6;

type PairTest = (a: Geometry, b: Geometry) => boolean | null;

/**
 * A planar test that holds in longitude and latitude too. The two shapes are cut at the antimeridian if either jumps
 * it, or if they meet a whole turn apart, as 185° and -175° do. The second is the one that seldom changes.
 */
export function onGlobe(test: PairTest, crs: CoordinateReferenceSystem | undefined): PairTest {
  const turn = turnOf(crs);
  if (turn === undefined) return test;
  let fixed: { geometry: Geometry; box: BBox; jumps: boolean; cut: Geometry } | undefined;
  return (a, b) => {
    if (fixed?.geometry !== b) {
      fixed = {
        geometry: b,
        box: b.getBounds().toBBox(),
        jumps: jumpsAntimeridian(b, crs),
        cut: cutAtAntimeridian(b, crs),
      };
    }
    const { minX, maxX } = a.getBounds();
    const [west, , east] = fixed.box;
    // A second shape that overhangs and was not cut is off the globe, and is compared as it is.
    const overhangs = Math.max(-west, east) > turn / 2 ? fixed.cut !== b : Math.max(-minX, maxX) > turn / 2;
    const isTurnApart = overhangs && (maxX - west >= turn || east - minX >= turn);
    const needsCut = fixed.jumps || isTurnApart || (maxX - minX > turn / 2 && jumpsAntimeridian(a, crs));
    return needsCut ? test(cutAtAntimeridian(a, crs), fixed.cut) : test(a, b);
  };
}

/** Whether a store may have anything in a box. */
export type Probe = (box: BBox) => boolean;

/** The box that an index must search for what meets a geometry. It takes in a turn more if `probe` finds data there. */
export function searchBoxOf(geometry: Geometry, crs: CoordinateReferenceSystem | undefined, probe?: Probe): BBox {
  const own = geometry.getBounds();
  const turn = turnOf(crs);
  if (turn === undefined) return own.toBBox();
  const [west, south, east, north] = own.union(cutAtAntimeridian(geometry, crs).getBounds()).toBBox();
  const edge = turn / 2 + ROUNDING;
  // Data runs from 0° to 360°, or a little way west of -180°, as Alaska's does.
  const before =
    east > turn / 4 &&
    west < edge &&
    probe?.([Math.min(west - turn, -edge), south, Math.min(east - turn, -edge), north]);
  const after = west < 0 && probe?.([Math.max(west + turn, edge), south, Math.max(east + turn, edge), north]);
  return [before ? west - turn : west, south, after ? east + turn : east, north];
}
