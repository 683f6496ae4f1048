import { findGeometryProblem } from "@geo/feature";
import { countOf } from "@geo/referencing/internal";
import { Input } from "../files/input.js";
import { note, printable } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { print } from "../terminal/report.js";
import type { InspectFlags } from "./commands.js";

export async function runValidate(file: string, flags: InspectFlags): Promise<void> {
  let done = 0;
  let invalid = 0;
  await Input.use(file, flags, async (input) => {
    const sources = input.layers();
    const onProgress = progressBar("Validating", "feature");
    for (const source of sources) {
      const { typeName: layer } = source.getSchema();
      for await (const feature of source.synchronous ?? source) {
        onProgress({ done: ++done });
        const problem = findGeometryProblem(feature);
        if (problem === undefined) continue;
        invalid++;
        process.exitCode = 1;
        const { id } = feature;
        const place = sources.length > 1 && !id.startsWith(`${layer}.`) ? `${layer}, ${id}` : id;
        await print(
          `${flags.json ? JSON.stringify({ layer, id, ...problem }) : printable(`${place}: ${problem.message}`)}\n`,
        );
      }
    }
  });
  note(
    invalid === 0
      ? `Checked ${countOf(done, "feature")}: all valid`
      : `Checked ${countOf(done, "feature")}: ${invalid} invalid`,
  );
}
