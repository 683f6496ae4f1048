import { type AnyFeatures, type Binding, convertValue, type TaskOptions, toAsyncSource } from "@geo/feature";
import type { ColumnSlot, FeatureBatch } from "@geo/feature/batch";
import { GeometryColumnBuilder } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import { forEachRow, withAttributes } from "../view/attributes.js";
import { addWarnings, createView, namesToRead, type Pass, type View } from "../view/view.js";

/** One pass of a change to the default geometry. */
export interface ShapeChange {
  /** The new shape of a row, or undefined to drop the row. */
  change(shape: Geometry | null, id: () => string): Geometry | null | undefined;
  /** Asked at the end of the pass, for what may be wrong. */
  conclude(): string[];
}

export interface ShapePlan extends TaskOptions {
  /** What holds the new shapes. */
  readonly binding: Binding;
  readonly keepsRows: boolean;
  readonly warnings?: readonly string[];
  start(): ShapeChange;
}

/** A view of features, which have a geometry, with other shapes. */
export function changeShapes<Features extends AnyFeatures>(features: Features, plan: ShapePlan): View<Features> {
  const { binding, keepsRows, signal, onProgress } = plan;
  const type = toAsyncSource(features).schema;
  const { localName, crs } = type.getDescriptor(type.geometryIndex);
  const schema = withAttributes(type, [{ localName, binding, crs }]);
  const warnings = [...(plan.warnings ?? [])];

  function start(wanted: readonly string[] | undefined): Pass {
    const { change, conclude } = plan.start();
    const apply = (batch: FeatureBatch): FeatureBatch => {
      const [column, rows]: [GeometryColumnBuilder, number[]] = [new GeometryColumnBuilder(), []];
      const shapeAt = batch.values(type.geometryIndex);
      forEachRow(batch, (row) => {
        const shape = change(shapeAt(row) as Geometry | null, () => batch.id(row));
        if (shape === undefined) return;
        column.add(convertValue(shape, binding) as Geometry | null);
        rows.push(row);
      });
      const sources: (number | ColumnSlot)[] = type.attributeDescriptors.map((_, index) => index);
      sources[type.geometryIndex] = column.finish();
      return (rows.length === batch.length ? batch : batch.select(rows)).withColumns(schema, sources);
    };
    return { reads: namesToRead(type, wanted, [localName]), apply, end: () => addWarnings(warnings, conclude()) };
  }
  return createView(features, { schema, warnings, keepsRows, signal, onProgress, start });
}
