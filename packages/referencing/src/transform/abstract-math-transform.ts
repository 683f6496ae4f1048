import { checkOptionNames } from "../option-names.js";
import { node } from "../wkt/node.js";
import { printWKTTree } from "../wkt/print-tree.js";
import { wrapLongitude } from "./angles.js";
import type { CoordinateArray, MathTransform, TransformPointsOptions } from "./math-transform.js";
import { identityMatrix, invert } from "./matrix.js";
import { numericalDerivative } from "./numerical-derivative.js";
import {
  invalidParameter,
  type ParameterDescriptorGroup,
  type ParameterValues,
  resolveParameters,
} from "./parameters.js";
import { Pipeline } from "./pipeline.js";
import { pointStep } from "./point-step.js";
import type { TransformStep } from "./step.js";
import { TransformError } from "./transform-error.js";

const POINTS_OPTIONS = ["stride", "onFailure"];

const MAX_DIMENSIONS = 32;

/** What a subclass tells `AbstractMathTransform` about itself. */
export interface MathTransformDefinition {
  readonly sourceDimensions: number;
  readonly targetDimensions: number;
  /** By default the descriptors' name, or else the class's. */
  readonly name?: string;
  /** With these, `toWKT`, `equals` and `hashCode` need no overriding. */
  readonly parameterDescriptors?: ParameterDescriptorGroup;
  /** Checked against the descriptors, which also supply the defaults. */
  readonly parameterValues?: Readonly<Record<string, number | string | undefined>>;
}

/**
 * The base of every transform. A subclass implements `computePoint`, or `createSteps` for speed, and
 * `computeInversePoint` or `createInverseSteps` if it has an inverse. Everything else follows from those.
 */
export abstract class AbstractMathTransform implements MathTransform {
  readonly name: string;
  readonly sourceDimensions: number;
  readonly targetDimensions: number;
  readonly parameterDescriptors: ParameterDescriptorGroup | undefined;
  readonly parameterValues: ParameterValues | undefined;
  #pipeline: Pipeline | undefined;
  #inverse: MathTransform | undefined;

  constructor(definition: MathTransformDefinition) {
    const { sourceDimensions, targetDimensions, parameterDescriptors, parameterValues = {} } = definition;
    this.name = definition.name ?? parameterDescriptors?.name ?? this.constructor.name;
    checkDimensions(this.name, sourceDimensions, targetDimensions);
    this.sourceDimensions = sourceDimensions;
    this.targetDimensions = targetDimensions;
    this.parameterDescriptors = parameterDescriptors;
    this.parameterValues = parameterDescriptors && resolveParameters(parameterDescriptors, parameterValues);
  }

  /** Transforms one point, whose ordinates are finite. Return NaN for one that has no image. */
  protected computePoint?(point: number[]): ArrayLike<number>;
  protected computeInversePoint?(point: number[]): ArrayLike<number>;

  /** The loops that do the work. Called once, on first use. */
  protected createSteps(): readonly TransformStep[] {
    if (!this.computePoint) throw new TypeError(`${this.name} must implement computePoint or createSteps`);
    return [pointStep(this.name, this.sourceDimensions, this.targetDimensions, this.computePoint.bind(this))];
  }

  /** The loops of the inverse, or undefined if there is none. */
  protected createInverseSteps(): readonly TransformStep[] | undefined {
    const compute = this.computeInversePoint?.bind(this);
    return compute && [pointStep(this.name, this.targetDimensions, this.sourceDimensions, compute)];
  }

  /** Override this when the inverse is a transform in its own right. Called once. */
  protected createInverse(): MathTransform {
    if (this.isIdentity()) return this;
    const steps = this.createInverseSteps();
    if (!steps) throw new TransformError("NOT_INVERTIBLE", `${this.name} has no inverse`);
    return new InverseTransform(this, steps);
  }

  get steps(): readonly TransformStep[] {
    return this.#compiled().steps;
  }

  transform(point: ArrayLike<number>): number[] {
    return this.#compiled().one(point);
  }

