import { useWorkers } from "@geo/feature/thread";
import { draw, total } from "./job.js";

async function main() {
  const one = await total(1);
  let answers = 0;
  useWorkers(() => {
    const worker = new Worker(new URL("./geo-thread.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }) => data.outcome && answers++);
    return worker;
  });
  const two = await total(2);
  useWorkers(() => new Worker(URL.createObjectURL(new Blob(["throw new Error('broken')"]))));
  return { one, two, answers, picture: await draw(), death: await total(2) };
}

globalThis.found = main();
