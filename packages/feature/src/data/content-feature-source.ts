import type { ReferencedEnvelope } from "@geo/referencing";
import type { SimpleFeatureCollection } from "../collection/feature-collection.js";
import type { AttributeValues } from "../type/binding.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import type { FeatureContent, SimpleFeatureSource } from "./feature-source.js";
import { runQuery } from "./query/run-query.js";
import { type QueryLike, toQuery } from "./query.js";

/**
 * A source that answers any query from content that need only list its features.
 *
 * @example
 * new ContentFeatureSource({ schema, scan: () => features }).getFeatures("lanes > 2");
 */
export class ContentFeatureSource<A extends AttributeValues = AttributeValues> implements SimpleFeatureSource<A> {
  readonly #content: FeatureContent<A>;

  constructor(content: FeatureContent<A>) {
    this.#content = content;
  }

  getSchema(): SimpleFeatureType<A> {
    return this.#content.schema;
  }

  getBounds(query?: QueryLike): ReferencedEnvelope {
    return this.getFeatures(query).getBounds();
  }

  getCount(query?: QueryLike): number {
    return this.getFeatures(query).size();
  }

  getFeatures(query?: QueryLike): SimpleFeatureCollection<A> {
    return runQuery(this.#content, toQuery(query)) as SimpleFeatureCollection<A>;
  }
}
