import { draw, total } from "./job.js";

let answers = 0;
process.on("worker", (worker) => worker.on("message", ({ outcome }) => outcome && answers++));
const [one, two] = [await total(1), await total(2)];
console.log(JSON.stringify({ one, two, answers, picture: await draw() }));
