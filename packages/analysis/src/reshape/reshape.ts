import type { ReshapeSteps } from "@geo/feature";
import {
  type AnyFeatures,
  type AsyncFeatureSource,
  convertValue,
  isGeometryDescriptor,
  LazyFeatureCollection,
  type SimpleFeature,
  type TaskOptions,
  toAsyncSource,
} from "@geo/feature";
import { type FeatureBatch, toFeatures } from "@geo/feature/batch";
import { checkTaskOptions, reshapeCollection } from "@geo/feature/internal";
import { cutAtAntimeridian, type Geometry, simplifyCoverage, toCoordinateUnits } from "@geo/geometry";
import { checkOptionNames } from "@geo/referencing";
import { AnalysisError } from "../analysis-error.js";
import { geometryOf, multiOf, withAttributes } from "../view/attributes.js";
import { createView, type View } from "../view/view.js";

/** What to do to every geometry. Progress counts the rows of each reading. */
export interface ReshapeOptions extends ReshapeSteps, TaskOptions {
  /** Simplifies each border once, so that neighbours stay joined. All the features are then held in memory. */
  readonly keepBorders?: boolean | undefined;
}

/**
 * A view of features that are repaired, simplified or densified.
 *
 * @example
 * await reshapeFeatures(counties, { simplify: "1km", keepBorders: true });
 */
export async function reshapeFeatures<Features extends AnyFeatures>(
  features: Features,
  options: ReshapeOptions,
): Promise<View<Features>> {
  checkOptionNames(
    options,
    ["makeValid", "simplify", "keepBorders", "densify", "onWarning", "signal", "onProgress"],
    AnalysisError,
  );
  checkTaskOptions(options);
  const { keepBorders, signal, onProgress, ...steps } = options ?? {};
  const source = toAsyncSource(features);
  if (keepBorders && steps.simplify === undefined) {
    throw new AnalysisError("INVALID_OPTION", 'The "keepBorders" option needs the "simplify" option', {
      option: "simplify",
    });
  }
  const whole = keepBorders
    ? await simplifyTogether(source, steps.simplify ?? 0, { signal, onProgress })
    : source.synchronous;
  const plan = { warnings: [], keepsRows: true, signal, onProgress };
  if (whole) {
    const result = reshapeCollection(whole, keepBorders ? { ...steps, simplify: undefined } : steps);
    const like = source === features ? toAsyncSource(result) : result;
    return createView(like, {
      ...plan,
      schema: result.schema,
      start: (reads) => ({ reads, apply: (batch) => batch }),
    }) as View<Features>;
  }

  // What comes later may split a polygon, and cannot be looked at now.
  const maySplit = steps.makeValid || steps.simplify !== undefined;
  const columns = source.schema.attributeDescriptors.filter(isGeometryDescriptor);
  const split = columns.filter(({ binding }) => maySplit && binding === "Polygon");
  const schema = withAttributes(
    source.schema,
    split.map(({ localName, crs }) => ({ localName, binding: "MultiPolygon", crs })),
  );
  const conform = (feature: SimpleFeature): SimpleFeature =>
    feature.derive(
      schema,
      feature.getAttributes().map((value, i) => convertValue(value, schema.getDescriptor(i).binding)),
    );
  const reshapeAll = (some: Iterable<SimpleFeature>): SimpleFeature[] => {
    const conformed = Array.from(some, conform);
    return [...reshapeCollection(new LazyFeatureCollection(schema, () => conformed), steps)];
  };
  reshapeAll([]);
  const apply = (batch: FeatureBatch): FeatureBatch => batch.withFeatures(schema, reshapeAll(toFeatures([batch])));
  return createView(features, { ...plan, schema, start: () => ({ apply }) });
}

async function simplifyTogether(
  source: AsyncFeatureSource,
  tolerance: number | string,
  task: TaskOptions,
): Promise<LazyFeatureCollection> {
  const { localName, binding, crs } = geometryOf(source.schema, "simplify");
  const distance = toCoordinateUnits(tolerance, crs);
  const features = [...(await source.collect(task))];
  const shapes = features.flatMap((feature) => feature.getDefaultGeometry() ?? []);
  const thinned = simplifyCoverage(
    shapes.map((shape) => cutAtAntimeridian(shape, crs)),
    distance,
  );
  const isSplit = binding !== "Geometry" && thinned.some(({ type }) => type === `Multi${binding}`);
  const held = isSplit ? multiOf(binding) : binding;
  const schema = withAttributes(source.schema, [{ localName, binding: held, crs }]);
  let next = 0;
  const results = features.map((feature) => {
    const shape = feature.getDefaultGeometry() && (convertValue(thinned[next++], held) as Geometry);
    return feature.derive(schema, feature.getAttributes().with(schema.geometryIndex, shape));
  });
  return new LazyFeatureCollection(schema, () => results, { size: () => results.length });
}
