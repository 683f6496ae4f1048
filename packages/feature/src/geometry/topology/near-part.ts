import type { BBox } from "@geo/referencing";
import { boxesMeet, boxOf } from "../flat/box.js";
import { clipRing } from "../flat/clip-ring.js";
import type { Geometry } from "../geometry.js";
import { getParts, joinParts } from "../parts.js";
import { toPolygons, toRegion } from "../planar/polygons.js";
import { enclosedBy } from "../planar/region.js";
import type { Polygon } from "../shape/polygon.js";
import { boxAround } from "./edge.js";
import { LARGE } from "./operand.js";

interface Ring {
  readonly flat: readonly number[];
  readonly box: BBox;
}

const knownRings = new WeakMap<Geometry, readonly Ring[]>();

/**
 * A large area without what is far from another geometry, so that comparing a country with a cell costs little more
 * than the cell. Every edge that comes near is kept whole. Returns the operand itself unless something was dropped.
 */
export function nearPart(operand: Geometry, other: Geometry): Geometry {
  if (!operand.type.endsWith("Polygon") || operand.getNumPoints() <= LARGE || other.isEmpty()) return operand;
  const rings = ringsOf(operand);
  const reach = reachOf(rings, other.getBounds().toBBox());
  const [minX, minY, maxX, maxY] = reach;
  // A wider margin than noding can close keeps the new sides clear of the other geometry.
  const window = boxAround(reach, (maxX - minX + maxY - minY) / 100 + 1e-9 * Math.max(...reach.map(Math.abs), 1e-90));
  const bounds = operand.getBounds();
  if (bounds.minX >= window[0] && bounds.minY >= window[1] && bounds.maxX <= window[2] && bounds.maxY <= window[3]) {
    return operand;
  }
  const clipped = rings.filter(({ box }) => boxesMeet(box, window)).map(({ flat }) => clipRing(flat, 2, window));
  return joinParts("Polygon", toPolygons(enclosedBy(clipped, 2), "XY"), "XY");
}

function ringsOf(area: Geometry): readonly Ring[] {
  let rings = knownRings.get(area);
  if (rings === undefined) {
    rings = (getParts(area) as Polygon[]).flatMap(toRegion).map((flat) => ({ flat, box: boxOf(flat, 2) }));
    knownRings.set(area, rings);
  }
  return rings;
}

/** A box, grown to hold the edges that may meet it. */
function reachOf(rings: readonly Ring[], box: BBox): BBox {
  const [minX, minY, maxX, maxY] = box;
  const corners = [...box];
  for (const ring of rings) {
    if (!boxesMeet(ring.box, box)) continue;
    const { flat } = ring;
    for (let i = 2; i < flat.length; i += 2) {
      if ((flat[i - 2] < minX && flat[i] < minX) || (flat[i - 2] > maxX && flat[i] > maxX)) continue;
      if ((flat[i - 1] < minY && flat[i + 1] < minY) || (flat[i - 1] > maxY && flat[i + 1] > maxY)) continue;
      corners.push(flat[i - 2], flat[i - 1], flat[i], flat[i + 1]);
    }
  }
  return boxOf(corners, 2);
}
