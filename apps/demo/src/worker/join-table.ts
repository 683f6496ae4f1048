import { joinByKey } from "@geo/analysis";
import type { SimpleFeatureCollection } from "@geo/feature";
import type { JoinSettings } from "../model/recipe.js";
import { fieldsOf } from "./describe-layer.js";
import { beginStep } from "./progress.js";
import { hold } from "./read-files.js";
import { emptyResult } from "./remarks.js";
import type { Made } from "./results.js";

export async function joinTable(
  { on, looseKeys, inner, prefix, repeated }: JoinSettings,
  left: SimpleFeatureCollection,
  right: SimpleFeatureCollection,
): Promise<Made> {
  const onProgress = beginStep("Matching");
  const joined = await joinByKey(left, right, { on, looseKeys, inner, prefix, repeated, onProgress });
  const features = hold("Joining", joined.getFeatures());
  if (joined.tally.matched === 0) throw emptyResult(joined.summary, joined);
  const added = fieldsOf(features).find(({ name, isAmount }) => isAmount && left.schema.indexOf(name) < 0);
  return { features, notes: [joined.summary], warnings: joined.warnings, colorBy: added?.name };
}
