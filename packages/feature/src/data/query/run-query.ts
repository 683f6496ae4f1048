import { parseCRS, ReferencedEnvelope } from "@geo/referencing";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { LazyFeatureCollection } from "../../collection/lazy-feature-collection.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { Filter } from "../../filter/filter.js";
import { isGeometryDescriptor } from "../../type/descriptor.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { SimpleFeatureTypeBuilder } from "../../type/simple-feature-type-builder.js";
import { DataError } from "../data-error.js";
import type { FeatureContent } from "../feature-source.js";
import { narrowQuery, type Query } from "../query.js";
import { reproject } from "./reproject.js";
import { select } from "./select.js";
import { retype } from "./steps.js";

/** The lazy result of a query. A step that the query does not ask for is not in the pipeline at all. */
export function runQuery(original: FeatureContent, query: Query): SimpleFeatureCollection {
  const { typeName, assumeCRS, properties, reprojectTo, reprojection = {} } = query;
  if (typeName !== undefined && typeName !== original.schema.typeName) {
    throw new DataError("INVALID_QUERY", `The query is for ${typeName}, but the source is ${original.schema.typeName}`);
  }
  const content =
    assumeCRS === undefined
      ? original
      : relabel(original, SimpleFeatureTypeBuilder.retype(original.schema, parseCRS(assumeCRS)));
  const selection = select(content, query);
  const names = properties && [...new Set(properties)];
  const schema = names ? SimpleFeatureTypeBuilder.retype(content.schema, names) : content.schema;
  const indices = names?.map((name) => content.schema.indexOf(name));
  const geometries = geometryNames(schema);

  function bounds(): ReferencedEnvelope {
    if (geometries.length === 0) return ReferencedEnvelope.empty(schema.crs);
    const isWhole = selection.isWhole && geometries.length === geometryNames(content.schema).length;
    const known = isWhole ? content.bounds?.() : undefined;
    if (known) return known.isEmpty() ? ReferencedEnvelope.empty(schema.crs) : label(known, schema);
    return new LazyFeatureCollection(schema, () => read(geometries)).getBounds();
  }

  function read(wanted: readonly string[] | undefined): Iterable<SimpleFeature> {
    return indices ? retype(selection.read(wanted), schema, indices) : selection.read(wanted);
  }

  function subCollection(filter: Filter): SimpleFeatureCollection | undefined {
    const narrowed = narrowQuery(query, filter);
    return narrowed && runQuery(original, narrowed);
  }

  const shortcuts = { size: selection.count, bounds, subCollection };
  const features = new LazyFeatureCollection(schema, () => read(names), shortcuts);
  // The operation is chosen for the whole layer, so that a feature lands in one place whichever page it is on.
  return reprojectTo === undefined ? features : reproject(features, reprojectTo, reprojection, runQuery(content, {}));
}

function geometryNames(schema: SimpleFeatureType): string[] {
  return schema.attributeDescriptors.filter(isGeometryDescriptor).map(({ localName }) => localName);
}

function label(bounds: ReferencedEnvelope, { crs }: SimpleFeatureType): ReferencedEnvelope {
  return bounds.crs === crs ? bounds : ReferencedEnvelope.fromBBox(bounds.toBBox(), crs);
}

/** The same values, and the same shortcuts, under a type that differs only in its CRS. */
function relabel(content: FeatureContent, schema: SimpleFeatureType): FeatureContent {
  const indices = schema.attributeDescriptors.map((_, index) => index);
  const { count, bounds, slice, byId } = content;
  return {
    schema,
    scan: (hints) => retype(content.scan(hints), schema, indices),
    count: count?.bind(content),
    // Bounds leave out the columns in another CRS than the default geometry's, and now there are none such.
    bounds: geometryNames(schema).length === 1 ? bounds?.bind(content) : undefined,
    slice: slice && ((start, end) => retype(slice.call(content, start, end), schema, indices)),
    byId:
      byId &&
      ((id) => {
        const feature = byId.call(content, id);
        return feature?.derive(schema, [...feature.getAttributes()]);
      }),
  };
}
