import { type AnyFeatures, type TaskOptions, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { buffer, cutAtAntimeridian, type Geometry, geodesicBuffer, toCoordinateUnits } from "@geo/geometry";
import { parseMeasure } from "@geo/geometry/internal";
import { checkOptionNames } from "@geo/referencing";
import { AnalysisError } from "../analysis-error.js";
import { geometryOf } from "../view/attributes.js";
import { Cases } from "../view/cases.js";
import { createFlatnessTest } from "../view/flatness.js";
import type { View } from "../view/view.js";
import { changeShapes, type ShapeChange } from "./change-shapes.js";

/** How to buffer features. Progress counts the rows of each reading. */
export interface BufferFeaturesOptions extends TaskOptions {
  /** The number of edges in a quarter circle. The default is 16, with which a circle lacks 0.16% of its area. */
  readonly quadrantSegments?: number | undefined;
}

/**
 * A view of features, each grown by a distance, or shrunk by a negative one. A length such as `"500m"` is one on the
 * ground: it is taken on the map where that is true to 1%, and else on the ellipsoid. A bare number is in the CRS's units.
 */
export function bufferFeatures<Features extends AnyFeatures>(
  features: Features,
  distance: number | string,
  options: BufferFeaturesOptions = {},
): View<Features> {
  checkOptionNames(options, ["quadrantSegments", "signal", "onProgress"], AnalysisError);
  checkTaskOptions(options);
  const { quadrantSegments = 16, ...task } = options;
  const { schema } = toAsyncSource(features);
  const { crs } = geometryOf(schema, "buffer");
  const { kind, value } = parseMeasure(distance, "length", "distance");
  const width = toCoordinateUnits(distance, crs);
  const isFlat = createFlatnessTest(crs);
  const grow = (shape: Geometry): Geometry =>
    crs && kind === "length" && !shape.isEmpty() && !isFlat(shape.getBounds().expandBy(Math.abs(width)).toBBox())
      ? geodesicBuffer(shape, crs, value, { quadrantSegments })
      : buffer(cutAtAntimeridian(shape, crs), width, { quadrantSegments });

  function start(): ShapeChange {
    const emptied = new Cases();
    return {
      change(shape, id): Geometry | null {
        const grown = shape && grow(shape);
        if (grown?.isEmpty() && !shape?.isEmpty()) emptied.add(id);
        return grown;
      },
      conclude: () => (emptied.count > 0 ? [`The buffer leaves nothing of ${emptied.describe("feature")}`] : []),
    };
  }
  const isInDegrees = kind === undefined && crs?.kind === "geographic" && value !== 0;
  const warnings = isInDegrees
    ? [`The buffer is ${value} degrees wide, as the data is lon/lat; for metres, write ${value}m`]
    : [];
  return changeShapes(features, { ...task, binding: "MultiPolygon", keepsRows: true, warnings, start });
}
