import type { SimpleFeatureCollection } from "@geo/feature";
import { GeoError } from "@geo/referencing";
import { countOf, showNumber } from "@geo/referencing/internal";
import { ShapesBuilder, type StyledShapes, styleShapes } from "@geo/render/internal";
import type { Drawing, LayerRequest } from "../model/drawing.js";
import { MAX_DRAWN_FEATURES, MAX_DRAWN_VERTICES, MAX_LABELS } from "../model/limits.js";
import { isTable, originOf } from "../model/recipe.js";
import { describeCRS, dimensionOf, fieldsOf } from "./describe-layer.js";
import { findProblems } from "./find-problems.js";
import { make, select } from "./make-features.js";
import { counting } from "./progress.js";
import { Projector, type Target } from "./projector.js";
import { RemarkList } from "./remarks.js";

export async function drawLayer(request: LayerRequest, target: Target): Promise<Drawing> {
  const made = await make(request.recipe);
  const all = made.features;
  const features = await select(request);
  const { crs, geometryDescriptor } = all.schema;
  const count = features.size();
  const projector = new Projector(all, target);
  const remarks = new RemarkList();
  remarks.add(made);
  if (projector.transform) remarks.onTransform(projector.transform);
  else remarks.add({ warnings: [`${request.name} is not drawn: ${projector.refusal ?? describeLack(request, all)}`] });
  return {
    ...project(request, features, count, projector, remarks),
    count,
    total: all.size(),
    dimension: dimensionOf(all),
    fields: fieldsOf(all),
    crs: describeCRS(all),
    needsCRS: geometryDescriptor !== undefined && crs === undefined,
    problems: request.isValidated ? findProblems(features, count, projector) : undefined,
    notes: remarks.notes,
    warnings: remarks.warnings,
  };
}

function describeLack({ recipe }: LayerRequest, { schema }: SimpleFeatureCollection): string {
  if (schema.geometryDescriptor) return 'it states no CRS; set the "assumeCRS" option';
  const origin = originOf(recipe);
  const mayHaveColumns = origin.kind === "file" && isTable(origin);
  return `it has no geometry. Join it to a layer${mayHaveColumns ? ', or set the "xColumn" and "yColumn" options' : ""}`;
}

function project(
  { name, style }: LayerRequest,
  features: SimpleFeatureCollection,
  count: number,
  projector: Projector,
  remarks: RemarkList,
): StyledShapes {
  const builder = new ShapesBuilder();
  const fields = [style.colorBy, style.sizeBy, style.label].filter((field) => field !== undefined);
  const columns = new Map(fields.map((field) => [field, [] as unknown[]]));
  const warnings: string[] = [];
  const drawn = projector.transform ? features : [];
  let failed = 0;
  let firstFailure = "";
  for (const [feature, position] of counting(`Projecting ${name}`, drawn, Math.min(count, MAX_DRAWN_FEATURES))) {
    if (position === MAX_DRAWN_FEATURES || builder.vertexCount >= MAX_DRAWN_VERTICES) {
      const part = `the first ${showNumber(position)} of ${countOf(count, "feature")}`;
      warnings.push(`Only ${part} in ${name} are drawn. Filters, validation, totals and exports use them all.`);
      break;
    }
    for (const [field, values] of columns) values.push(feature.getAttribute(field));
    const geometry = feature.getDefaultGeometry();
    const projected = geometry && projector.project(geometry);
    if (projected instanceof GeoError) {
      if (failed++ === 0) firstFailure = `${feature.id}: ${projected.message}`;
    } else if (projected) builder.add(projected, position);
  }
  if (failed > 0) warnings.push(`${countOf(failed, "feature")} of ${name} cannot be drawn. ${firstFailure}`);
  remarks.add({ warnings });
  const styled = styleShapes(builder, columns, style);
  return { ...styled, labels: styled.labels.slice(0, MAX_LABELS) };
}
