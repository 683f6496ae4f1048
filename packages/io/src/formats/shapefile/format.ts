import type { AttributeDescriptor, SimpleFeatureCollection, TaskOptions } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { BatchWriter, Format, FormatOutput } from "../../core/format.js";
import { writePrj } from "../../core/text/prj.js";
import { DbfWriter } from "./dbf/dbf-writer.js";
import type { ShapefileWriteOptions } from "./options.js";
import { writeQix } from "./qix/write.js";
import { openDbf, openShapefile } from "./read.js";
import { ShpWriter } from "./shp/shp-writer.js";

type Options = ShapefileWriteOptions & TaskOptions;

export const shapefile: Format<unknown, ShapefileWriteOptions> = {
  open: openShapefile,
  isOnePass: () => true,
  createWriter(output: FormatOutput, { schema }: SimpleFeatureCollection, options: Options): BatchWriter {
    writePrj(output, schema.crs);
    const { geometryDescriptor, attributeDescriptors } = schema;
    const shp = new ShpWriter(output, geometryDescriptor?.binding);
    const others = attributeDescriptors.filter((other: AttributeDescriptor): boolean => other !== geometryDescriptor);
    const table = new DbfWriter(output, output.sibling(".dbf"), schema, others, options);
    return {
      borrows: true,
      writeBatch(batch: FeatureBatch): void {
        shp.writeBatch(batch);
        table.writeBatch(batch);
      },
      async finish(): Promise<void> {
        const shapes = await shp.finish(options);
        await table.finish();
        if (options.spatialIndex) await writeQix(output.sibling(".qix"), shapes, options);
      },
    };
  },
};

export const dbf: Format<unknown, ShapefileWriteOptions> = {
  open: openDbf,
  isOnePass: () => true,
  createWriter(output: FormatOutput, { schema }: SimpleFeatureCollection, options: Options): BatchWriter {
    const { geometryDescriptor, attributeDescriptors } = schema;
    if (geometryDescriptor) output.warn(`${output.name}: the geometry was left out, since a .dbf alone holds none`);
    const others = attributeDescriptors.filter((other: AttributeDescriptor): boolean => other !== geometryDescriptor);
    return new DbfWriter(output, output.file, schema, others, options);
  },
};
