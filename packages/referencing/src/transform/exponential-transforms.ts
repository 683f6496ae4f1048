import { AbstractMathTransform } from "./abstract-math-transform.js";
import { scaleStep } from "./affine-step.js";
import { invalidParameter, type ParameterDescriptor } from "./parameters.js";
import type { TransformStep } from "./step.js";

const BASE: ParameterDescriptor = { name: "base", defaultValue: 10, minimum: Number.MIN_VALUE };

const EXP: TransformStep = {
  dimensions: 1,
  key: "exp",
  failure: "the result is too large",
  run(block: Float64Array, end: number, stride: number): void {
    for (let i = 0; i < end; i += stride) block[i] = Number.isFinite(block[i]) ? Math.exp(block[i]) : Number.NaN;
  },
};

const LOG: TransformStep = {
  dimensions: 1,
  key: "exp",
  inverted: true,
  failure: "only a positive number has a logarithm",
  run(block: Float64Array, end: number, stride: number): void {
    for (let i = 0; i < end; i += stride) block[i] = Math.log(block[i]);
  },
};

/** `y = scale × base^x`. */
export class ExponentialTransform1D extends AbstractMathTransform {
  readonly base: number;
  readonly scale: number;

  constructor(base: number = 10, scale: number = 1) {
    const parameterDescriptors = { name: "Exponential", parameters: [BASE, { name: "scale", defaultValue: 1 }] };
    super({ sourceDimensions: 1, targetDimensions: 1, parameterDescriptors, parameterValues: { base, scale } });
    this.base = base;
    this.scale = scale;
  }

  override derivative(point: ArrayLike<number>): number[][] {
    return [[this.transform(point)[0] * Math.log(this.base)]];
  }

  protected override createSteps(): readonly TransformStep[] {
    return [scaleStep([Math.log(this.base)]), EXP, scaleStep([this.scale])];
  }

  protected override createInverseSteps(): readonly TransformStep[] | undefined {
    if (this.base === 1 || this.scale === 0) return undefined;
    return [scaleStep([1 / this.scale]), LOG, scaleStep([1 / Math.log(this.base)])];
  }
}

/** `y = offset + log(x) / log(base)`. */
export class LogarithmicTransform1D extends AbstractMathTransform {
  readonly base: number;
  readonly offset: number;

  constructor(base: number = 10, offset: number = 0) {
    if (base === 1) throw invalidParameter("Logarithmic", 'parameter "base" is 1, which has no logarithms');
    const parameterDescriptors = { name: "Logarithmic", parameters: [BASE, { name: "offset", defaultValue: 0 }] };
    super({ sourceDimensions: 1, targetDimensions: 1, parameterDescriptors, parameterValues: { base, offset } });
    this.base = base;
    this.offset = offset;
  }

  override derivative(point: ArrayLike<number>): number[][] {
    return this.transform(point).map(() => [1 / (point[0] * Math.log(this.base))]);
  }

  protected override createSteps(): readonly TransformStep[] {
    return [LOG, scaleStep([1 / Math.log(this.base)], [this.offset])];
  }

  protected override createInverseSteps(): readonly TransformStep[] {
    return [scaleStep([Math.log(this.base)], [-this.offset * Math.log(this.base)]), EXP];
  }
}
