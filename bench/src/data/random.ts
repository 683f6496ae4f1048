import type { BBox } from "@geo/referencing";

export type Random = () => number;

/** Numbers between 0 and 1 from Park and Miller's multiplicative generator. */
export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function pointIn([west, south, east, north]: BBox, random: Random): [x: number, y: number] {
  return [west + (east - west) * random(), south + (north - south) * random()];
}

/** Interleaved coordinates, in no spatial order. */
export function scatter(count: number, box: BBox): Float64Array {
  const random = seeded(20240229);
  const points = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) points.set(pointIn(box, random), 2 * i);
  return points;
}
