// Loaded before the command, to tell how many parts its workers totalled, and to fail on any warning of Node's.
import { isMainThread } from "node:worker_threads";

let answers = 0;
process.on("worker", (worker) => worker.on("message", ({ outcome }) => outcome && answers++));
process.on("warning", (warning) => {
  throw warning;
});
if (isMainThread) process.on("exit", () => console.log(answers));
