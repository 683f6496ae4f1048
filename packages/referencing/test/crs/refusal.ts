import { expect } from "vitest";

/** Expects an error with a code and a message that has the given text in it. */
export function expectRefusal(action: () => unknown, code: string, text: string): void {
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
}
