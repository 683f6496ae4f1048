import { AsyncFeatureSource, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import { pointColumn } from "@geo/feature/internal";
import type { CRSLike } from "@geo/referencing";

const BATCH = 4096;

/** Points that are in memory as x and y in turn, given as columns. */
export function pointSource(xy: Float64Array, crs: CRSLike | undefined): AsyncFeatureSource {
  const schema = new SimpleFeatureTypeBuilder().setName("points").setCRS(crs).add("geom", "Point").buildFeatureType();
  async function* scanBatches(): AsyncGenerator<FeatureBatch> {
    for (let row = 0; 2 * row < xy.length; row += BATCH) {
      const column = pointColumn(xy.subarray(2 * row, 2 * (row + BATCH)));
      yield new FeatureBatch(schema, column.types.length, [column], row + 1);
    }
  }
  return new AsyncFeatureSource({ schema, scanBatches });
}
