import { ReferencedEnvelope } from "@geo/referencing";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { LazyFeatureCollection } from "../../collection/lazy-feature-collection.js";
import type { Filter } from "../../filter/filter.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import type { FeatureContent } from "../feature-source.js";
import { narrowQuery, type Query } from "../query.js";
import { withOrigin } from "./origin.js";
import { geometryNames, planQuery } from "./plan.js";
import { reproject } from "./reproject.js";
import { countPlan, measurePlan, readPlan } from "./select.js";

/** The lazy result of a query. */
export function runQuery(content: FeatureContent, query: Query): SimpleFeatureCollection {
  const { reprojectTo, reprojection = {} } = query;
  const plan = planQuery(content, query);
  const { schema } = plan;

  function bounds(): ReferencedEnvelope {
    if (!schema.geometryDescriptor && geometryNames(schema).length === 0) return ReferencedEnvelope.empty(schema.crs);
    const known = plan.keepsBounds && plan.content === plan.whole ? plan.content.bounds?.() : undefined;
    return known ? label(known, schema) : measurePlan(plan);
  }

  function subCollection(filter: Filter): SimpleFeatureCollection | undefined {
    const narrowed = narrowQuery(query, filter);
    return narrowed && runQuery(content, narrowed);
  }

  const shortcuts = { size: () => countPlan(plan), bounds, subCollection };
  const features = new LazyFeatureCollection(schema, () => readPlan(plan), shortcuts);
  withOrigin(features, { content, query: reprojectTo === undefined ? query : { ...query, reprojectTo: undefined } });
  // The operation is chosen for the whole layer, so that a feature lands in one place whichever page it is on.
  return reprojectTo === undefined
    ? features
    : reproject(features, reprojectTo, reprojection, runQuery(plan.whole, {}));
}

/** The bounds, in the schema's CRS. */
export function label(bounds: ReferencedEnvelope, { crs }: SimpleFeatureType): ReferencedEnvelope {
  if (bounds.isEmpty()) return ReferencedEnvelope.empty(crs);
  return bounds.crs === crs ? bounds : ReferencedEnvelope.fromBBox(bounds.toBBox(), crs);
}
