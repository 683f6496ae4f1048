import { expect, test } from "vitest";
import { parseBox } from "../../src/model/parse-box.js";

test.each(["-12, 35, 32, 62", "12W, 35N, 32E, 62N", "12° w 35° n 32°E 62.0 N", "−12; +35; 3.2e1; 62°"])(
  "%s is Europe",
  (text) => expect(parseBox(text, true)).toEqual([-12, 35, 32, 62]),
);

test.each([
  "35N, 12W, 62N, 32E",
  "-12W, 35, 32, 62",
  "12km, 35, 32, 62",
  "12,5, 35, 32, 62",
  "1, , 2, 3",
  "12°30', 1, 2, 3",
  "",
])("%s is refused", (text) => expect(() => parseBox(text, true)).toThrow(`not “${text}”`));

test("metres have no hemisphere", () => {
  expect(() => parseBox("12W, 35N, 32E, 62N", false)).toThrow("four numbers");
});
