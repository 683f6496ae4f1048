export { findChromium, findProgram, run, runPeer, sharedPath } from "./environment.js";
export { peerPath } from "./peers.js";
export { closedPort, testDatabase } from "./postgis.js";
export { describeWith, scratchFolder } from "./suites.js";
export { serveFiles } from "./web-server.js";
