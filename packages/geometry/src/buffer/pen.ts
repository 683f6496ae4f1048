import { checkOptionNames } from "@geo/referencing";
import { checkArgument, checkChoice } from "../checks.js";
import { GeometryError } from "../geometry-error.js";

/** The shape of a buffer's ends and corners. */
export interface BufferOptions {
  /** The number of edges in a quarter circle. The default is 8. */
  readonly quadrantSegments?: number;
  /** The shape of a line's ends. The default is "round". */
  readonly endCap?: "round" | "flat" | "square";
  /** The shape of corners. The default is "round". */
  readonly join?: "round" | "mitre" | "bevel";
  /** How far a mitred corner may reach, in multiples of the distance. The default is 5. */
  readonly mitreLimit?: number;
}

/** What draws a buffer when it is moved along an outline. */
export interface Pen extends Required<BufferOptions> {
  readonly radius: number;
  /** The angle of one edge of an arc. An arc is shared out evenly, so its edges may be up to half as long again. */
  readonly step: number;
  /** Whether its corners hold all of a round pen's, so that it reaches whatever is within its radius. */
  readonly isFull: boolean;
}

const END_CAPS = ["round", "flat", "square"];
const JOINS = ["round", "mitre", "bevel"];

export function createPen(radius: number, options: BufferOptions = {}): Pen {
  checkOptionNames(options, ["quadrantSegments", "endCap", "join", "mitreLimit"], GeometryError);
  const { quadrantSegments = 8, endCap = "round", join = "round", mitreLimit = 5 } = options;
  const isCount = Number.isInteger(quadrantSegments) && quadrantSegments >= 1 && quadrantSegments <= 10000;
  checkArgument(isCount, "quadrantSegments", "a whole number from 1 to 10000", quadrantSegments);
  checkChoice("endCap", endCap, END_CAPS);
  checkChoice("join", join, JOINS);
  checkArgument(typeof mitreLimit === "number" && mitreLimit > 0, "mitreLimit", "more than 0", mitreLimit);
  const isFull = join === "round" || (join === "mitre" && mitreLimit >= 1);
  return { radius, step: Math.PI / 2 / quadrantSegments, isFull, quadrantSegments, endCap, join, mitreLimit };
}
