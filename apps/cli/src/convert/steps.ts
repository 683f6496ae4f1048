import { bufferFeatures, clipFeatures, dissolve, eraseFeatures, withFields } from "@geo/analysis";
import { parseStatistics } from "@geo/analysis/internal";
import { AsyncFeatureSource } from "@geo/feature";
import type { Reprojection } from "../crs/datum-shifts.js";
import { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { words } from "../flags/values.js";
import { type FlagNames, naming } from "../terminal/failure.js";
import { progressBar } from "../terminal/progress.js";
import type { ConvertFlags, Step } from "./command.js";

interface Context {
  readonly flags: ConvertFlags;
  readonly shifts: Reprojection;
  readonly output: Output;
}

type Action = (
  features: AsyncFeatureSource,
  value: string,
  context: Context,
) => AsyncFeatureSource | Promise<AsyncFeatureSource>;

const STEP_FLAGS: FlagNames = { replace: "--replace-fields", by: "--dissolve" };
const MASK_FLAGS: FlagNames = { crs: "--mask-crs", layer: "--mask-layer" };

const ACTIONS: Readonly<Record<Step["flag"], Action>> = {
  field(features, value, { flags }) {
    const at = value.indexOf("=");
    return withFields(features, { [value.slice(0, at).trim()]: value.slice(at + 1) }, { replace: flags.replaceFields });
  },
  buffer: (features, distance) => bufferFeatures(features, distance),
  "clip-to": withMask(clipFeatures),
  erase: withMask(eraseFeatures),
  async dissolve(features, fields, { flags }) {
    const by = words(fields).filter((name) => name !== "");
    const statistics = parseStatistics(flags.stat ?? []);
    const onProgress = progressBar("Dissolving", "feature");
    const result = await dissolve(features, { by, statistics, gapWidth: flags.gapWidth, onProgress });
    return new AsyncFeatureSource(result, result);
  },
};

/** The result of each step. Their warnings are complete once the last has been read. */
export async function runSteps(
  features: AsyncFeatureSource,
  steps: readonly Step[],
  context: Context,
): Promise<AsyncFeatureSource[]> {
  const made: AsyncFeatureSource[] = [];
  for (const { flag, value } of steps)
    made.push(await naming(STEP_FLAGS, () => ACTIONS[flag](made.at(-1) ?? features, value, context)));
  return made;
}

function withMask(cut: typeof clipFeatures): Action {
  return async (features, path, { flags, shifts, output }) => {
    const input = await Input.open(path, { layer: flags.maskLayer, fromCrs: flags.maskCrs }, MASK_FLAGS);
    try {
      await output.check(input.files);
      return await cut(features, input.features().getFeatures(flags.maskWhere), { reprojection: shifts });
    } finally {
      input.close();
    }
  };
}
