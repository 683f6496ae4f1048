// Replaces the shapefile in a folder, and is killed half way through moving the new files in.
// Usage: doomed-writer <folder> <copies>. Before that it does the same to a twin of the folder undisturbed, and copies
// the twin before each change to the disk: each copy is what a kill at that moment would have left.

import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { writeFeatures } from "../../src/index.js";
import { featuresOf } from "../features.js";

const [folder, copies] = process.argv.slice(2);
const features = featuresOf("geom:LineString,name:String", [
  ["LINESTRING (0 0, 1 1)", "new"],
  [null, "newer"],
]);
const twin = join(copies, "done");
fs.cpSync(folder, twin, { recursive: true });

let beforeChange: ((call: string) => void) | undefined;
for (const call of ["mkdirSync", "openSync", "writeSync", "writeFileSync", "renameSync", "rmSync"]) {
  const original = fs[call];
  fs[call] = (...args) => {
    const hook = beforeChange;
    beforeChange = undefined;
    try {
      hook?.(call);
      return original(...args);
    } finally {
      beforeChange = hook;
    }
  };
}
syncBuiltinESMExports();

let moment = 100;
beforeChange = () => fs.cpSync(twin, join(copies, `at ${moment++}`), { recursive: true });
await writeFeatures(features, join(twin, "a.shp"), { overwrite: true });

let renames = 0;
beforeChange = (call) => {
  if (call === "renameSync" && ++renames === 4) process.kill(process.pid, "SIGKILL");
};
await writeFeatures(features, join(folder, "a.shp"), { overwrite: true });
