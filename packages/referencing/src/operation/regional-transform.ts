import type { BBox } from "../envelope/bbox.js";
import { AbstractMathTransform } from "../transform/abstract-math-transform.js";
import { wrapLongitude } from "../transform/angles.js";
import type { MathTransform } from "../transform/math-transform.js";
import { invalidParameter } from "../transform/parameters.js";
import { Pipeline } from "../transform/pipeline.js";
import { BLOCK_LENGTH } from "../transform/scratch.js";
import type { TransformStep } from "../transform/step.js";
import { type Area, grow, holds } from "./area.js";

export interface Region {
  readonly area: Area;
  readonly transform: MathTransform;
}

/** In degrees: more than any datum shift moves a point. */
const REACH = 0.1;

/**
 * Shifts each longitude and latitude by the first transform whose area holds it and which can transform it. The areas
 * are on the source's side, in the inverse too, so that a point beside a border comes back the way it went.
 */
export class RegionalTransform extends AbstractMathTransform {
  readonly regions: readonly Region[];

  constructor(regions: readonly Region[]) {
    const name = "Regional transform";
    const dimensions = regions[0]?.transform.sourceDimensions;
    const fits = ({ transform }: Region): boolean =>
      transform.sourceDimensions === dimensions && transform.targetDimensions === dimensions;
    if (!(dimensions >= 2 && regions.every(fits)))
      throw invalidParameter(name, "its parts must share 2 or more dimensions");
    super({ name, sourceDimensions: dimensions, targetDimensions: dimensions });
    this.regions = regions;
  }

  override derivative(point: ArrayLike<number>): number[][] {
    this.transform(point);
    return this.regions[this.regionAt(point)].transform.derivative(point);
  }

  /** The index of the region that transforms a point, or -1. */
  regionAt(point: ArrayLike<number>): number {
    return this.regions.findIndex(
      ({ area, transform }) =>
        holds(area, point[0], point[1]) &&
        transform.transformPoints(Array.from(point), [], { onFailure: "count" }) === 0,
    );
  }

  override equals(other: unknown): boolean {
    return other instanceof RegionalTransform && other.toWKT() === this.toWKT();
  }

  override toWKT(): string {
    const regions = this.regions.map(
      ({ area, transform }) => `REGION[${[...area.map((box) => `BBOX[${box}]`), transform.toWKT()]}]`,
    );
    return `REGIONAL_MT[${regions}]`;
  }

  protected override createSteps(): readonly TransformStep[] {
    return [regionalStep(this.regions, false)];
  }

  protected override createInverseSteps(): readonly TransformStep[] {
    return [regionalStep(this.regions, true)];
  }
}

/** Gathers each region's points from the block, so that they still pass through its transform in one tight loop. */
function regionalStep(regions: readonly Region[], inverted: boolean): TransformStep {
  const dimensions = regions[0].transform.sourceDimensions;
  const reaches = regions.map(({ area }) => (inverted ? grow(area, REACH) : area));
  const pipelines: Pipeline[] = [];
  const pipelineOf = (index: number): Pipeline => {
    const { name, steps } = inverted ? regions[index].transform.inverse() : regions[index].transform;
    return new Pipeline(name, steps, dimensions, dimensions);
  };
  const isDone = new Uint8Array(BLOCK_LENGTH);
  const places = new Uint16Array(BLOCK_LENGTH);
  let batch = new Float64Array(0);

  function run(block: Float64Array, end: number, stride: number): void {
    // Most regions are nowhere near a block's points, and its bounds rule those out at once.
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < end; i += stride) {
      isDone[i] = 0;
      const longitude = wrapLongitude(block[i], 180);
      if (longitude < west) west = longitude;
      if (longitude > east) east = longitude;
      if (block[i + 1] < south) south = block[i + 1];
      if (block[i + 1] > north) north = block[i + 1];
    }
    const isNear = (box: BBox): boolean => box[0] <= east && box[2] >= west && box[1] <= north && box[3] >= south;
    let left = end / stride;
    for (let index = 0; index < regions.length && left > 0; index++) {
      if (!reaches[index].some(isNear)) continue;
      let count = 0;
      for (let i = 0; i < end; i += stride) {
        if (isDone[i] === 0 && holds(reaches[index], block[i], block[i + 1])) places[count++] = i;
      }
      if (count === 0) continue;
      pipelines[index] ??= pipelineOf(index);
      const { width } = pipelines[index];
      if (batch.length < count * width) batch = new Float64Array(2 * count * width);
      for (let n = 0; n < count; n++) for (let k = 0; k < dimensions; k++) batch[n * width + k] = block[places[n] + k];
      pipelines[index].run(batch, count * width);
      for (let n = 0, at = 0; n < count; n++, at += width) {
        if (inverted ? !holds(regions[index].area, batch[at], batch[at + 1]) : Number.isNaN(batch[at])) continue;
        for (let k = 0; k < dimensions; k++) block[places[n] + k] = batch[at + k];
        isDone[places[n]] = 1;
        left--;
      }
    }
    for (let i = 0; i < end && left > 0; i += stride) if (isDone[i] === 0) block[i] = Number.NaN;
  }
  return { dimensions, failure: "it is beyond a pole, or outside every grid that can shift it", run };
}
