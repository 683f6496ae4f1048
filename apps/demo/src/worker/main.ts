import "@geo/referencing/epsg";
import { FilterError } from "@geo/feature";
import { GeoError, useProj4 } from "@geo/referencing";
import proj4 from "proj4";
import { describeFeature } from "./describe-feature.js";
import { drawLayer } from "./draw-layer.js";
import { drawSheet } from "./draw-sheet.js";
import { exportLayer } from "./export-layer.js";
import { findSystems } from "./find-systems.js";
import { findTheme } from "./make-features.js";
import type { Call, Jobs, Reply } from "./protocol.js";
import { listLayers } from "./read-files.js";
import { keepOnly } from "./results.js";
import { suggestKeys } from "./suggest-keys.js";

useProj4(proj4);

// biome-ignore format: a list of words
const JOBS: Jobs = {
  describeFeature, drawLayer, drawSheet, exportLayer, findSystems, findTheme, keepOnly, listLayers, suggestKeys,
};

self.onmessage = async ({ data: { id, job, args } }: MessageEvent<Call>): Promise<void> => {
  try {
    const result = await (JOBS[job] as (...args: unknown[]) => unknown)(...args);
    self.postMessage({ id, result } satisfies Reply, { transfer: buffersIn(result) });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const position = error instanceof FilterError ? error.position : undefined;
    const code = error instanceof GeoError ? error.code : undefined;
    self.postMessage({ id, failure: { message, code, position } } satisfies Reply);
  }
};

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value?.constructor === Object ? Object.values(value).flatMap(buffersIn) : [];
}
