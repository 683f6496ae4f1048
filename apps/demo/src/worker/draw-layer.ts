import { getDimension, isGeometryDescriptor, type SimpleFeatureCollection, type SimpleFeatureType } from "@geo/feature";
import { type CoordinateReferenceSystem, decode, GeoError, identify } from "@geo/referencing";
import { describeDatumShift } from "@geo/referencing/internal";
import { classify } from "@geo/render";
import { type Shapes, ShapesBuilder } from "@geo/render/internal";
import { countOf } from "../model/count-of.js";
import type { Drawing, Field, LayerCRS, LayerRequest, Legend } from "../model/drawing.js";
import { MAX_DRAWN_FEATURES, MAX_DRAWN_VERTICES } from "../model/limits.js";
import { findProblems } from "./find-problems.js";
import { make, select } from "./make-features.js";
import { counting } from "./progress.js";
import { Projector, type Target } from "./projector.js";

const NUMERIC = ["Integer", "Long", "Float", "Double"];

export async function drawLayer(request: LayerRequest, target: Target): Promise<Drawing> {
  const { features: all, notes, warnings } = await make(request.recipe);
  const features = await select(request);
  const { crs, geometryDescriptor } = all.schema;
  const count = features.size();
  const projector = new Projector(all, target);
  const { shapes, values, omissions } = project(request, features, count, projector);
  const shift = projector.transform && describeDatumShift(projector.transform);
  return {
    count,
    total: all.size(),
    dimension: dimensionOf(all),
    fields: fieldsOf(all.schema),
    crs: crs && describeCRS(crs),
    needsCRS: geometryDescriptor !== undefined && crs === undefined,
    shapes,
    legend: values.length > 0 ? legendOf(values) : undefined,
    problems: request.isValidated ? findProblems(features, count, projector) : undefined,
    notes: [...new Set([...notes, ...(shift?.notes ?? [])])],
    warnings: [...warnings, ...(shift?.warnings ?? []), ...omissions],
  };
}

function project(
  { name, colorBy }: LayerRequest,
  features: SimpleFeatureCollection,
  count: number,
  projector: Projector,
): { shapes: Shapes; values: unknown[]; omissions: string[] } {
  const builder = new ShapesBuilder();
  const values: unknown[] = [];
  if (!projector.transform) {
    const lack = features.schema.geometryDescriptor ? 'it states no CRS; set the "crs" option' : "it has no geometry";
    return { shapes: builder.build(), values, omissions: [`${name} is not drawn: ${projector.refusal ?? lack}`] };
  }
  const omissions: string[] = [];
  let failed = 0;
  let firstFailure = "";
  for (const [feature, position] of counting(`Projecting ${name}`, features, Math.min(count, MAX_DRAWN_FEATURES))) {
    if (position === MAX_DRAWN_FEATURES || builder.vertexCount >= MAX_DRAWN_VERTICES) {
      const drawn = `the first ${position.toLocaleString("en")} of ${countOf(count, "feature")}`;
      omissions.push(`Only ${drawn} in ${name} are drawn. Filters, validation, grids and exports use them all.`);
      break;
    }
    if (colorBy !== undefined) values.push(feature.getAttribute(colorBy));
    const geometry = feature.getDefaultGeometry();
    const projected = geometry && projector.project(geometry);
    if (projected instanceof GeoError) {
      if (failed++ === 0) firstFailure = `${feature.id}: ${projected.message}`;
    } else if (projected) builder.add(projected, position);
  }
  if (failed > 0) omissions.push(`${countOf(failed, "feature")} of ${name} cannot be drawn. ${firstFailure}`);
  return { shapes: builder.build(), values, omissions };
}

function describeCRS(crs: CoordinateReferenceSystem): LayerCRS {
  const id = identify(crs);
  const name = id === undefined ? crs.name : `${decode(id).name} (${id})`;
  return { text: id ?? crs.toWKT(), name, unit: crs.axes[0].unit.name };
}

function legendOf(values: readonly unknown[]): Legend {
  const { classes, classOf } = classify(values);
  return { classes, classOf: Uint8Array.from(values, (value) => classes.indexOf(classOf(value))) };
}

function fieldsOf(schema: SimpleFeatureType): Field[] {
  return schema.attributeDescriptors
    .filter((descriptor) => !isGeometryDescriptor(descriptor))
    .map(({ localName, binding }) => ({ name: localName, isNumeric: NUMERIC.includes(binding) }));
}

function dimensionOf(features: SimpleFeatureCollection): number | undefined {
  for (const feature of features) {
    const geometry = feature.getDefaultGeometry();
    if (geometry && !geometry.isEmpty()) return getDimension(geometry);
  }
  return undefined;
}