  transformPoints(
    source: CoordinateArray | readonly number[],
    destination: CoordinateArray = source as CoordinateArray,
    options?: TransformPointsOptions,
  ): number {
    checkOptionNames(options, POINTS_OPTIONS, TransformError);
    return this.#compiled().many(source, destination, options);
  }

  /** By finite differences, unless a subclass knows better. */
  derivative(point: ArrayLike<number>): number[][] {
    if (!this.isIdentity()) return numericalDerivative(this, point);
    return identityMatrix(this.transform(point).length);
  }

  inverse(): MathTransform {
    if (!this.#inverse) {
      const inverse = this.createInverse();
      if (inverse instanceof AbstractMathTransform) inverse.#inverse ??= this;
      this.#inverse = inverse;
    }
    return this.#inverse;
  }

  isIdentity(): boolean {
    return this.sourceDimensions === this.targetDimensions && this.steps.length === 0;
  }

  /** A transform that declares no parameters equals only itself, since its state is unknown here. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof AbstractMathTransform) || other.constructor !== this.constructor) return false;
    return (
      this.parameterValues !== undefined &&
      this.#signature() === other.#signature() &&
      this.parameterDescriptors?.name === other.parameterDescriptors?.name
    );
  }

  hashCode(): number {
    let hash = 0;
    for (const character of this.#signature()) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) | 0;
    return hash;
  }

  toWKT(): string {
    if (!this.parameterDescriptors || !this.parameterValues) {
      throw new TransformError("NOT_EXPRESSIBLE", `${this.name} declares no parameters, so it has no WKT`);
    }
    const parameters = Object.entries(this.parameterValues).map(([name, value]) => node("PARAMETER", name, value));
    return printWKTTree(node("PARAM_MT", this.parameterDescriptors.name, ...parameters));
  }

  /** The WKT, or the name if there is none. */
  toString(): string {
    try {
      return this.toWKT();
    } catch (error) {
      if (error instanceof TransformError) return this.name;
      throw error;
    }
  }

  /** Throws unless an argument of a subclass's constructor is present. */
  protected static ensureNonNull<T>(name: string, value: T): asserts value is NonNullable<T> {
    if (value === null || value === undefined) throw invalidParameter(`Argument "${name}"`, `it must not be ${value}`);
  }

  /** The same longitude within ±π radians. */
  protected static rollLongitude(radians: number): number {
    return wrapLongitude(radians, Math.PI);
  }

  /** The same undirected angle within 0 to π radians. */
  protected static normalizeAngle(radians: number): number {
    return radians - Math.PI * Math.floor(radians / Math.PI);
  }

  #compiled(): Pipeline {
    this.#pipeline ??= new Pipeline(this.name, this.createSteps(), this.sourceDimensions, this.targetDimensions);
    return this.#pipeline;
  }

  #signature(): string {
    return JSON.stringify([this.sourceDimensions, this.targetDimensions, this.parameterValues]);
  }
}

/** The inverse of a transform that computes both directions itself. */
export class InverseTransform extends AbstractMathTransform {
  readonly forward: MathTransform;
  readonly #steps: readonly TransformStep[];

  constructor(forward: MathTransform, steps: readonly TransformStep[]) {
    super({
      name: `Inverse ${forward.name}`,
      sourceDimensions: forward.targetDimensions,
      targetDimensions: forward.sourceDimensions,
    });
    this.forward = forward;
    this.#steps = steps;
  }

  protected override createSteps(): readonly TransformStep[] {
    return this.#steps;
  }

  override derivative(point: ArrayLike<number>): number[][] {
    return invert(this.forward.derivative(this.transform(point))) ?? super.derivative(point);
  }

  override equals(other: unknown): boolean {
    return other instanceof InverseTransform && this.forward.equals(other.forward);
  }

  override hashCode(): number {
    return ~this.forward.hashCode();
  }

  override toWKT(): string {
    return `INVERSE_MT[${this.forward.toWKT()}]`;
  }
}

export function checkDimensions(name: string, ...dimensions: number[]): void {
  for (const count of dimensions) {
    if (!(Number.isInteger(count) && count >= 1 && count <= MAX_DIMENSIONS)) {
      throw invalidParameter(name, `${count} dimensions is not a whole number from 1 to ${MAX_DIMENSIONS}`);
    }
  }
}
