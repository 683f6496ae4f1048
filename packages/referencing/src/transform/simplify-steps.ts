import { AffineStep } from "./affine-step.js";
import type { FusibleStep, TransformStep } from "./step.js";

/** Drops identities, multiplies neighbouring affines and cancels a step against its inverse. */
export function simplifySteps(steps: readonly TransformStep[], targetDimensions: number): TransformStep[] {
  const kept: TransformStep[] = [];
  for (const step of steps) {
    const last = kept.at(-1);
    if (step instanceof AffineStep) {
      const product = last instanceof AffineStep ? last.followedBy(step) : step;
      if (last instanceof AffineStep) kept.pop();
      if (!product.isIdentity()) kept.push(product);
    } else if (step.key !== undefined && step.key === last?.key && !step.inverted !== !last.inverted) kept.pop();
    else kept.push(step);
  }
  const last = kept.at(-1);
  if (last instanceof AffineStep) {
    kept.pop();
    const trimmed = last.keeping(targetDimensions);
    if (!trimmed.isIdentity()) kept.push(trimmed);
  }
  return kept;
}

/** The loops to run. This comes last, since a fused step no longer cancels or multiplies with its neighbours. */
export function fuseSteps(steps: readonly (TransformStep | FusibleStep)[]): TransformStep[] {
  const loops: TransformStep[] = [];
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    const fused = "fuse" in step && i + 2 < steps.length ? step.fuse(steps[i + 1], steps[i + 2]) : undefined;
    loops.push(fused ?? step);
    if (fused) i += 2;
  }
  return loops;
}
