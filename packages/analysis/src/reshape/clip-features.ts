import { type AnyFeatures, type AsyncFeatureSource, type TaskOptions, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import {
  castGeometry,
  cutAtAntimeridian,
  difference,
  type Geometry,
  GeometryCollection,
  getDimension,
  getParts,
  intersection,
  makeValid,
  prepareGeometry,
  unionAll,
} from "@geo/geometry";
import { emptyBox, extendBox } from "@geo/geometry/internal";
import { checkOptionNames } from "@geo/referencing";
import { AnalysisError } from "../analysis-error.js";
import { type DatumOptions, REPROJECTION_OPTIONS } from "../route.js";
import { polygonsOf } from "../share/parts.js";
import { forEachRow, geometryOf, multiOf } from "../view/attributes.js";
import { Cases } from "../view/cases.js";
import { boxOfShapes, LayerPair } from "../view/layer-pair.js";
import type { View } from "../view/view.js";
import { changeShapes, type ShapeChange } from "./change-shapes.js";

/** How to clip or erase. Progress counts the rows of each reading. */
export interface ClipOptions extends TaskOptions {
  /** How a mask in another CRS is transformed. */
  readonly reprojection?: DatumOptions | undefined;
}

/** A view of what lies in the polygons of a mask, in any CRS. Features of which nothing is left are dropped. */
export function clipFeatures<Features extends AnyFeatures>(
  features: Features,
  mask: AnyFeatures,
  options: ClipOptions = {},
): Promise<View<Features>> {
  return cut(features, mask, true, options);
}

/** A view of what lies outside the polygons of a mask, in any CRS. Features of which nothing is left are dropped. */
export function eraseFeatures<Features extends AnyFeatures>(
  features: Features,
  mask: AnyFeatures,
  options: ClipOptions = {},
): Promise<View<Features>> {
  return cut(features, mask, false, options);
}

async function cut<Features extends AnyFeatures>(
  features: Features,
  maskFeatures: AnyFeatures,
  keepsInside: boolean,
  options: ClipOptions,
): Promise<View<Features>> {
  checkOptionNames(options, ["reprojection", "signal", "onProgress"], AnalysisError);
  checkTaskOptions(options);
  const { reprojection, ...task } = options;
  checkOptionNames(reprojection, REPROJECTION_OPTIONS, AnalysisError);
  const [source, maskSource] = [toAsyncSource(features), toAsyncSource(maskFeatures)];
  const { binding } = geometryOf(source.schema, keepsInside ? "clip" : "erase from");
  const polygons = await readPolygons(maskSource, task);
  const pair = new LayerPair(source, { schema: maskSource.schema, box: boxOfShapes(polygons) }, reprojection);
  // Neighbours are united in their own CRS, where their borders are the same.
  const area = pair.mover(pair.rightCRS, pair.leftCRS)(unionAll(polygons));
  const mask = prepareGeometry(area ?? new GeometryCollection([]));

  const flatten = pair.mover(pair.leftCRS, pair.leftCRS);

  function start(): ShapeChange {
    const [box, flattened] = [emptyBox(), new Cases()];
    let hasMet = false;
    return {
      change(given, id): Geometry | null | undefined {
        const [inside, outside] = keepsInside ? [given, undefined] : [undefined, given];
        if (given === null || given.isEmpty()) return outside;
        if (!hasMet) extendBox(box, given.getBounds().toBBox());
        const shape = flatten(given) as Geometry;
        if (!mask.intersects(shape)) return outside;
        hasMet = true;
        if (shape.type === "Point" || mask.covers(shape)) return inside;
        const left = withoutTraces((keepsInside ? intersection : difference)(shape, mask.geometry), shape);
        if (left && given.layout !== "XY") flattened.add(id);
        return left;
      },
      conclude: () => [
        ...pair.warnings,
        ...(hasMet ? [] : pair.explainMiss(box)),
        ...(flattened.count > 0 ? [`Cutting loses the Z and M of ${flattened.describe("feature")}`] : []),
      ],
    };
  }
  const { warnings } = pair;
  return changeShapes(features, {
    ...task,
    binding: binding === "Point" ? binding : multiOf(binding),
    keepsRows: false,
    warnings,
    start,
  });
}

async function readPolygons(mask: AsyncFeatureSource, { signal }: TaskOptions): Promise<Geometry[]> {
  const { localName, crs } = geometryOf(mask.schema, "cut with");
  const polygons: Geometry[] = [];
  for await (const batch of mask.batches({ properties: [localName], signal })) {
    const shapeAt = batch.values(mask.schema.geometryIndex);
    forEachRow(batch, (row) => {
      const shape = shapeAt(row) as Geometry | null;
      if (shape === null || shape.isEmpty()) return;
      if (getDimension(shape) < 2) {
        const message = `Feature ${batch.id(row)} of ${mask.schema.typeName} is a ${shape.type}, but a mask must be polygons; buffer it first`;
        throw new AnalysisError("INVALID_DATA", message);
      }
      polygons.push(makeValid(cutAtAntimeridian(polygonsOf(shape), crs)));
    });
  }
  if (polygons.length === 0)
    throw new AnalysisError("INVALID_DATA", `The mask ${mask.schema.typeName} has no polygons`);
  return polygons;
}

/** Without the lines and points that are left where a shape only touches the mask. Undefined if that is all. */
function withoutTraces(result: Geometry, original: Geometry): Geometry | undefined {
  const types = new Set(getParts(original).map(({ type }) => type));
  const all = getParts(result);
  const parts = all.filter(({ type }) => types.has(type));
  if (parts.length === 0) return undefined;
  if (parts.length === all.length) return result;
  const collection = new GeometryCollection(parts);
  return castGeometry(collection, `Multi${parts[0].type}`) ?? collection;
}
