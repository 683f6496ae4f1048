import {
  type AttributeValues,
  ContentDataStore,
  ContentFeatureSource,
  copyValue,
  type DataStore,
  type FeatureContent,
  ff,
  type MutableFeatureCollection,
  type QueryLike,
  type SimpleFeature,
  type SimpleFeatureCollection,
  type SimpleFeatureSource,
  type SimpleFeatureType,
  SpatialIndexFeatureCollection,
  toQuery,
} from "@geo/feature";
import { readBatches, toFeatures } from "@geo/feature/batch";
import { toCollection } from "@geo/feature/internal";
import { checkKind } from "@geo/referencing/internal";
import { type Features, gather } from "../collection/collect.js";

/** A source that queries the features. A collection is not copied: the source sees its changes and uses its indexes. */
export function source<A extends AttributeValues>(
  features: Features<SimpleFeature<A>>,
  ...more: SimpleFeature<A>[]
): SimpleFeatureSource<A> {
  return new ContentFeatureSource(contentOf(gather(features, more)));
}

/** A source that holds the result of a query. Queries of the view apply to that result, and it stays live and lazy. */
export function createView(of: DataStore | SimpleFeatureSource, query: QueryLike): SimpleFeatureSource {
  checkKind("of", of, ["a store or a source", "getFeatureSource", "getFeatures"]);
  const origin = "getFeatureSource" in of ? of.getFeatureSource(toQuery(query).typeName) : of;
  return source(toCollection(origin.getFeatures(query)));
}

/** A read-only store with one layer. */
export function dataStore(of: SimpleFeatureCollection | SimpleFeatureSource): DataStore {
  checkKind("of", of, ["a feature collection or a source", "subCollection", "getFeatures"]);
  const content = contentOf(toCollection(of));
  // A store's features belong to whoever reads them.
  const copies: FeatureContent = {
    ...content,
    scanBatches: undefined,
    narrow: undefined,
    *scan(hints) {
      for (const feature of content.scan(hints)) yield copyValue(feature);
    },
    byId: content.byId && ((id) => copyValue(content.byId?.(id))),
  };
  return new ContentDataStore({
    getTypeNames: () => [content.schema.typeName],
    getContent: () => copies,
    keepsIds: () => true,
  });
}

function contentOf<A extends AttributeValues>(features: SimpleFeatureCollection<A>): FeatureContent<A> {
  const { schema } = features;
  const inMemory = "getFeature" in features ? (features as MutableFeatureCollection<SimpleFeature<A>>) : undefined;
  return {
    schema,
    *scan({ bbox }) {
      let found: Iterable<SimpleFeature<A>> = features;
      if (bbox && features instanceof SpatialIndexFeatureCollection) found = features.search(bbox);
      // The result of a query can hand the box on to an index in its file.
      else if (bbox && !inMemory) found = features.subCollection(ff.bbox(ff.property(), bbox));
      for (const feature of found) yield narrow(feature, schema);
    },
    ...(inMemory || features instanceof SpatialIndexFeatureCollection ? {} : lazyShortcutsOf(features)),
    count: () => features.size(),
    bounds: () => features.getBounds(),
    byId:
      inMemory &&
      ((id) => {
        const feature = inMemory.getFeature(id);
        return feature && narrow(feature, schema);
      }),
  };
}

/** A lazy collection hands conditions on to its own source, and keeps its batches. */
function lazyShortcutsOf<A extends AttributeValues>(features: SimpleFeatureCollection<A>): Partial<FeatureContent<A>> {
  const { schema } = features;
  return {
    narrow: (condition) => contentOf(features.subCollection(condition)),
    *scanBatches({ properties }) {
      for (const batch of readBatches(features, { properties })) {
        const held = batch.holdsFeatures && ([...toFeatures([batch])] as SimpleFeature<A>[]);
        yield held
          ? batch.withFeatures(
              schema,
              held.map((feature) => narrow(feature, schema)),
            )
          : batch;
      }
    },
  };
}

/** A collection may hold features of subtypes, whereas a source has exactly one type. */
function narrow<A extends AttributeValues>(feature: SimpleFeature<A>, schema: SimpleFeatureType<A>): SimpleFeature<A> {
  if (feature.featureType === schema) return feature;
  const values = schema.attributeDescriptors.map(({ name }) => feature.getAttribute(name));
  return feature.derive(schema, values);
}
