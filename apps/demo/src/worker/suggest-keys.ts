import type { SimpleFeatureCollection } from "@geo/feature";
import type { Selection } from "../model/recipe.js";
import { fieldsOf } from "./describe-layer.js";
import { select } from "./make-features.js";

/** So many rows of each side are compared. */
const SAMPLE = 2000;

/** The two fields that have the most values in common, if any have. */
export async function suggestKeys(left: Selection, right: Selection): Promise<[string, string] | undefined> {
  const [own, other] = [sampleKeys(await select(left)), sampleKeys(await select(right))];
  let best: [string, string] | undefined;
  let most = 0;
  for (const [a, keys] of own) {
    for (const [b, others] of other) {
      let shared = 0;
      for (const key of keys) if (others.has(key)) shared++;
      // Of equals, those of the same name win.
      const score = shared && shared + Number(a.toLowerCase() === b.toLowerCase()) / 2;
      if (score > most) [best, most] = [[a, b], score];
    }
  }
  return best;
}

/** Each field's values, without case or leading zeros, so that keys which nearly match are found too. */
function sampleKeys(features: SimpleFeatureCollection): Map<string, Set<string>> {
  const keys = new Map(fieldsOf(features).map(({ name }) => [name, new Set<string>()]));
  let count = 0;
  for (const feature of features) {
    if (count++ === SAMPLE) break;
    for (const [name, values] of keys) {
      const key = String(feature.getAttribute(name) ?? "")
        .trim()
        .toLowerCase()
        .replace(/^0+/, "");
      if (key !== "") values.add(key);
    }
  }
  return keys;
}
