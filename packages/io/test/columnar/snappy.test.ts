import { createHash } from "node:crypto";
import { snappyUncompress } from "hysnappy";
import { expect, it } from "vitest";
import { packSnappy } from "../../src/formats/parquet/snappy.js";

const noise = createHash("shake128", { outputLength: 100_000 }).update("seed").digest();
const text = Buffer.from("one parcel after another, ".repeat(4000));

it("packs parts into one stream, and passes on those that would not shrink", () => {
  const parts = [text.subarray(0, 9), noise, new Uint8Array(0), text];
  const pieces = packSnappy(parts);
  const [whole, packed] = [Buffer.concat(parts), Buffer.concat(pieces)];
  expect(whole.equals(snappyUncompress(packed, whole.length))).toBe(true);
  expect(pieces.includes(noise)).toBe(true);
  expect(packed.length).toBeLessThan(noise.length + text.length / 10);
});
