import { emptyBox } from "@geo/geometry/internal";
import { ReferencedEnvelope } from "@geo/referencing";
import { boundsIndicesOf, type SimpleFeatureType } from "../type/simple-feature-type.js";
import type { FeatureBatch } from "./feature-batch.js";
import { boxOfRows } from "./geometry-column.js";

/** Gathers the bounds of batches of one type. */
export class BatchBounds {
  /** The attributes that it reads. */
  readonly properties: readonly string[];
  readonly #schema: SimpleFeatureType;
  readonly #box = emptyBox();

  constructor(schema: SimpleFeatureType) {
    this.#schema = schema;
    this.properties = boundsIndicesOf(schema).map((index) => schema.getDescriptor(index).localName);
  }

  add(batch: FeatureBatch): void {
    for (const name of this.properties) boxOfRows(batch.geometries(name), 0, batch.length, this.#box);
  }

  get bounds(): ReferencedEnvelope {
    const [box, { crs }] = [this.#box, this.#schema];
    return box[0] > box[2] || box[1] > box[3] ? ReferencedEnvelope.empty(crs) : ReferencedEnvelope.fromBBox(box, crs);
  }
}
