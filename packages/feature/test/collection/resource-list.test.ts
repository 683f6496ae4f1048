import fc from "fast-check";
import { expect, test } from "vitest";
import { AbstractResourceList } from "../../src/index.js";
import { fault } from "../feature/towns.js";

class ReadOnly extends AbstractResourceList<string> {
  items: string[];
  closed = 0;

  constructor(text: string) {
    super();
    this.items = [...text];
  }

  size() {
    return this.items.length;
  }

  get(index) {
    return this.items[index];
  }

  closeIterator() {
    this.closed++;
  }
}

class Letters extends ReadOnly {
  set(index, item) {
    return this.items.splice(index, 1, item)[0];
  }

  insert(index, item) {
    this.modCount++;
    this.items.splice(index, 0, item);
  }

  removeAt(index) {
    this.modCount++;
    return this.items.splice(index, 1)[0];
  }
}

const text = (list) => list.toArray().join("");

test("get and size are enough to read and search a list", () => {
  const list = new ReadOnly("abca");
  expect([list.indexOf("a"), list.lastIndexOf("a"), list.indexOf("z"), list.lastIndexOf("z")]).toEqual([0, 3, -1, -1]);
  expect([list.closed, list.open.size]).toEqual([4, 0]);
  expect([list.equals(new Letters("abca")), list.equals(new Letters("abc")), list.equals("abca")]).toEqual([
    true,
    false,
    false,
  ]);
  for (const change of [() => list.add("x"), () => list.set(0, "x"), () => list.clear(), () => list.remove("a")]) {
    expect(change).toThrow(fault("UNSUPPORTED_OPERATION"));
  }
});

test("a writable list adds, inserts and removes", () => {
  const list = new Letters("ad");
  expect([list.insertAll(1, "bc"), list.insertAll(0, []), list.add("e"), text(list)]).toEqual([
    true,
    false,
    true,
    "abcde",
  ]);
  list.removeRange(1, 3);
  expect([list.remove("d"), text(list)]).toEqual([true, "ae"]);
  list.clear();
  expect(list.isEmpty()).toBe(true);
});

test("a list iterator moves both ways and edits at its place", () => {
  const list = new Letters("abc");
  const cursor = list.listIterator(1);
  expect(() => list.listIterator().remove()).toThrow(fault("ILLEGAL_STATE"));
  expect([cursor.next().value, cursor.previous().value, cursor.nextIndex, cursor.previousIndex]).toEqual([
    "b",
    "b",
    1,
    0,
  ]);
  cursor.remove();
  cursor.add("x");
  expect(cursor.next().value).toBe("c");
  cursor.set("y");
  expect([text(list), cursor.hasNext(), cursor.hasPrevious()]).toEqual(["axy", false, true]);
  list.purge();
  expect(() => cursor.add("z")).toThrow("closed");
});

test("iterators and sublists fail fast when the list's length changes behind them", () => {
  const list = new Letters("abcd");
  const outer = list.subList(0, 3);
  const [inner, plain, cursor] = [outer.subList(1, 2), list.iterator(), list.listIterator(2)];
  list.set(1, "x");
  expect(inner.get(0)).toBe("x");
  list.add("e");
  for (const use of [() => plain.next(), () => cursor.previous(), () => outer.size(), () => inner.get(0)]) {
    expect(use).toThrow(fault("CONCURRENT_MODIFICATION"));
  }
  expect(list.open.size).toBe(0);
});

test("positions outside the list are refused", () => {
  const list = new Letters("abc");
  const uses = [
    () => list.listIterator(4),
    () => list.subList(2, 1),
    () => list.subList(0, 4),
    () => list.subList(0, 2).get(2),
    () => list.removeRange(-1, 1),
    () => list.insertAll(4, "x"),
  ];
  for (const use of uses) expect(use).toThrow(fault("INDEX_OUT_OF_RANGE"));
});

test("edits through a sublist of a sublist match the same edits of an array", () => {
  const edit = fc.tuple(
    fc.constantFrom("insert", "removeAt", "set", "removeAll", "clear"),
    fc.nat(),
    fc.constantFrom(..."cdx"),
  );
  const matches = (edits) => {
    const list = new Letters("abcdefg");
    const outer = list.subList(1, 6);
    const inner = outer.subList(1, 4);
    let model = [..."cde"];
    for (const [method, n, letter] of edits) {
      const index = n % (model.length + 1);
      if (method === "removeAll" || method === "clear") {
        inner[method]([letter]);
        model = model.filter((one) => method !== "clear" && one !== letter);
      } else if (method === "insert" || index < model.length) {
        inner[method](index, letter);
        model.splice(index, method === "insert" ? 0 : 1, ...(method === "removeAt" ? [] : [letter]));
      }
    }
    const middle = model.join("");
    expect([inner, outer, list].map(text)).toEqual([middle, `b${middle}f`, `ab${middle}fg`]);
  };
  fc.assert(fc.property(fc.array(edit), matches));
});
