import { expect, test } from "vitest";
import { node } from "../../src/wkt/node.js";
import { parseWKTTree } from "../../src/wkt/parse-tree.js";
import { printWKTTree } from "../../src/wkt/print-tree.js";

test("text, numbers, words and both kinds of bracket are read, in any case and spacing", () => {
  expect(parseWKTTree('\uFEFF axis ( "a ""b""" ,\r\n NORTH, Unit["m", -1.5e3] )')).toEqual(
    node("AXIS", 'a "b"', { word: "NORTH" }, node("UNIT", "m", -1500)),
  );
});

test("a printed tree reads back the same, also when a name looks like WKT", () => {
  const tree = node("A", '"],B["', 1e-7, node("C", { word: "up" }, node("D", 0.1 + 0.2)));
  expect(parseWKTTree(printWKTTree(tree))).toEqual(tree);
  expect(parseWKTTree(printWKTTree(tree, { pretty: true }))).toEqual(tree);
});

test.each([
  ['A["x",B[1]', 'character 11: expected "," or the "]" that closes A, found the end of the text'],
  ['A["x]', "character 4: expected text that ends in a quotation mark"],
  ["A[1,,2]", "character 5: expected a value"],
  ["A[1] B", "character 6: expected the end of the text"],
  ["A[".repeat(100), "nested more than 64 elements deep"],
])("malformed text is refused with its place (%#)", (text, message) => {
  expect(() => parseWKTTree(text)).toThrow(message);
});
