import type { Geometry } from "@geo/geometry";
import { cutAtAntimeridian } from "@geo/geometry";
import type { BBox, ReferencedEnvelope } from "@geo/referencing";
import Flatbush from "flatbush";
import type { Feature } from "../feature/feature.js";
import { countGeometryEdits } from "../feature/simple-feature.js";
import { jumpsAntimeridian } from "../value/jumps.js";
import type { Arrangement, Change } from "./members.js";

/** A packed R-tree over the features as they were at one time. */
interface Snapshot {
  readonly features: readonly Feature[];
  readonly geometries: readonly (Geometry | null)[];
  /** Absent when no feature has a place. */
  readonly tree: Flatbush | undefined;
  /** The position in `features` of each item of the tree. */
  readonly positions: readonly number[];
}

/**
 * A packed tree cannot be changed, so changes are kept beside it and checked one by one.
 * It is built anew once that checking has cost about as much as building.
 */
export class SpatialIndex implements Arrangement {
  #snapshot: Snapshot | undefined;
  readonly #added: Set<Feature> = new Set();
  readonly #removed: Set<Feature> = new Set();
  #checked: number = 0;
  #geometryEdits: number = 0;

  scan(byId: ReadonlyMap<string, Feature>, bbox?: BBox): Iterable<Feature> {
    if (bbox === undefined) return byId.values();
    this.#checked += this.#added.size + this.#removed.size;
    if (this.#snapshot === undefined || this.#checked > byId.size || this.#hasMoved(this.#snapshot)) {
      this.#snapshot = takeSnapshot([...byId.values()]);
      this.#added.clear();
      this.#removed.clear();
      this.#checked = 0;
    }
    this.#geometryEdits = countGeometryEdits();
    const { features, tree, positions } = this.#snapshot;
    const items = Uint32Array.from(tree?.search(...bbox) ?? []).sort();
    const found = Array.from(items, (item) => features[positions[item]]).filter((one) => !this.#removed.has(one));
    for (const feature of this.#added) if (meets(reachOf(feature), bbox)) found.push(feature);
    return found;
  }

  update({ type, features }: Change): void {
    if (this.#snapshot === undefined) return;
    for (const feature of features) {
      if (type === "added") this.#added.add(feature);
      else if (!this.#added.delete(feature)) this.#removed.add(feature);
    }
  }

  #hasMoved({ features, geometries }: Snapshot): boolean {
    if (this.#geometryEdits === countGeometryEdits()) return false;
    return features.some((feature, i) => feature.getDefaultGeometry() !== geometries[i]);
  }
}

function takeSnapshot(features: readonly Feature[]): Snapshot {
  const geometries = features.map((feature) => feature.getDefaultGeometry());
  const boxes = features.map(reachOf);
  const positions = [...boxes.keys()].filter((i) => boxes[i]?.isEmpty() === false);
  const tree = positions.length === 0 ? undefined : new Flatbush(positions.length);
  for (const box of boxes) if (box?.isEmpty() === false) tree?.add(box.minX, box.minY, box.maxX, box.maxY);
  tree?.finish();
  return { features, geometries, tree, positions };
}

/** The bounds of its geometry, and of the shape that is meant if that jumps the antimeridian. */
function reachOf(feature: Feature): ReferencedEnvelope | undefined {
  const geometry = feature.getDefaultGeometry();
  if (!geometry) return undefined;
  const bounds = geometry.getBounds();
  const { crs } = feature.featureType;
  const jumps = bounds.width > 180 && jumpsAntimeridian(geometry, crs);
  return jumps ? bounds.union(cutAtAntimeridian(geometry, crs).getBounds()) : bounds;
}

function meets(box: ReferencedEnvelope | undefined, [minX, minY, maxX, maxY]: BBox): boolean {
  return box?.isEmpty() === false && box.minX <= maxX && box.maxX >= minX && box.minY <= maxY && box.maxY >= minY;
}
