import { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkSize } from "../arguments.js";
import { Axis } from "../lattice/axis.js";

/** The least envelope that holds this one and has its edges at multiples of `resolution`. */
export function expandToInclude(envelope: ReferencedEnvelope, resolution: number): ReferencedEnvelope {
  checkKind("envelope", envelope, ["a ReferencedEnvelope", "toBBox"]);
  const axis = new Axis(0, checkSize("resolution", resolution));
  if (envelope.isEmpty()) return envelope;
  // Adding 0 turns -0 into 0.
  const down = (value: number): number => axis.at(axis.floor(value)) + 0;
  const up = (value: number): number => 0 - down(-value);
  const { minX, minY, maxX, maxY, crs } = envelope;
  return ReferencedEnvelope.fromBBox([down(minX), down(minY), up(maxX), up(maxY)], crs);
}
