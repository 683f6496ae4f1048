import { AbstractMathTransform } from "../transform/abstract-math-transform.js";
import { wrapLongitude } from "../transform/angles.js";
import type { TransformStep } from "../transform/step.js";
import { geographicDimensions } from "./geocentric-transform.js";

export type LongitudeRotationParameters = { readonly longitude_offset: number; readonly dim?: 2 | 3 };

/** Adds degrees to the longitude, and keeps it within ±180°. */
export class LongitudeRotation extends AbstractMathTransform {
  constructor(parameters: LongitudeRotationParameters) {
    const name = "Longitude_Rotation";
    const dimensions = geographicDimensions(name, parameters.dim ?? 2);
    super({
      sourceDimensions: dimensions,
      targetDimensions: dimensions,
      parameterDescriptors: {
        name,
        parameters: [
          { name: "longitude_offset", aliases: ["offset"], unit: "degree" },
          { name: "dim", defaultValue: 2 },
        ],
      },
      parameterValues: parameters,
    });
  }

  protected override createSteps(): readonly TransformStep[] {
    return this.#rotate(false);
  }

  protected override createInverseSteps(): readonly TransformStep[] {
    return this.#rotate(true);
  }

  #rotate(inverted: boolean): TransformStep[] {
    const offset = Number(this.parameterValues?.longitude_offset);
    const run = (block: Float64Array, end: number, stride: number): void => {
      const signed = inverted ? -offset : offset;
      for (let i = 0; i < end; i += stride) block[i] = wrapLongitude(block[i] + signed, 180);
    };
    return offset === 0 ? [] : [{ dimensions: 1, key: `rotation ${offset}`, inverted, run }];
  }
}
