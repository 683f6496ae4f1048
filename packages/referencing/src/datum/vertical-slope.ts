import { AbstractMathTransform } from "../transform/abstract-math-transform.js";
import { RADIANS_PER_ARC_SECOND, RADIANS_PER_DEGREE, wrapLongitude } from "../transform/angles.js";
import type { ParameterValues } from "../transform/parameters.js";
import type { TransformStep } from "../transform/step.js";

// GRS 1980. The slopes are so slight that any other ellipsoid would change a height by under 0.1 mm.
const A = 6378137;
const E2 = 0.006_694_380_022_9;

/** Adds a tilted plane to the height of (longitude, latitude, height) points (EPSG Guidance Note 7-2, method 1046). */
export class VerticalSlope extends AbstractMathTransform {
  constructor(parameters: ParameterValues) {
    super({
      sourceDimensions: 3,
      targetDimensions: 3,
      parameterDescriptors: {
        name: "Vertical_Offset_And_Slope",
        parameters: [
          { name: "latitude_of_origin", unit: "degree", minimum: -90, maximum: 90 },
          { name: "longitude_of_origin", unit: "degree" },
          { name: "offset", unit: "metre" },
          { name: "north_slope", unit: "arc-second" },
          { name: "east_slope", unit: "arc-second" },
        ],
      },
      parameterValues: parameters,
    });
  }

  protected override createSteps(sign: number = 1): readonly TransformStep[] {
    const p = this.parameterValues as ParameterValues<number>;
    const w2 = 1 - E2 * Math.sin(p.latitude_of_origin * RADIANS_PER_DEGREE) ** 2;
    const perDegree = (A / Math.sqrt(w2)) * RADIANS_PER_DEGREE * RADIANS_PER_ARC_SECOND;
    const north = (p.north_slope * perDegree * (1 - E2)) / w2;
    const east = p.east_slope * perDegree;
    const run = (block: Float64Array, end: number, stride: number): void => {
      for (let i = 0; i < end; i += stride) {
        const across =
          wrapLongitude(block[i] - p.longitude_of_origin, 180) * Math.cos(block[i + 1] * RADIANS_PER_DEGREE);
        block[i + 2] += sign * (p.offset + north * (block[i + 1] - p.latitude_of_origin) + east * across);
      }
    };
    return [{ dimensions: 3, run }];
  }

  protected override createInverseSteps(): readonly TransformStep[] {
    return this.createSteps(-1);
  }
}
