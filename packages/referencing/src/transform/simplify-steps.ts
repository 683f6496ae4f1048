import { AffineStep } from "./affine-step.js";
import type { TransformStep } from "./step.js";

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
