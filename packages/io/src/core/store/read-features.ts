import type { AsyncFeatureSource } from "@geo/feature";
import { WEB_OPTIONS } from "../remote/options.js";
import { type FeatureInput, type InputOptions, openLayers } from "./open-layers.js";
import { checkOpenOptions } from "./open-options.js";

/** How to read features. */
export interface ReadOptions extends Omit<InputOptions, "create"> {
  /** Which layer, where there are several. */
  readonly layer?: string;
}

/**
 * Opens one layer for reading. Close the source when you have done with it.
 *
 * @example
 * await using towns = await readFeatures("towns.csv");
 * for await (const town of towns.getFeatures("pop > 1000")) console.log(town.id);
 */
export async function readFeatures(input: FeatureInput, options: ReadOptions = {}): Promise<AsyncFeatureSource> {
  checkOpenOptions(options, ["layer", ...WEB_OPTIONS]);
  const { layer, ...rest } = options;
  const layers = await openLayers(input, rest);
  try {
    return layers.read(layer);
  } catch (error) {
    layers.close();
    throw error;
  }
}
