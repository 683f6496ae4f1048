/** Numbers in a block: 8 kB, so that it stays in the first-level cache from one step to the next. */
export const BLOCK_LENGTH = 1024;

const spare: Float64Array[] = [];

/**
 * Lends a block. A step may call another transform, so each call in progress has blocks of its own. One that is
 * never returned, because a step threw, is simply collected.
 */
export function borrowBlock(): Float64Array {
  return spare.pop() ?? new Float64Array(BLOCK_LENGTH);
}

export function returnBlock(block: Float64Array): void {
  spare.push(block);
}
