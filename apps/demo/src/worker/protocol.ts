import type { Progress } from "@geo/feature";
import type { describeFeature } from "./describe-feature.js";
import type { drawLayer } from "./draw-layer.js";
import type { drawSheet } from "./draw-sheet.js";
import type { exportLayer } from "./export-layer.js";
import type { findSystems } from "./find-systems.js";
import type { findTheme } from "./make-features.js";
import type { listLayers } from "./read-files.js";
import type { keepOnly } from "./results.js";
import type { suggestKeys } from "./suggest-keys.js";

/** What the page can ask of the worker. */
export interface Jobs {
  readonly describeFeature: typeof describeFeature;
  readonly drawLayer: typeof drawLayer;
  readonly drawSheet: typeof drawSheet;
  readonly exportLayer: typeof exportLayer;
  readonly findSystems: typeof findSystems;
  readonly findTheme: typeof findTheme;
  readonly keepOnly: typeof keepOnly;
  readonly listLayers: typeof listLayers;
  readonly suggestKeys: typeof suggestKeys;
}

export interface Call {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly args: unknown[];
}

export interface Step extends Partial<Progress> {
  readonly label: string;
}

/** What is left of an error after its passage between threads. */
export interface Failure {
  readonly message: string;
  /** That of a `GeoError`. */
  readonly code?: string;
  /** An index in the text of a filter. */
  readonly position?: number;
}

export type Reply =
  | { readonly step: Step }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly failure: Failure };
