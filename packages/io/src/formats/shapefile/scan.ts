import type { ScanHints, SimpleFeatureType } from "@geo/feature";
import { BatchBuilder, type FeatureBatch } from "@geo/feature/batch";
import type { GeometryColumnBuilder } from "@geo/feature/internal";
import { RowReader, type Table } from "./dbf/table.js";
import type { ShpFile } from "./shp/record-index.js";
import { ShapeReader } from "./shp/shape-reader.js";

/** What a layer is read from. It has shapes, a table or both. */
export interface LayerFiles {
  readonly schema: SimpleFeatureType;
  readonly shapes?: ShpFile;
  readonly table?: Table;
}

/** Reads from `start` up to `end`, which count in `candidates` if there are any, and otherwise in the file. */
export function scanRecords(
  { schema, shapes, table }: LayerFiles,
  start: number,
  end: number,
  { bbox, properties, lends }: ScanHints,
  candidates?: Uint32Array,
): Generator<FeatureBatch, void> {
  const builder = new BatchBuilder(schema, properties, lends);
  const rows = table && new RowReader(table, builder.columns);
  const geometries = shapes && (builder.columns[0] as GeometryColumnBuilder | undefined);
  const reader = shapes && geometries && new ShapeReader(shapes);
  let next = start;
  return builder.read(() => {
    if (next >= end) return false;
    const record = candidates ? candidates[next++] : next++;
    if (rows?.isDeleted(record)) return true;
    if (reader && geometries) {
      const hasShape = reader.moveTo(record);
      if (bbox && !(hasShape && reader.mayMeet(bbox))) return true;
      if (hasShape) reader.addTo(geometries);
      else geometries.addNull();
    }
    rows?.add(record);
    builder.endRow(record + 1);
    return true;
  });
}
