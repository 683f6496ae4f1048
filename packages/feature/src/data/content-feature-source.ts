import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeatureCollection } from "../collection/feature-collection.js";
import { SIMPLE_TYPE } from "../kinds.js";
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
    checkKind("content", content, "an object");
    checkKind("content.schema", content.schema, SIMPLE_TYPE);
    checkKind("content.scan", content.scan, "a function");
    for (const name of ["narrow", "count", "bounds", "byId", "slice"] as const)
      if (content[name]) checkKind(name, content[name], "a function");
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
