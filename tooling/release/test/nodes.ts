import { describeWith, peerPath } from "@geo/testing";
import { describe } from "vitest";

/** Defines tests for the Node that runs them, which in CI is the oldest that we support, and for the newest. */
export function inEachNode(define) {
  describe(`in Node ${process.version}`, () => define(process.execPath));
  describeWith(["peer:node"], "in the newest Node", () => define(peerPath("node", "bin", "node")));
}
