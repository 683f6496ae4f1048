import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import type { SchemaOf } from "../type/simple-feature-type.js";
import { Members } from "./members.js";
import { type CollectionOptions, MemoryFeatureCollection } from "./memory-feature-collection.js";
import { SpatialIndex } from "./spatial-index.js";

/**
 * Features in memory, in the order in which they were added, with an R-tree over their default geometries.
 * Spatial filters on simple features use the tree. It follows additions, removals and replaced geometries.
 */
export class SpatialIndexFeatureCollection<out F extends Feature = SimpleFeature> extends MemoryFeatureCollection<F> {
  readonly #members: Members;

  constructor(schema: SchemaOf<F>, features: Iterable<F> = [], options: CollectionOptions = {}) {
    checkKind("options", options, "an object");
    const members = new Members(schema, new SpatialIndex());
    super(members, { id: options.id });
    this.#members = members;
    members.add(features);
  }

  /** The features whose default geometry's bounds meet the box, edges included. One that jumps 180° spans the map. */
  search(bbox: BBox): F[] {
    return [...this.#members.scan(bbox)] as F[];
  }
}
