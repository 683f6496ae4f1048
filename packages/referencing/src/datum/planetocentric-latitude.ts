import { AbstractMathTransform } from "../transform/abstract-math-transform.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from "../transform/angles.js";
import type { ParameterValues } from "../transform/parameters.js";
import type { TransformStep } from "../transform/step.js";
import { BAD_LATITUDE, MAX_LATITUDE } from "./geocentric-steps.js";
import { semiAxis } from "./geocentric-transform.js";

/** Turns the latitude of an ellipsoid's normal into the angle at its centre, in degrees: tan ψ = (b/a)² tan φ. */
export class PlanetocentricLatitude extends AbstractMathTransform {
  constructor(parameters: ParameterValues) {
    super({
      sourceDimensions: 2,
      targetDimensions: 2,
      parameterDescriptors: { name: "Planetocentric_Latitude", parameters: ["semi_major", "semi_minor"].map(semiAxis) },
      parameterValues: parameters,
    });
  }

  protected override createSteps(inverted: boolean = false): readonly TransformStep[] {
    const { semi_major: a, semi_minor: b } = this.parameterValues as ParameterValues<number>;
    const ratio = (inverted ? a / b : b / a) ** 2;
    const run = (block: Float64Array, end: number, stride: number): void => {
      for (let i = 1; i < end; i += stride) {
        const phi = Math.abs(block[i]) <= MAX_LATITUDE ? block[i] * RADIANS_PER_DEGREE : Number.NaN;
        block[i] = Math.atan2(ratio * Math.sin(phi), Math.cos(phi)) * DEGREES_PER_RADIAN;
      }
    };
    return a === b ? [] : [{ dimensions: 2, key: `planetocentric ${b / a}`, inverted, failure: BAD_LATITUDE, run }];
  }

  protected override createInverseSteps(): readonly TransformStep[] {
    return this.createSteps(true);
  }
}
