export { findChromium, run, sharedPath } from "./environment.js";
export { describeWith, scratchFolder } from "./suites.js";
