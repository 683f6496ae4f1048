import { match } from "node:assert/strict";
import { measure, race } from "../harness/measure.js";
import { type Command, GEO, NODE } from "../harness/programs.js";
import type { Row } from "../harness/row.js";
import { MAX_MEGABYTES } from "./job.js";

export const START_ROW: Row = {
  name: "start",
  async run({ runs }) {
    const commands: Command[] = [
      [...GEO, "crs", "3005"],
      [NODE, "-e", "0"],
    ];
    // The probe would be a fair part of so short a time, so memory is measured in runs of its own.
    const contenders = commands.map((command) => async () => ({
      ...(await measure(command)),
      seconds: (await measure(command, false)).seconds,
    }));
    const [ours, theirs] = await race(10 * runs, contenders);
    match(ours.stdout, /NAD83 \/ BC Albers/);
    const work = "`geo crs 3005`, start to exit";
    return [{ work, ours, peer: "`node -e 0`", theirs, target: { atMost: 5 }, maxMegabytes: MAX_MEGABYTES }];
  },
};
