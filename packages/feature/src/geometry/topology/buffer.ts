import { loadJsts } from "#jsts";
import type { Geometry } from "../geometry.js";
import { checkArgument, GeometryError } from "../geometry-error.js";
import { attempt } from "../jsts/attempt.js";
import { fromJtsAs, type JtsGeometry, toJts } from "../jsts/convert.js";
import { collectParts, getParts } from "../parts.js";
import type { MultiPolygon } from "../shape/multi-polygon.js";
import { Polygon } from "../shape/polygon.js";
import { makeValid } from "./make-valid.js";
import { toOperand } from "./operand.js";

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

/** In the order of jsts's numbers for them, which start at 1. */
const END_CAPS = ["round", "flat", "square"];
const JOINS = ["round", "mitre", "bevel"];

/** All within a distance of a geometry, in its own units. A negative distance shrinks polygons. */
export function buffer(geometry: Geometry, distance: number, options: BufferOptions = {}): Polygon | MultiPolygon {
  const { quadrantSegments = 8, endCap = "round", join = "round", mitreLimit = 5 } = options;
  const isCount = Number.isInteger(quadrantSegments) && quadrantSegments >= 1 && quadrantSegments <= 10000;
  checkArgument(Number.isFinite(distance), "distance", "a finite number", distance);
  checkArgument(isCount, "quadrantSegments", "a whole number from 1 to 10000", quadrantSegments);
  checkArgument(END_CAPS.includes(endCap), "endCap", `one of ${END_CAPS.join(", ")}`, endCap);
  checkArgument(JOINS.includes(join), "join", `one of ${JOINS.join(", ")}`, join);
  checkArgument(mitreLimit > 0, "mitreLimit", "more than 0", mitreLimit);
  const operand = toOperand(geometry);
  const parameters = new (loadJsts("BufferParameters"))();
  parameters.setQuadrantSegments(quadrantSegments);
  parameters.setEndCapStyle(END_CAPS.indexOf(endCap) + 1);
  parameters.setJoinStyle(JOINS.indexOf(join) + 1);
  parameters.setMitreLimit(mitreLimit);
  const result = attempt<JtsGeometry>(() => loadJsts("BufferOp").bufferOp(toJts(operand), distance, parameters));
  if (result === undefined) {
    throw new GeometryError("TOPOLOGY_FAILED", `The ${geometry.type} could not be buffered by ${distance}`);
  }
  return collectParts(getParts(makeValid(fromJtsAs(result, "XY"))), new Polygon([], [])) as Polygon | MultiPolygon;
}
