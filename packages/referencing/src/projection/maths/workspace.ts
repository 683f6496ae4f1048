let buffer = /* @__PURE__ */ new Float64Array(0);

/**
 * Room for a kernel's intermediate values, valid until the next call. The busiest kernels make several short passes
 * over a block, since a processor overlaps the points of a short loop but waits for each result in a long one.
 */
export function workspace(length: number): Float64Array {
  if (buffer.length < length) buffer = new Float64Array(length);
  return buffer;
}
