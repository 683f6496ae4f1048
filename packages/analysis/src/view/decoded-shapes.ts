import { type AnyFeatures, SimpleFeatureTypeBuilder, type TaskOptions, toAsyncSource } from "@geo/feature";
import type { ColumnSlot, FeatureBatch } from "@geo/feature/batch";
import { checkTaskOptions, createColumnBuilder } from "@geo/feature/internal";
import type { Geometry } from "@geo/geometry";
import { type CoordinateReferenceSystem, checkOptionNames, GeoError } from "@geo/referencing";
import { checkKind, countOf } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { attributeOf, withAttributes } from "./attributes.js";
import { addWarnings, createView, namesToRead, type Pass, type View } from "./view.js";

/** How the codes of a field stand for polygons. */
export interface Decoding {
  readonly field: string;
  readonly crs: CoordinateReferenceSystem;
  readonly binding: "Polygon" | "MultiPolygon";
  /** Whether codes must be text, since they are digits whose leading zeros matter. */
  readonly hasLeadingZeros?: boolean | undefined;
  /** Throws a GeoError for a bad code, to which its row is added. */
  decode(code: unknown): Geometry;
}

/** A view of a table with the polygons that its codes stand for, in place of any geometry that it had. */
export function withDecodedShapes<Features extends AnyFeatures>(
  features: Features,
  decoding: Decoding,
  options: TaskOptions = {},
): View<Features> {
  checkKind("decoding.decode", decoding?.decode, "a function");
  checkOptionNames(options, ["signal", "onProgress"], AnalysisError);
  checkTaskOptions(options);
  const { field, crs, binding } = decoding;
  const { schema: table } = toAsyncSource(features);
  const stored = attributeOf(table, field, "fromCells").binding;
  const losesZeros = decoding.hasLeadingZeros === true && stored !== "String";
  const warnings = losesZeros
    ? [`${field} holds numbers and not text, so any leading zeros of its codes are lost`]
    : [];
  let name = table.geometryDescriptor?.localName ?? "geometry";
  while (!table.geometryDescriptor && table.indexOf(name) >= 0) name += "_";
  const shape = { localName: name, binding, crs };
  const extended = withAttributes(table, losesZeros ? [shape, { localName: field, binding: "String" }] : [shape]);
  const schema = new SimpleFeatureTypeBuilder().init(extended).setDefaultGeometry(name).buildFeatureType();

  function start(wanted: readonly string[] | undefined): Pass {
    let [done, blanks] = [0, 0];
    function apply(batch: FeatureBatch): FeatureBatch {
      const codeAt = batch.values(table.indexOf(field));
      const [shapes, texts] = [createColumnBuilder(binding), createColumnBuilder("String")];
      for (let row = 0; row < batch.length; row++) {
        const code = codeAt(row);
        const isBlank = code === null || (typeof code === "string" && code.trim() === "");
        if (isBlank) blanks++;
        if (losesZeros) texts.add(isBlank ? null : String(code));
        try {
          shapes.add(isBlank ? null : decoding.decode(code));
        } catch (error) {
          if (error instanceof GeoError)
            error.message = `${table.typeName}, row ${done + row + 1}, field ${field}: ${error.message}`;
          throw error;
        }
      }
      done += batch.length;
      const columns: (number | ColumnSlot)[] = table.attributeDescriptors.map((_, index) => index);
      columns[schema.geometryIndex] = shapes.finish();
      if (losesZeros) columns[schema.indexOf(field)] = texts.finish();
      return batch.withColumns(schema, columns);
    }
    const end = (): void => {
      if (blanks > 0) addWarnings(warnings, [`${field} has no code, and so no geometry, in ${countOf(blanks, "row")}`]);
    };
    return { reads: namesToRead(table, wanted, [field]), apply, end };
  }
  return createView(features, { ...options, schema, warnings, keepsRows: true, start });
}
