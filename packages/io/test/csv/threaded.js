// The program of threads.test.ts. Its threads load it too, for the job.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isMainThread, threadId } from "node:worker_threads";
import { createRecipe, runJob } from "@geo/feature/internal";
import { inOnePass, readFeatures } from "@geo/io";
import { SIZES } from "../../dist/formats/csv/sizes.js";

export const summer = {
  name: "test:summer",
  url: import.meta.url,
  make: (mischief) => ({
    start() {
      const part = { count: 0, sum: 0, threadId };
      return {
        add(batch) {
          if (mischief === "die" && !isMainThread) process.exit(7);
          while (mischief === "hang" && !isMainThread);
          for (const [row, value] of batch.numbers("value").values.entries()) {
            if (mischief === "throw" && value % 250 === 0) throw new RangeError(batch.id(row));
            part.sum += value;
            part.count++;
          }
        },
        finish: () => part,
      };
    },
  }),
};

function total(input, { mischief, query, ...options }) {
  return inOnePass(async (guess) => {
    const source = await readFeatures(input, { guess });
    const parts = [];
    const job = createRecipe(summer, mischief);
    for await (const part of runJob(source.getFeatures(query), job, options)) parts.push(part);
    await source.close();
    const add = (key) => parts.reduce((sum, part) => sum + part[key], 0);
    const threads = new Set(parts.map((part) => part.threadId)).size;
    return {
      count: add("count"),
      sum: add("sum"),
      counts: parts.map(({ count }) => count),
      threads,
      warnings: source.warnings,
    };
  }).catch(({ name, code, message }) => `${name} ${code} ${message}`);
}

async function onEach(input, options, counts = [1, 2]) {
  const results = [];
  for (const threads of counts) results.push(await total(input, { ...options, threads }));
  return results;
}

async function main(folder) {
  Object.assign(SIZES, { part: 20_000, head: 1000, leastToGuess: 2000 });
  const [plain, quoted, faulty] = ["plain", "quoted", "faulty"].map((name) => join(folder, `${name}.csv`));
  return {
    plain: await onEach(plain, {}, [1, 2, 3]),
    quoted: await onEach(quoted),
    bytes: await onEach({ "plain.csv": readFileSync(plain) }),
    filtered: await onEach(plain, { query: "id > 8000" }),
    faulty: await onEach(faulty),
    thrown: await onEach(plain, { mischief: "throw" }),
    death: await total(plain, { mischief: "die", threads: 2 }),
    cancelled: await total(plain, { mischief: "hang", threads: 2, signal: AbortSignal.timeout(500) }),
  };
}

if (isMainThread) main(process.argv[2]).then((found) => console.log(JSON.stringify(found)));
