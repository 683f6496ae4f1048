import { describe, expect, test } from "vitest";
import { AbstractResourceCollection, LazyFeatureCollection } from "../../src/index.js";
import { fault, TOWN, town } from "../feature/towns.js";

/** Counts the handles that it holds open. */
class Lines extends AbstractResourceCollection<string> {
  handles = 0;
  items = ["a", "b", "a", "c"];

  size() {
    return this.items.length;
  }

  add(item) {
    this.items.push(item);
    return true;
  }

  openIterator() {
    this.handles++;
    let index = 0;
    return {
      next: () => {
        if (this.items[index] === "bad") throw new Error("unreadable");
        return index < this.items.length ? { done: false, value: this.items[index++] } : { done: true };
      },
      remove: () => this.items.splice(--index, 1),
    };
  }

  closeIterator() {
    this.handles--;
  }
}

describe("an iterator lets go of its resource exactly once", () => {
  const uses = {
    "when it is exhausted": (iterator) => [...iterator],
    "on break": (iterator) => {
      for (const _ of iterator) break;
    },
    "when the loop throws": (iterator) =>
      expect(() => {
        for (const _ of iterator) throw new Error("mine");
      }).toThrow("mine"),
    "on close": (iterator) => iterator.close(),
    "at the end of using": (iterator) => {
      using held = iterator;
      held.next();
    },
    "when reading fails": (iterator, lines) => {
      lines.add("bad");
      expect(() => [...iterator]).toThrow("unreadable");
    },
    "on purge": (_, lines) => lines.purge(),
  };

  test.each(Object.entries(uses))("%s", (_, use) => {
    const lines = new Lines();
    const iterator = lines.iterator();
    expect(lines.handles).toBe(1);
    use(iterator, lines);
    expect([lines.handles, lines.open.size, iterator.next().done]).toEqual([0, 0, true]);
    iterator.close();
    expect(lines.handles).toBe(0);
  });

  test("through a view", () => {
    let isOpen = false;
    const lazy = new LazyFeatureCollection(TOWN, function* () {
      isOpen = true;
      try {
        yield* [town(1), town(2), town(3)];
      } finally {
        isOpen = false;
      }
    });
    const iterator = lazy.subCollection("pop > 1").features();
    expect([iterator.next().value.id, isOpen]).toEqual(["town.2", true]);
    iterator.close();
    expect(isOpen).toBe(false);
  });
});

test("the methods of a collection follow from its iterator, and leave nothing open", () => {
  const lines = new Lines();
  expect([lines.isEmpty(), lines.contains("b"), lines.contains("z")]).toEqual([false, true, false]);
  expect([lines.containsAll(["c", "a"]), lines.containsAll(["c", "z"])]).toEqual([true, false]);
  expect([lines.remove("a"), lines.remove("z"), String(lines)]).toEqual([true, false, "[b, a, c]"]);
  expect([lines.addAll(lines), lines.removeAll(["a"]), String(lines)]).toEqual([true, true, "[b, c, b, c]"]);
  expect([lines.retainAll(["c"]), lines.retainAll(["c"]), lines.toArray()]).toEqual([true, false, ["c", "c"]]);
  lines.clear();
  expect([lines.isEmpty(), lines.handles]).toEqual([true, 0]);
});

test("purge closes every iterator even if closing one fails", () => {
  const lines = new Lines();
  lines.closeIterator = () => {
    if (lines.handles-- === 3) throw new Error("stuck");
  };
  for (let i = 0; i < 3; i++) lines.iterator();
  expect(() => lines.purge()).toThrow("stuck");
  expect(lines.handles).toBe(0);
});

test("a collection is read-only unless its subclass says otherwise", () => {
  class Fixed extends AbstractResourceCollection<number> {
    size = () => 1;
    openIterator = () => [1].values();
  }
  expect(() => new Fixed().add(2)).toThrow(fault("UNSUPPORTED_OPERATION", "adding"));
  expect(() => new Fixed().remove(1)).toThrow(fault("UNSUPPORTED_OPERATION", "removing"));
});
