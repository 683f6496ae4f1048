// The program of threads.test.ts. It is its threads' script too.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { isMainThread, Worker } from "node:worker_threads";
import { ContentFeatureSource, reprojectFeatures, SimpleFeatureTypeBuilder } from "@geo/feature";
import { BatchBuilder, withFeatures } from "@geo/feature/batch";
import { reprojectAhead } from "@geo/feature/internal";
import { serveThread, useWorkers } from "@geo/feature/thread";
import { writeFeaturesToBytes } from "@geo/io";

const BATCHES = 20;
const ROWS = 10;
const schema = new SimpleFeatureTypeBuilder()
  .setName("sites")
  .add("geom", "Point", { crs: "EPSG:4326" })
  .buildFeatureType();

/** Rows of the batch `beyondPole` have no image, and reading fails at the batch `unreadable`. */
function sitesWith({ beyondPole, unreadable }) {
  function* scanBatches() {
    const builder = new BatchBuilder(schema);
    for (let batch = 0; batch < BATCHES; batch++) {
      if (batch === unreadable) throw new Error(`batch ${batch} is unreadable`);
      for (let row = 0; row < ROWS; row++) {
        builder.columns[0].addPoint(batch / 50 - 2, batch === beyondPole ? 95 : 52 + row / 7);
        builder.endRow(batch * ROWS + row);
      }
      yield builder.finish();
    }
  }
  return new ContentFeatureSource(withFeatures({ schema, scanBatches })).getFeatures();
}

/** The latest worker, and how often it has answered. */
let crew;

function startWorker() {
  const worker = new Worker(new URL(import.meta.url));
  const own = { worker, answers: 0, isReady: once(worker, "message") };
  crew = own;
  return worker.on("message", () => own.answers++);
}

async function read(threads, { options, diesAt, ...faults } = {}) {
  crew = undefined;
  const hash = createHash("sha1");
  const found = { batches: 0 };
  try {
    const features = reprojectFeatures(sitesWith(faults), "EPSG:32630", options);
    for await (const batch of reprojectAhead(features, threads).batches()) {
      hash.update(batch.geometries().coordinates);
      // So small an input would otherwise end before a thread had started.
      await crew?.isReady;
      if (++found.batches === diesAt) await crew.worker.terminate();
    }
  } catch ({ code, message }) {
    found.error = `${code} ${message}`;
  }
  return { ...found, hash: hash.digest("hex"), answers: crew?.answers };
}

async function write(threads) {
  crew = undefined;
  await writeFeaturesToBytes(sitesWith({}), "a.fgb", { reprojectTo: "EPSG:32630", threads });
  return { isStarted: crew !== undefined, isRunning: crew?.worker.threadId > 0 };
}

async function main() {
  useWorkers(startWorker);
  const onEach = async (trial) => [await read(1, trial), await read(2, trial)];
  return {
    plain: await onEach({}),
    beyondPole: await onEach({ beyondPole: 10, unreadable: 12 }),
    unreadable: await onEach({ unreadable: 12 }),
    checked: await onEach({ options: { checkRoundTrip: true } }),
    death: await read(2, { diesAt: 5 }),
    writes: [await write(undefined), await write(1), await write(2)],
  };
}

if (isMainThread) main().then((found) => console.log(JSON.stringify(found)));
else serveThread();
