import { hasStreak } from "@geo/geometry/internal";
import type { CRSTransform } from "@geo/referencing";
import { MAX_FEATURES } from "../../batch/adapters.js";
import { type ColumnSlot, FeatureBatch } from "../../batch/feature-batch.js";
import { boxOfRows, type GeometryColumn, geometryAt, withCoordinates } from "../../batch/geometry-column.js";
import { GeometryColumnBuilder } from "../../batch/geometry-column-builder.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { FeatureComparator } from "../../filter/sort.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { type ColumnMapper, type GeometryMapping, mapFeature, mappersOf } from "../query/map-geometries.js";
import { Sorter } from "../query/sorter.js";
import type { Step } from "./drivers.js";

/** Keeps the rows that pass a test, which reads only the attributes named. */
export function filterStep(test: (feature: SimpleFeature) => boolean, names: readonly string[]): Step {
  // The rows before a faulty one go on first, since a page may end among them.
  let fault: { readonly error: unknown } | undefined;
  return {
    apply(batch: FeatureBatch): FeatureBatch {
      const featureAt = batch.cursor(names);
      const selection = new Uint32Array(batch.length);
      let count = 0;
      try {
        for (let row = 0; row < batch.length; row++) if (test(featureAt(row))) selection[count++] = row;
      } catch (error) {
        fault = { error };
      }
      return count === batch.length ? batch : batch.select(selection.subarray(0, count));
    },
    isDone: () => fault !== undefined,
    flush(): FeatureBatch[] {
      if (fault) throw fault.error;
      return [];
    },
  };
}

/** Keeps the rows from `start` up to `end`. */
export function pageStep(start: number, end: number): Step {
  let passed = 0;
  return {
    apply(batch: FeatureBatch): FeatureBatch {
      const page = batch.slice(start - passed, end - passed);
      passed += batch.length;
      return page;
    },
    isDone: () => passed >= end,
  };
}

/** Gives the first `limit` rows of a stable sort. */
export function sortStep(schema: SimpleFeatureType, compare: FeatureComparator, limit: number): Step {
  const sorter = new Sorter(compare, limit);
  return {
    apply(batch: FeatureBatch): FeatureBatch {
      for (let row = 0; row < batch.length; row++) sorter.add(batch.feature(row));
      return batch.slice(0, 0);
    },
    *flush(): Generator<FeatureBatch, void> {
      const sorted = sorter.finish();
      // These have been counted as read already.
      const none = FeatureBatch.of(schema, []);
      for (let i = 0; i < sorted.length; i += MAX_FEATURES)
        yield none.withFeatures(schema, sorted.slice(i, i + MAX_FEATURES));
    },
  };
}

/** Gives the columns at `indices`, under another type. */
export function retypeStep(schema: SimpleFeatureType, indices: readonly number[]): Step {
  return { apply: (batch) => batch.withColumns(schema, indices) };
}

/** A column's coordinates, transformed; undefined if a vertex fails. */
export function imageOf({ coordinates, layout }: GeometryColumn, transform: CRSTransform): Float64Array | undefined {
  const image = coordinates.slice();
  return transform.transformPoints(image, image, { stride: layout.length, onFailure: "count" }) > 0 ? undefined : image;
}

type Mover = typeof imageOf;

/** Changes the geometries in the columns named, or in all. */
export function mapStep(mapping: GeometryMapping, names: readonly string[] | undefined, move: Mover = imageOf): Step {
  const { schema, readsFeature = false } = mapping;
  const mappers = mappersOf(mapping, names);
  return {
    apply(batch: FeatureBatch): FeatureBatch {
      if (batch.holdsFeatures) {
        const features = Array.from({ length: batch.length }, (_, row) =>
          mapFeature(batch.feature(row), schema, mappers),
        );
        return batch.withFeatures(schema, features);
      }
      const sources: (number | ColumnSlot)[] = schema.attributeDescriptors.map((_, index) => index);
      for (const mapper of mappers)
        sources[mapper.index] = moveColumn(batch, mapper, move) ?? mapColumn(batch, mapper, readsFeature);
      return batch.withColumns(schema, sources);
    },
  };
}

/** Transforms the whole buffer at once. Undefined if there is more to do, or if a vertex or a shape must be named. */
function moveColumn(
  batch: FeatureBatch,
  { index, transformFor }: ColumnMapper,
  move: Mover,
): GeometryColumn | undefined {
  const column = batch.geometries(index);
  const { isPoints, layout, rowOffsets, partOffsets } = column;
  const [first, last] = [rowOffsets[0], rowOffsets[batch.length]];
  const traits = {
    isPoints,
    hasZ: layout.includes("Z"),
    hasHoles: partOffsets[last] - partOffsets[first] > last - first,
  };
  const transform = column.collections ? undefined : transformFor?.(boxOfRows(column, 0, batch.length), traits);
  const coordinates = transform && move(column, transform);
  if (!transform || !coordinates) return undefined;
  const paths = { source: column.coordinates, image: coordinates, stride: layout.length, offsets: column.pathOffsets };
  return !isPoints && hasStreak(transform, paths) ? undefined : withCoordinates(column, coordinates);
}

function mapColumn(batch: FeatureBatch, { index, map }: ColumnMapper, readsFeature: boolean): GeometryColumn {
  const column = batch.geometries(index);
  const builder = new GeometryColumnBuilder();
  const idAt = batch.cursor([]);
  for (let row = 0; row < batch.length; row++) {
    const geometry = geometryAt(column, row);
    builder.add(geometry && map(geometry, readsFeature ? batch.feature(row) : idAt(row)));
  }
  return builder.finish();
}
