import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRecipe, runJob } from "@geo/feature/internal";
import { scratchFolder } from "@geo/testing";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { SIZES } from "../../src/formats/csv/sizes.js";
import { inOnePass, readFeatures } from "../../src/index.js";

// Small parts, so that a small file has many. Threads themselves are tested with the built packages.
const usual = { ...SIZES };
beforeAll(() => void Object.assign(SIZES, { part: 3000, head: 1000, leastToGuess: 2000 }));
afterAll(() => void Object.assign(SIZES, usual));

const lister = {
  name: "test:lister",
  url: import.meta.url,
  make: ({ names, withIds }) => ({
    start() {
      const rows = [];
      return {
        add(batch) {
          const values = names.map((name) => batch.values(batch.schema.indexOf(name)));
          for (let row = 0; row < batch.length; row++) {
            rows.push([withIds && batch.id(row), ...values.map((at) => at(row))]);
          }
        },
        finish: () => rows,
      };
    },
  }),
};

const ROWS = 600;
function table(changes = {}, end = "\n") {
  const line = (i) => changes[i] ?? `${i},${(140 + i / 97).toFixed(5)},-${(20 + i / 89).toFixed(5)},${i % 50},n${i}`;
  return ["id,lon,lat,value,name", ...Array.from({ length: ROWS }, (_, i) => line(i + 1)), ""].join(end);
}

const USED = ["geometry", "value", "name"];
const input = (text) => ({ "t.csv": new TextEncoder().encode(text) });
const describeSource = (source, rows) => ({ rows, schema: String(source.schema), warnings: source.warnings });

async function whole(text, { withIds = false, query } = {}) {
  await using source = await readFeatures(input(text));
  const features = source.getFeatures(query).synchronous.toArray();
  const rows = features.map((feature) => [withIds && feature.id, ...USED.map((name) => feature.getAttribute(name))]);
  return describeSource(source, rows);
}

async function inParts(data, { guess, withIds = false, query } = {}) {
  await using source = await readFeatures(data, { guess });
  const job = createRecipe(lister, { names: USED, withIds });
  const parts = [];
  for await (const rows of runJob(source.getFeatures(query), job, { properties: USED })) parts.push(rows);
  expect(parts.length).toBeGreaterThan(4);
  return describeSource(source, parts.flat());
}

const note = (i) => `${i},141.5,-21.5,7,"first\n${i},1,2,3,looks like a row\r\n""and"" 5"" more"`;

// Each with whether one pass is enough.
const CASES = [
  ["plain rows", table(), true],
  ["CRLF", table({}, "\r\n"), true],
  ["CR", table({}, "\r"), true],
  ["a byte-order mark and no last line break", `\ufeff${table().trimEnd()}`, true],
  [
    "blank lines, and rows without a place",
    table({ 100: "", 300: "3,,,4,a", 400: "4,141,-95,4,a", 550: "5,141,-96,4,a" }),
    true,
  ],
  ["a quote that is only text", table({ 200: '1,141.5,-21.5,7,5" pipe' }), true],
  [
    "line breaks in quotes",
    table(Object.fromEntries(Array.from({ length: 400 }, (_, i) => [i + 150, note(i)]))),
    false,
  ],
  ["a late fraction", table({ 590: "1,141.5,-21.5,7.25,a" }), false],
  ["a late Long", table({ 590: "1,141.5,-21.5,9007199254740993,a" }), false],
  ["a late word", table({ 590: "1,141.5,-21.5,many,a" }), false],
  ["a late code", table({ 590: "1,141.5,-21.5,007,a" }), false],
  ["a late NA", table({ 590: "1,141.5,-21.5,NA,a" }), false],
  ["a late short row", table({ 590: "1,141.5,-21.5" }), false],
  ["the header again", table({ 300: "id,lon,lat,value,name" }), false],
  ["a row of totals", `${table()}Total,,,14700,\n`, false],
  ["totals without a label", `${table()},,,14700,\n`, false],
  ["a footnote", `${table()}\nSource: a survey of the coast\n`, false],
];

describe.each(CASES)("a table with %s", (_, text, isOnePass) => {
  it("gives the same rows, ids and warnings in parts as whole", async () => {
    expect(await inParts(input(text), { withIds: true })).toEqual(await whole(text, { withIds: true }));
  });

  it("gives the same from a guess as from a survey", async () => {
    const job = vi.fn((guess) => inParts(input(text), { guess }));
    expect(await inOnePass(job)).toEqual(await whole(text));
    expect(job).toHaveBeenCalledTimes(isOnePass ? 1 : 2);
  });
});

describe("one pass", () => {
  it("names the true line of a fault", async () => {
    const text = table({ 100: "", 500: "1,141,-21,7,a,b,c" });
    await expect(inOnePass((guess) => inParts(input(text), { guess }))).rejects.toThrow(
      "t.csv, line 501: the row has 7",
    );
  });

  it("finds out a file that only begins as UTF-8", async () => {
    const bytes = Uint8Array.from(table({ 590: "1,141,-21,7,caf\xe9" }), (character) => character.charCodeAt(0));
    const name = await inOnePass(async (guess) => {
      await using source = await readFeatures({ "t.csv": bytes }, { guess });
      return (await source.collect()).toArray()[589].getAttribute("name");
    });
    expect(name).toBe("café");
  });

  it("gives true ids, and filters each part", async () => {
    const options = { withIds: true, query: { filter: "value > 40 AND BBOX(geometry, 141, -30, 150, 0)" } };
    const text = table({ 100: "" });
    expect(await inOnePass((guess) => inParts(input(text), { guess, ...options }))).toEqual(await whole(text, options));
  });

  it("does not trust a guess that was not read to the end", async () => {
    const binding = await inOnePass(async (guess) => {
      await using source = await readFeatures(input(table({ 590: "1,141,-21,7.25,a" })), { guess });
      for await (const _ of source) break;
      return source.schema.getDescriptor("value").binding;
    });
    expect(binding).toBe("Double");
  });

  it("looks at a column that is not used if that settles how another is read", async () => {
    const lines = Array.from({ length: ROWS }, (_, i) => `${i === 590 ? "25/01" : "01/02"}/2020,03/04/2020,${i}`);
    const day = await inOnePass(async (guess) => {
      await using source = await readFeatures(input(`a,b,n\n${lines.join("\n")}\n`), { guess });
      return (await source.getFeatures({ properties: ["b"] }).collect()).toArray()[0].getAttribute("b");
    });
    expect(day).toBe("2020-04-03");
  });
});

it("refuses the parts of a file on disk that has been closed", async () => {
  const path = join(scratchFolder(), "t.csv");
  writeFileSync(path, table().replaceAll(",n", `,${"n".repeat(2000)}`));
  const source = await readFeatures(path);
  const results = runJob(source, createRecipe(lister, { names: ["value"] }), { threads: 1 });
  expect((await results.next()).value[0]).toEqual([undefined, 1]);
  await source.close();
  await expect(results.next()).rejects.toThrow("closed");
});
