import { readFileSync } from "node:fs";
import { sharedPath } from "@geo/testing";

/** The records of a JSON Lines file in the reference data. */
export function readLines<Line>(name: string): Line[] {
  const text = readFileSync(sharedPath(`data/referencing/${name}`), "utf8").trim();
  return text.split("\n").map((line) => JSON.parse(line));
}
