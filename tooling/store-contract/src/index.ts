import { describe } from "vitest";
import { testEditing, testReadOnly } from "./editing.js";
import { testLayers } from "./layers.js";
import { testLocking } from "./locking.js";
import { testReading } from "./reading.js";
import type { StoreSubject } from "./subject.js";
import { testTransactions } from "./transactions.js";
import { testWriters } from "./writers.js";

export type { StoreSubject };

/** Declares the tests that every data store must pass. */
export function describeStoreContract(title: string, subject: StoreSubject): void {
  describe(`${title} keeps the store contract`, () => {
    describe("reading", () => testReading(subject));
    if (subject.isReadOnly) {
      testReadOnly(subject);
      return;
    }
    describe("editing", () => testEditing(subject));
    describe("transactions", () => testTransactions(subject));
    describe("writers", () => testWriters(subject));
    describe("locking", () => testLocking(subject));
    testLayers(subject);
  });
}
